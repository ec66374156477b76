// The constants of Algorithm 1, and the bound on its failure. docs/bounds.md derives both.
#pragma once

#include "quantum/plans/search_plan.hpp"

namespace lmsr::detail {

struct MinimumPlan {
  SearchPlan search;
  /// The most searches that a run makes, which the paper calls m.
  double rounds = 0;
  /// The paper's constant C, in the profile `paper`: a search takes at most C sqrt(n / max(t, 1))
  /// calls on average.
  double search_constant = 0;
  /// The number of votes on each index that the search returns, which the paper calls q.
  int votes = 0;
  /// Calls of the comparator that all searches together may make: the paper's 30 C sqrt(n).
  double budget = 0;
  /// The error with which the comparator may read each threshold.
  double threshold_error = 0;
  /// Bounds the probability that a search errs, or that the rounds or the budget run out.
  double failure = 0;
  /// What a search has read to check an index is kept, and not read again for the new threshold.
  bool keeps_checked = false;
};

/// The next size that has five significant bits. Schedules for exact comparators are made for
/// these.
double planned_size(double size);

// Each plan that these functions give stays valid for as long as the thread.

/// The plan with the paper's constants, in which every search starts its schedule afresh.
const MinimumPlan& paper_plan(OracleShape comparator);

/// One schedule that all the searches share, fitted to the error. On a bounded-error comparator
/// that must be at least `least_shared_error`.
const MinimumPlan& shared_plan(OracleShape comparator, double error);
inline constexpr double least_shared_error = 0x1p-24;

}  // namespace lmsr::detail
