#include "verify/bounded/length_check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>

#include "verify/bounded/replay.hpp"

namespace lmsr::verify {
namespace {

struct Case {
  std::vector<Formula> hypotheses;
  Formula violated = false;
};

/// Some case is violated. Hypotheses that neighbours share are stated once.
Formula any_violated(std::span<const Case> cases, std::size_t shared = 0) {
  Formula some = false;
  while (!cases.empty()) {
    const Case& first = cases.front();
    if (first.hypotheses.size() == shared) {
      some = some || first.violated;
      cases = cases.subspan(1);
      continue;
    }
    const Formula next = first.hypotheses[shared];
    const auto end = std::ranges::find_if(cases, [&](const Case& other) {
      return other.hypotheses.size() == shared || !other.hypotheses[shared].same_as(next);
    });
    some = some || (next && any_violated({cases.begin(), end}, shared + 1));
    cases = {end, cases.end()};
  }
  return some;
}

/// Gathers a statement's instances into queries.
class SymbolicWorld final : public spec::World<Term> {
 public:
  explicit SymbolicWorld(const LengthQuery& query) : query_(&query) {}

  std::vector<Formula> subset(std::string_view name, Int n) override {
    std::vector<Formula> members;
    for (Int i = 0; i < n; ++i)
      members.push_back(Formula::variable(fmt::format("in_{}_{}", name, i)));
    return subsets[std::string(name)] = members;
  }

  std::map<std::string, std::vector<Term>> strings;
  std::map<std::string, std::vector<Formula>> subsets;
  /// The cases of each query, by the values of the leading parameters.
  std::map<std::vector<Int>, std::vector<Case>> queries;
  /// For each list of hypotheses, the ways in which it might hold.
  std::map<std::vector<std::string_view>, std::vector<Formula>> premises;

 private:
  std::vector<Term> characters(std::string_view name, Int n) override {
    std::vector<Term> letters;
    for (Int i = 0; i < n; ++i) letters.push_back(Term::variable(fmt::format("{}_{}", name, i)));
    return strings[std::string(name)] = letters;
  }

  std::pair<Int, Int> values(std::string_view /*name*/, Int from, Int to) override {
    return {from, to};
  }

  void judge(const spec::Instance<Term>& instance) override {
    Case added{.hypotheses = {}, .violated = !instance.conclusion};
    std::vector<std::string_view> names;
    Formula premise = true;
    for (const auto& [name, holds] : instance.hypotheses) {
      if (name == query_->dropped) continue;
      names.push_back(name);
      premise = premise && holds;
      if (!holds.same_as(true)) added.hypotheses.push_back(holds);
    }
    std::vector<Formula>& ways = premises[names];
    if (is_false(premise)) return;
    if (ways.empty() || !ways.back().same_as(premise)) ways.push_back(premise);
    std::vector<Int> key;
    for (const spec::Parameter& parameter : instance.parameters) {
      if (key.size() < query_->split) key.push_back(parameter.value);
    }
    queries[key].push_back(std::move(added));
  }

  const LengthQuery* query_;
};

/// The strings that the paper calls x are binary; any other is shown in letters.
Binding shown(const std::string& name, const std::vector<Plain>& characters) {
  std::string text;
  for (const Plain c : characters) {
    const bool letter = name != "x" && c >= 0 && c < 26;
    const bool digit = name == "x" && c >= 0 && c < 10;
    text += letter ? std::string(1, static_cast<char>('a' + c))
                   : fmt::format(fmt::runtime(digit ? "{}" : "({})"), c);
  }
  return {name, text};
}

Counterexample shown(Int length, const Assignment& assignment,
                     const std::vector<spec::Parameter>& parameters) {
  Counterexample bindings{{"length", length}};
  for (const auto& [name, characters] : assignment.strings)
    bindings.push_back(shown(name, characters));
  for (const auto& [name, members] : assignment.subsets) {
    std::vector<Int> positions;
    for (std::size_t i = 0; i < members.size(); ++i) {
      if (members[i]) positions.push_back(static_cast<Int>(i));
    }
    bindings.push_back({name, positions});
  }
  for (const auto& [name, value] : parameters) bindings.push_back({std::string(name), value});
  return bindings;
}

class LengthCheck {
 public:
  explicit LengthCheck(const LengthQuery& query)
      : query_(&query), solver_(query.deadline), world_(query) {
    query.statement.symbolic(world_, query.length);
  }

  LengthResult run() {
    LengthResult result;
    for (const auto& [key, cases] : world_.queries) {
      const Formula violated = any_violated(cases);
      if (!solve(violated)) continue;
      result.counterexample = counterexample(violated);
      return result;
    }
    for (const auto& [names, ways] : world_.premises) {
      result.satisfiable[{names.begin(), names.end()}] = can_hold(ways);
    }
    return result;
  }

 private:
  bool solve(Formula formula) {
    const bool satisfiable = solver_.satisfiable(formula);
    if (query_->script_stem.empty()) return satisfiable;
    const std::string path = fmt::format("{}-{}.smt2", query_->script_stem.string(), ++scripts_);
    std::ofstream file(path);
    file << solver_.script(formula, satisfiable ? "sat" : "unsat");
    if (!file.flush()) throw std::runtime_error("cannot write " + path);
    return satisfiable;
  }

  /// Tries ever larger batches, since the first few ways nearly always include one that holds.
  bool can_hold(std::span<const Formula> ways) {
    for (std::size_t batch = 1; !ways.empty(); batch *= 4) {
      Formula some = false;
      for (std::size_t i = 0; i < batch && !ways.empty(); ++i, ways = ways.first(ways.size() - 1)) {
        some = some || ways.back();
      }
      if (solve(some)) return true;
    }
    return false;
  }

  Counterexample counterexample(Formula violated) {
    if (query_->statement.plain == nullptr) throw Undecided("an obligation of the proof fails");
    for (const Plain letters : {2, 3, 26}) {  // The fewer, the easier to read.
      Formula small = violated;
      for (const auto& [name, characters] : world_.strings) {
        for (const Term c : characters) small = small && c >= 0 && c < letters;
      }
      if (solver_.satisfiable(small)) break;
    }
    Assignment assignment;
    for (const auto& [name, characters] : world_.strings) {
      std::vector<Plain>& values = assignment.strings[name];
      for (const Term c : characters) values.push_back(solver_.value(c));
    }
    for (const auto& [name, members] : world_.subsets) {
      std::vector<bool>& values = assignment.subsets[name];
      for (const Formula member : members) values.push_back(solver_.holds(member));
    }
    Replay replay(assignment, query_->dropped);
    query_->statement.plain(replay, query_->length);
    if (!replay.failure()) throw Undecided("Z3's model does not replay on the specification");
    return shown(query_->length, assignment, *replay.failure());
  }

  const LengthQuery* query_;
  Solver solver_;
  SymbolicWorld world_;
  std::size_t scripts_ = 0;
};

}  // namespace

LengthResult check_length(const LengthQuery& query) { return LengthCheck(query).run(); }

}  // namespace lmsr::verify
