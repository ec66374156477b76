// The two primitives on their own, where one call of the oracle counts as one query.
#pragma once

#include "quantum/algorithms/paper/minimum.hpp"
#include "quantum/machine/text.hpp"

namespace lmsr::detail {

inline Oracle marks_of(const Text& bits, double noise) {
  return {bits.size(), [bits](auto i) { return bits[i] != 0; }, noise};
}

/// Theorem 3.2, where there are at least so many solutions.
inline Found search_promised(Machine& m, const Oracle& oracle, double error, double promise) {
  const SearchPlan& plan = search_plan(m.shape(oracle), error, m.profile().tuned, promise);
  Budget budget = m.budget(plan.worst_calls);
  m.may_fail(plan.miss + plan.false_alarm);
  return m.search(oracle, plan, budget);
}

inline Index least_value(Machine& m, const Text& values, double noise, double error) {
  const Comparator below = [&](Index j, double /*error*/) {
    return Oracle(values.size(), [&values, j](auto i) { return values.less(i, j); }, noise);
  };
  return m.stage("minimum", [&] { return quantum::minimum(m, values.size(), below, error); });
}

}  // namespace lmsr::detail
