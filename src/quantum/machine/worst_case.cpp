#include "quantum/machine/worst_case.hpp"

#include <algorithm>

#include "quantum/machine/machine.hpp"
#include "quantum/plans/amplitudes.hpp"

namespace lmsr::detail {

Index WorstCase::uniform(Index /*count*/) {
  bill().tractable = false;
  return 0;
}

bool WorstCase::ask(const Oracle& oracle, Index /*i*/, int votes) {
  pay(votes * circuit(oracle).queries);
  // A tie counts as no. An even number of votes errs at most twice as often as one vote fewer.
  const double error = shape(oracle).error;
  risk(votes % 2 == 1 ? majority(error, votes) : 2 * majority(error, votes - 1));
  bill().tractable &= circuit(oracle).tractable;
  return true;
}

Found WorstCase::search(const Oracle& oracle, const SearchPlan& plan, Budget& budget) {
  const double searches = repeats() / budget.repeats;
  const double calls = std::min(searches * plan.worst_calls, budget.calls);
  budget.calls -= calls;
  bill().queries += budget.repeats * calls * circuit(oracle).queries;
  bill().tractable = false;
  return 0;
}

bool WorstCase::exists(const Oracle& oracle, double error) {
  const bool tractable = bill().tractable && circuit(oracle).tractable;
  search(oracle, error);
  bill().tractable = tractable;
  return true;
}

std::optional<Pair> WorstCase::walk(std::span<const Index> /*items*/, const Walk& walk,
                                    ItemOrder order) {
  const Circuit whole = walk_circuit(machine(), walk, order);
  pay(whole.queries);
  risk(whole.error);
  bill().tractable = false;
  return Pair(0, 0);
}

Circuit walk_circuit(Machine& m, const Walk& walk, ItemOrder order) {
  const Circuit comparison = m.circuit([&] { order(0, 0); });
  return {.queries = 2 * walk.comparisons() * comparison.queries,
          .error = walk.disturbance(comparison.error),
          .tractable = false};
}

}  // namespace lmsr::detail
