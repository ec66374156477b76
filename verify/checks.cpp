#include "verify/checks.hpp"

#include "verify/bounded/length_check.hpp"
#include "verify/bounded/witness.hpp"
#include "verify/logic/solver.hpp"

namespace lmsr::verify {
namespace {

/// A witness is short, so this makes sure that no hypothesis plainly bounds the length.
Substance at_great_length(std::span<const Goal> goals) {
  if (goals.empty()) return {"it concludes nothing", {}};
  for (const Goal& goal : goals) {
    Solver solver;
    solver.add(goal.hypotheses);
    if (!solver.satisfiable()) return {"the hypotheses of " + goal.name + " cannot hold", {}};
    solver.add(variable("n") > 1'000'000);
    if (!solver.satisfiable()) return {"the hypotheses of " + goal.name + " bound the length", {}};
  }
  return {};
}

}  // namespace

Checks bounded_checks(Statement statement, std::size_t split) {
  return {.witness = [=](Int length) { return find_witness(statement, length); },
          .length =
              [=](Int length, const std::string& dropped) {
                return check_length(statement, length, split, dropped);
              }};
}

std::function<Substance()> proof_of(spec::Statement<Term> statement, proofs::Script hints) {
  return [=] {
    const std::vector<Goal> goals = goals_of(statement);
    Substance substance = at_great_length(goals);
    if (!substance.vacuous.empty()) return substance;
    require_proved(goals, [&](const Goal& goal) {
      if (hints != nullptr) return proofs::prove(goal, hints);
      return Theorem::deduce(spec::implies(goal.hypotheses, goal.conclusion));
    });
    return substance;
  };
}

std::function<Substance()> proof_of(std::span<const code::Source> files, const std::string& function,
                                    const std::function<code::Contract()>& contract, proofs::CodeScript hints) {
  return [=] {
    for (const code::Obligation& each : code::obligations_of(code::parse(files), function, contract(), hints.annotations()))
      require_proved({&each.goal, 1}, [&](const Goal&) { return proofs::prove(each, hints); });
    return Substance();
  };
}

}  // namespace lmsr::verify
