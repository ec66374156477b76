// The tuned profile's schedule for all the searches of one minimum finding. Its passes aim at ever
// fewer smaller elements, and each is made once. docs/bounds.md derives the bound.
#pragma once

#include "quantum/plans/search_plan.hpp"

namespace lmsr::detail {

/// For more than allowed + 1 elements, a plan that resumes, and whose `miss` is at most the one
/// given. That bounds the probability of ending above more than `allowed` elements, from any start
/// and with any ties, provided that the caller moves to each smaller element returned and to no
/// other. The plan does not bound false alarms.
SearchPlan descent_plan(OracleShape comparator, double miss, double allowed = 0);

/// A schedule that descends to a least element, on an exact comparator. Its worst case is
/// O(sqrt(size log 1/miss)) calls.
SearchPlan small_error_descent(double size, double miss);

}  // namespace lmsr::detail
