#include "verify/trusted/bounded/length_check.hpp"

#include <algorithm>

#include "verify/trusted/bounded/fixed_world.hpp"
#include "verify/trusted/logic/solver.hpp"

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
      return other.hypotheses.size() == shared || !same(other.hypotheses[shared], next);
    });
    some = some || (next && any_violated({cases.begin(), end}, shared + 1));
    cases = {end, cases.end()};
  }
  return some;
}

/// Gathers a statement's instances into queries.
class EveryInstance final : public FixedWorld {
 public:
  EveryInstance(Statement statement, Int length, std::size_t split, std::string_view dropped)
      : FixedWorld(statement, length), split_(split), dropped_(dropped) {}

  /// The cases of each query, by their conclusion and the values of the leading parameters.
  std::map<std::vector<Int>, std::vector<Case>> queries;
  std::vector<std::string> hypotheses;

 private:
  std::vector<Term> values(std::string_view /*name*/, Term from, Term to) override {
    std::vector<Term> all;
    for (Int i = known(from); i < known(to); ++i) all.emplace_back(i);
    return all;
  }

  void judge(const spec::Instance<Term>& instance) override {
    Case added{.hypotheses = {}, .violated = !instance.conclusion};
    for (const auto& [name, holds] : instance.hypotheses) {
      if (std::ranges::find(hypotheses, name) == hypotheses.end()) hypotheses.emplace_back(name);
      if (name != dropped_ && !same(holds, Formula(true))) added.hypotheses.push_back(holds);
    }
    std::vector<Int> key{static_cast<Int>(instance.number)};
    for (const spec::Parameter<Term>& parameter : instance.parameters) {
      if (key.size() <= split_) key.push_back(known(parameter.value));
    }
    queries[key].push_back(std::move(added));
  }

  std::size_t split_;
  std::string_view dropped_;
};

}  // namespace

LengthResult check_length(Statement statement, Int length, std::size_t split,
                          const std::string& dropped) {
  EveryInstance world(statement, length, split, dropped);
  world.run();
  const auto fails = [&](const spec::Instance<Int>& instance) {
    return !instance.conclusion && std::ranges::all_of(instance.hypotheses, [&](const auto& each) {
      return each.holds || each.name == dropped;
    });
  };
  for (const auto& [key, cases] : world.queries) {
    const Formula violated = any_violated(cases);
    if (same(violated, Formula(false))) continue;
    Solver solver;
    solver.add(violated);
    if (solver.satisfiable_on_record()) return {world.replay(violated, fails), world.hypotheses};
  }
  return {std::nullopt, world.hypotheses};
}

}  // namespace lmsr::verify
