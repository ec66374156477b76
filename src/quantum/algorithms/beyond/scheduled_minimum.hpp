// Two ways to make Algorithm 1 err less, which the paper does not have.
#pragma once

#include "quantum/machine/machine.hpp"
#include "quantum/plans/minimum_plan.hpp"

namespace lmsr::detail::quantum {

/// Runs of Algorithm 1 on this plan, each wrong with probability at most `wrong`.
struct Attempts {
  const MinimumPlan& plan;
  double wrong;
};

/// The best of enough attempts, by voted comparisons.
Index best_of(Machine& m, Index n, const Comparator& below, Attempts each, double error);

/// Algorithm 1 on one schedule that is fitted to the error.
Index scheduled_minimum(Machine& m, Index n, const Comparator& below, double error);

}  // namespace lmsr::detail::quantum
