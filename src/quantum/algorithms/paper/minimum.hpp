// Minimum finding on bounded-error comparators (Section 3.2).
#pragma once

#include "quantum/machine/machine.hpp"
#include "quantum/plans/minimum_plan.hpp"

namespace lmsr::detail::quantum {

/// The index of a least of n >= 1 elements, wrong with probability at most `error`.
/// With l = log 1/error, the worst case is O(sqrt(n l)) calls of an exact comparator, and
/// O(sqrt(n) l + l^2) of any other.
Index minimum(Machine& m, Index n, const Comparator& below, double error);

/// Algorithm 1, lines 1 to 3: whichever of two elements is the lesser.
Index lesser(Machine& m, Index j, Index i, const Comparator& below, double error);

/// Algorithm 1, for n >= 3.
Index bounded_error_minimum(Machine& m, Index n, const Comparator& below, const MinimumPlan& plan);

}  // namespace lmsr::detail::quantum
