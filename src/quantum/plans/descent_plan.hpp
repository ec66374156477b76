// The tuned profile's schedule for all the searches of one minimum finding. Its passes aim at ever
// fewer smaller elements, and each is made once. docs/simulation.md derives the bound.
#pragma once

#include "quantum/plans/search_plan.hpp"

namespace lmsr::detail {

/// For at least two elements, a plan that resumes, and whose `miss` is at most the one given. That
/// bounds the probability of not ending on a least element, from any start and with any ties,
/// provided that the caller moves to each smaller element returned and to no other. The plan does
/// not bound false alarms.
SearchPlan descent_plan(OracleShape comparator, double miss);

}  // namespace lmsr::detail
