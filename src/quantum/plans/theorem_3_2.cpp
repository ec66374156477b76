// Theorem 3.2: search with a small error.
#include <algorithm>
#include <cmath>
#include <tuple>

#include "quantum/plans/amplitudes.hpp"
#include "quantum/plans/passes.hpp"
#include "utility/memoized.hpp"

namespace lmsr::detail {
namespace {

/// Buhrman, Cleve, de Wolf and Zalka: a certain attempt for each of `guesses` counts from the
/// promised one, then short passes for the larger counts. Without guesses it is plain repetition.
SearchPlan small_error_plan(OracleShape oracle, double error, double promise, double guesses) {
  const double miss = oracle.error == 0 ? error : 0.9 * error;
  const double passes = guesses + 2 * (1 - std::log(error));  // As false_alarm_of weighs them.
  // A guess is certain only of its flag, so non-solutions must weigh nothing beside one solution.
  const double purity = guesses > 0 ? oracle.size : 1;
  SearchPlan plan = empty_plan(oracle, 0.1 * error / passes / purity);
  const double counts = oracle.size - promise + 1;
  for (int k = 0; k < std::min(guesses, counts); ++k)
    plan.passes.push_back(guess(plan, promise + k));
  if (guesses < counts) repeat_until(plan, promise + guesses, miss);
  return finished(std::move(plan), miss, error - miss);
}

SearchPlan choose_plan(OracleShape oracle, double error, bool tuned, double promise) {
  if (error >= bounded_error && promise == 1)
    return rising_plan(oracle, tuned ? 0.3 : 0.05, 0.01, tuned);
  const bool can_guess = oracle.error == 0 || oracle.calibrated;
  const double guesses = can_guess ? std::ceil(-std::log2(error)) : 0;
  SearchPlan best = small_error_plan(oracle, error, promise, guesses);
  if (!tuned) return best;
  const auto consider = [&](SearchPlan plan) {
    if (plan.worst_calls < best.worst_calls) best = std::move(plan);
  };
  for (int fewer = static_cast<int>(guesses); fewer > 0; fewer /= 2) {
    consider(small_error_plan(oracle, error, promise, std::floor(fewer / 2.0)));
  }
  if (oracle.error == 0) {
    SearchPlan plan = empty_plan(oracle, 0);
    plan.passes.push_back(fixed_point_pass(promise / oracle.size, error));
    consider(finished(std::move(plan), error, 0));
  }
  return best;
}

}  // namespace

const SearchPlan& search_plan(OracleShape oracle, double error, bool tuned, double promise) {
  return memoized(std::tuple(oracle, error, tuned, promise),
                  [&] { return choose_plan(oracle, error, tuned, promise); });
}

}  // namespace lmsr::detail
