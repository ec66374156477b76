#include "quantum/plans/walk_plan.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "quantum/plans/amplitudes.hpp"

namespace lmsr::detail {
namespace {

constexpr double most_items_to_sort = 32;
/// Thinning takes several pairs to exactly one at least 32/9 times as often as to none.
constexpr double reaches_one_pair = 32.0 / 41;
/// All walks together have too little room for the kept items with at most this probability.
constexpr double overflow = 0.01;

/// Ambainis's parameters, each rounded whichever way succeeds more often.
Walk walk_on(double items) {
  if (items <= most_items_to_sort) return {.items = items, .subset = items};
  const double subset = std::round(std::pow(items, 2.0 / 3));
  const double flips = std::numbers::pi * std::sqrt(subset) / 4;
  const double steps = std::numbers::pi * std::sqrt(subset / 8);
  Walk best{.success = 0};
  for (const double f : {std::floor(flips), std::ceil(flips)}) {
    for (const double s : {std::floor(steps), std::ceil(steps)}) {
      const double success = walk_success(items, subset, f, s);
      if (success > best.success) best = {items, subset, f, s, success};
    }
  }
  return best;
}

}  // namespace

double Walk::comparisons() const {
  return (subset + 2 * flips * steps) * std::ceil(std::log2(subset + 2));
}

WalkPlan walk_plan(double items) {
  WalkPlan plan{.walks = {walk_on(items)}};
  if (items <= most_items_to_sort) return plan;
  constexpr double kept = 1 - 1.0 / WalkPlan::drop_one_in;
  const double log_odds = std::log(std::log(items) / -std::log(kept) / overflow);
  double mean = items;
  while (plan.walks.back().items > most_items_to_sort) {
    mean *= kept;
    // Chernoff: P(X > mean + a) <= exp(-a^2 / (2 mean + a)).
    const double room = std::ceil(mean + std::sqrt(2 * mean * log_odds) + log_odds);
    plan.walks.push_back(walk_on(std::min(items, room)));
  }
  plan.miss =
      1 + overflow - reaches_one_pair * std::ranges::min(plan.walks, {}, &Walk::success).success;
  return plan;
}

}  // namespace lmsr::detail
