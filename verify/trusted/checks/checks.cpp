#include "verify/trusted/checks/checks.hpp"

#include <algorithm>
#include <map>

#include "verify/trusted/bounded/length_check.hpp"
#include "verify/trusted/bounded/witness.hpp"
#include "verify/trusted/logic/solver.hpp"

namespace lmsr::verify {
namespace {

constexpr Int great_length = 1'000'000;

void add_numerals(Expr e, std::map<std::uint32_t, Expr>& seen, std::vector<Term>& found) {
  if (!seen.emplace(e->id, e).second) return;
  if (e->op == Op::number && e->sort == Sort::integer && e->value > 2) found.emplace_back(e);
  for (const Expr argument : e->arguments) add_numerals(argument, seen, found);
}

/// Tries to prove that, with each quantifier at its own numerals and at great indices.
bool bound_the_length(Formula hypotheses) {
  const Term n = variable("n");
  std::vector<Term> indices{n - 1, great_length / 2};
  std::map<std::uint32_t, Expr> seen;
  add_numerals(hypotheses, seen, indices);
  return proofs::try_at_indices({"a bound", hypotheses, n <= great_length}, indices).has_value();
}

}  // namespace

// A witness is short, so this looks for a bound on the length among the hypotheses.
VacuityCheck at_great_length(std::span<const Goal> goals) {
  if (goals.empty()) return {"it concludes nothing", {}};
  for (const Goal& goal : goals) {
    Solver solver;
    solver.add(goal.hypotheses);
    if (!solver.satisfiable()) return {"the hypotheses of " + goal.name + " cannot hold", {}};
    // A statement about the reals has no length.
    const bool has_length = std::ranges::none_of(variables_of(goal.hypotheses),
                                                 [](Expr e) { return e->sort == Sort::real; });
    if (has_length && bound_the_length(goal.hypotheses))
      return {"the hypotheses of " + goal.name + " bound the length", {}};
  }
  return {};
}

Checks bounded_checks(Statement statement, std::size_t split) {
  return {.witness = [=](Int length) { return find_witness(statement, length); },
          .length =
              [=](Int length, const std::string& dropped) {
                return check_length(statement, length, split, dropped);
              }};
}

std::function<VacuityCheck()> proof_of(spec::Statement<Term> statement, const Prover& prove) {
  return [=] {
    const std::vector<Goal> goals = goals_of(statement);
    VacuityCheck vacuity = at_great_length(goals);
    if (!vacuity.vacuous.empty()) return vacuity;
    require_proved(goals, [&](const Goal& goal) {
      if (prove) return prove(goal);
      return Theorem::deduce(spec::implies(goal.hypotheses, goal.conclusion));
    });
    return vacuity;
  };
}

std::function<VacuityCheck()> proof_of(const code::Unit& unit, const std::vector<Promise>& promises,
                                       proofs::CodeProver (*argued)()) {
  return [=] {
    const proofs::CodeProver proof = argued();
    const code::Program program = code::parse(unit);
    for (const auto& [function, contract] : promises) {
      for (const code::Obligation& each :
           code::obligations_of(program, function, contract(), proof.annotations))
        require_proved({&each.goal, 1}, [&](const Goal&) { return proof.prove(each); });
    }
    return VacuityCheck();
  };
}

}  // namespace lmsr::verify
