#include "verify/trusted/kernel/goals.hpp"

#include <algorithm>

#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify {
namespace {

/// Gives each number one value, which is a variable.
class VariableWorld final : public spec::World<Term> {
 public:
  std::vector<Goal> goals;

 private:
  std::function<Term(Term)> unknown(const spec::Unknown<Term>& sequence) override {
    // Of numbers, a proof knows only what the statement assumes.
    return [name = std::string(sequence.name)](Term i) { return applied(name, i); };
  }

  std::vector<Term> values(std::string_view name, Term /*from*/, Term /*to*/) override {
    const auto is_named = [&](const spec::Parameter<Term>& outer) { return outer.name == name; };
    if (name == "n" || std::ranges::any_of(open().parameters, is_named)) {
      throw Undecided("two variables are called " + std::string(name));
    }
    return {variable(name)};
  }

  void judge(const spec::Instance<Term>& instance) override {
    Formula hypotheses = 1 <= variable("n");
    for (const auto& [name, from, value, to] : instance.parameters) {
      hypotheses = hypotheses && spec::within(value, from, to);
    }
    for (const auto& [name, holds] : instance.hypotheses) hypotheses = hypotheses && holds;
    goals.push_back(
        {"conclusion " + std::to_string(instance.number), hypotheses, instance.conclusion});
  }
};

}  // namespace

std::vector<Goal> goals_of(const std::function<void(spec::World<Term>&, Term)>& statement) {
  VariableWorld world;
  world.run(statement, variable("n"));
  return world.goals;
}

void require_proved(std::span<const Goal> goals, const Prover& prover) {
  if (Session::current().binders() != Binders::defined) throw Undecided("the length is fixed");
  if (goals.empty()) throw Undecided("it concludes nothing");
  for (const Goal& goal : goals) {
    const Formula wanted = spec::implies(goal.hypotheses, goal.conclusion);
    try {
      const Theorem offered = prover(goal);
      if (!same(offered.formula(), wanted)) throw Undecided("the proof proves something else");
      Session::current().cache<AcceptedGoals>().push_back(offered);
    } catch (const Undecided& failure) {
      throw Undecided(goal.name + (goal.name.empty() ? "" : ": ") + failure.what());
    }
  }
}

}  // namespace lmsr::verify
