// What the schedules of Theorems 3.1 and 3.2 are built from.
#pragma once

#include "quantum/plans/search_plan.hpp"

namespace lmsr::detail {

/// Bounds the probability that all passes miss, given at least this many solutions.
double miss_of(const SearchPlan& plan, double solutions);

/// The pass that lowers the miss fastest for its calls, given at least this many solutions.
Pass best_pass(const SearchPlan& plan, double solutions);

/// Repeats the best pass until this many solutions or more are missed with at most `miss`.
void repeat_until(SearchPlan& plan, double solutions, double miss);

/// The attempt that is certain for this many solutions. On a calibrated oracle, rounds come first
/// so that the votes which purify the state are paid on an amplified weight.
Pass guess(const SearchPlan& plan, double solutions);

/// The plan with its bounds and its calls filled in.
SearchPlan finished(SearchPlan plan, double miss, double false_alarm);

}  // namespace lmsr::detail
