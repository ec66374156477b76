#include "quantum/circuits/gate_level.hpp"

#include "quantum/machine/machine.hpp"

namespace lmsr::detail {

bool GateLevel::ask(const Oracle& oracle, Index i, int votes) {
  if (shape(oracle).error > 0) throw NestedSearch();
  pay((votes - 1) * circuit(oracle).queries);
  return test(oracle, i);
}

Found GateLevel::search(const Oracle& oracle, const SearchPlan& plan, Budget& budget) {
  if (plan.oracle.error > 0) throw NestedSearch();
  for (Pass pass : std::span(plan.passes).subspan(plan.resumes ? budget.passes : 0)) {
    ++budget.passes;
    if (pass.kind == Pass::Kind::random)
      pass.iterations = uniform(Index::floor(pass.iterations) + 1).real();
    const double calls = 2 * pass.iterations + 1;
    if (calls > budget.calls) break;
    budget.calls -= calls;

    const SearchCircuit attempt = search_circuit(oracle, pass, encoding_);
    pay(2 * pass.iterations * attempt.solution.look_ups);
    const std::size_t result = measure_(attempt, random_);
    machine().report_progress();

    // Only a faulty device gives an index past the size, and that is a miss.
    const Qubit bits = index_qubits(oracle.size());
    const Index i = result % (std::size_t{1} << bits);
    const bool solves = ask(oracle, i % oracle.size(), 1) && i < oracle.size();
    if (solves && (!damped(pass) || result >> bits == 1)) return i;
  }
  return std::nullopt;
}

std::optional<Pair> GateLevel::walk(std::span<const Index> /*items*/, const Walk& /*walk*/,
                                    ItemOrder /*order*/) {
  throw NestedSearch();
}

}  // namespace lmsr::detail
