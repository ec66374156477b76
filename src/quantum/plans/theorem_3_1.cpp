// Theorem 3.1: search with rising attempts, for an unknown number of solutions.
#include <algorithm>
#include <cmath>

#include "quantum/plans/amplitudes.hpp"
#include "quantum/plans/passes.hpp"

namespace lmsr::detail {
namespace {

/// The growth of the range in Boyer, Brassard, Hoyer and Tapp's schedule.
constexpr double range_growth = 1.2;
/// Sweeps for each depth. Three fail less than a third of the time, which outweighs the tripling.
constexpr std::size_t sweeps_per_depth = 3;
/// The tuned schedule aims fixed-point search at ..., 9, 3 and 1 solutions.
constexpr double tuned_aim_ratio = 3;
constexpr double tuned_pass_miss = 0.1;

void add_rising_sweeps(SearchPlan& plan) {
  const std::size_t deepest = best_pass(plan, 1).depth;
  for (std::size_t depth = 0; depth < deepest; ++depth) {
    plan.passes.insert(plan.passes.end(), sweeps_per_depth,
                       {.kind = Pass::Kind::sweep, .depth = depth});
  }
}

void add_rising_ranges(SearchPlan& plan) {
  const double longest = best_pass(plan, 1).iterations;
  for (int k = 0; std::pow(range_growth, k) <= longest; ++k) {
    plan.passes.push_back({Pass::Kind::random, std::ceil(std::pow(range_growth, k)) - 1});
  }
}

void add_rising_fixed_points(SearchPlan& plan, double miss) {
  const double n = plan.oracle.size;
  for (int k = static_cast<int>(std::log(n) / std::log(tuned_aim_ratio)); k > 0; --k) {
    plan.passes.push_back(fixed_point_pass(std::pow(tuned_aim_ratio, k) / n, tuned_pass_miss));
  }
  // Slightly less than is needed, so that rounding never asks for a further pass.
  plan.passes.push_back(fixed_point_pass(1 / n, std::min(0.5, 0.999 * miss / miss_of(plan, 1))));
}

}  // namespace

SearchPlan rising_plan(OracleShape oracle, double miss, double false_alarm, bool tuned) {
  const double sweeps = std::log2(oracle.size) + 16 * (1 - std::log(miss));  // At most.
  SearchPlan plan = empty_plan(oracle, std::min(0.001, 8 * false_alarm / sweeps));
  if (oracle.error > 0) {
    add_rising_sweeps(plan);
  } else if (tuned) {
    add_rising_fixed_points(plan, miss);
  } else {
    add_rising_ranges(plan);
  }
  repeat_until(plan, 1, miss);
  return finished(std::move(plan), miss, false_alarm);
}

}  // namespace lmsr::detail
