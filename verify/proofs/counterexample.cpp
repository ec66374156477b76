// With small numbers every range is short. So a model can be corrected until each definition on
// which it depends is true at every index.
#include "verify/proofs/counterexample.hpp"

#include <fmt/format.h>

#include <set>

#include "spec/logic.hpp"
#include "verify/proofs/branch.hpp"
#include "verify/proofs/printing.hpp"
#include "verify/trusted/kernel/theorem.hpp"

namespace lmsr::verify::proofs {
namespace {

constexpr std::int64_t greatest_number = 8;
constexpr std::int64_t longest_range = 40;
constexpr std::size_t most_corrections = 1500;

class Corrector {
 public:
  Corrector(Formula formula, std::int64_t limit) : formula_(formula) {
    solver_.add(!formula);
    for (const Expr each : variables_of(formula)) {
      if (each->sort == Sort::integer && each->name != "SIZE_MAX")
        solver_.add(spec::within(Term(each), -1, limit + 1));
    }
  }

  std::optional<std::string> run() {
    while (added_.size() < most_corrections && solver_.satisfiable()) {
      const std::size_t before = added_.size();
      Branch branch(solver_);
      branch.depend_on(formula_);
      for (std::size_t next = 0; next < branch.applications().size(); ++next)
        correct(Term(branch.applications()[next]), branch);
      if (added_.size() == before) return in_words(branch);
    }
    return std::nullopt;
  }

 private:
  void insist(Formula fact, Branch& branch) {
    if (added_.contains(fact->id)) branch.depend_on(fact);
    if (added_.insert(fact->id).second) solver_.add(fact);
  }

  void correct(Term e, Branch& branch) {
    if (e->op == Op::symbol && !e->arguments.empty() && e->sort == Sort::integer)
      insist(spec::within(e, 0, 26), branch);
    if (e->op != Op::mod && !e->binds()) return;
    const Term a(e->operands()[0]);
    const Term b(e->operands()[1]);
    const std::int64_t from = branch.value(a);
    const std::int64_t to = branch.value(b);
    if (e->op == Op::mod) {
      if (branch.value(e) != spec::mod(from, to))
        insist(spec::implies(a == from && b == to, e == spec::mod(from, to)), branch);
      return;
    }
    if (to - from > longest_range) return insist(b - a <= longest_range, branch);
    if (e->op == Op::fold)
      return from < to ? insist(Theorem::unfold(e).formula(), branch)
                       : insist(a < b || e == Term(e->operands()[2]), branch);
    insist(Theorem::first_holds(e).formula(), branch);
    for (std::int64_t i = from; i < std::min(branch.value(e), to); ++i)
      insist(Theorem::none_before(e, i).formula(), branch);
  }

  /// A character that does not matter is a dot.
  static std::string in_words(Branch& branch) {
    std::map<std::string, std::string> values;
    std::map<std::string, std::map<std::int64_t, std::int64_t>> strings;
    std::set<std::int64_t> letters;
    for (const Expr e : branch.applications()) {
      if (e->op != Op::symbol) continue;
      if (e->arguments.empty()) values[plain_name(e)] = std::to_string(branch.value(e));
      if (!e->arguments.empty())
        letters.insert(strings[plain_name(e)][branch.value(e->arguments[0])] = branch.value(e));
    }
    for (const auto& [name, at] : strings) {
      const std::int64_t from = std::min<std::int64_t>(at.begin()->first, 0);
      for (std::int64_t i = from; i <= std::min(at.rbegin()->first, longest_range); ++i)
        values[name] +=
            at.contains(i)
                ? static_cast<char>('a' + std::distance(letters.begin(), letters.find(at.at(i))))
                : '.';
      if (from < 0) values[name] += fmt::format(" from index {}", from);
    }
    std::string words;
    for (const auto& [name, value] : values)
      words += fmt::format("{}{} = {}", words.empty() ? "" : ", ", name, value);
    return words;
  }

  Formula formula_;
  Solver solver_{Solver::Queries::growing};
  std::set<std::uint32_t> added_;
};

}  // namespace

std::optional<std::string> counterexample(Formula formula) {
  try {
    for (std::int64_t limit = 1; limit <= greatest_number; ++limit) {
      if (std::optional<std::string> found = Corrector(formula, limit).run()) return found;
    }
  } catch (const Undecided&) {  // NOLINT(*-empty-catch): the message does without one.
  }
  return std::nullopt;
}

}  // namespace lmsr::verify::proofs
