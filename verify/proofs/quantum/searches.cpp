// The proofs of search_first.cpp and compare.cpp.
//
// SearchFirst either reads the oracle in order, with the invariant that no earlier index is a
// solution, or takes the minimum in an order that puts solutions first and then goes by index. The
// first solution is below every other index there, so it is that minimum. The other functions have
// no loops, and follow from SearchFirst's contract.
#include "verify/proofs/quantum/parts.hpp"

namespace lmsr::verify::proofs {

void add_searches(CodeProof& proof) {
  const auto [size, i] = variables("x.size", "i");
  const Condition x = shipped::solutions_named("x");
  proof.contract("search_first", contract::search_first());
  proof.contract("search_last", contract::search_last());
  proof.contract("any", contract::any());
  proof.contract("compare", contract::compare());
  proof.contract("equal", contract::equal());
  proof.loop("read_until_solution",
             {.invariant = within(i, 0, size + 1) && !any(0, i, x), .measure = size - i});
  // The first solution is below every other index.
  proof.focus("first_by_minimum", "minimum", first(0, size, x));
}

CodeProver of_quantum_algorithms() {
  CodeProof proof;
  for (const auto add : {add_searches, add_sampling, add_block_search, add_least_window,
                         add_rotation, add_tournament})
    add(proof);
  return proof.prover();
}

}  // namespace lmsr::verify::proofs
