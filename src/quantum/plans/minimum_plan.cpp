#include "quantum/plans/minimum_plan.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "quantum/plans/amplitudes.hpp"
#include "quantum/plans/descent_plan.hpp"
#include "utility/function_ref.hpp"
#include "utility/memoized.hpp"

namespace lmsr::detail {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// A descent's shares of the error.
constexpr double descent_share = 0.96;
constexpr double thresholds_share = 0.02;
constexpr double votes_share = 0.019;
/// An exact comparator needs no votes, and seldom errs on a threshold.
constexpr double exact_thresholds_share = 0.001;
constexpr double nearly_whole = 0.9999;
/// Below this error, it is cheaper to end a descent with certain searches.
constexpr double small_error = 0x1p-14;
constexpr double paper_miss = 0.04;
/// Every search's evenness is above this.
constexpr double least_evenness = 0.85;

/// Counts of smaller elements are analysed in bands: each count to 16, then each power of two.
/// The last band takes everything from 2^40.
constexpr std::size_t single_bands = 16;
constexpr std::size_t bands = single_bands + 36;
/// Counts below this are followed one by one, and the rest a power of two at a time.
constexpr std::size_t followed_counts = 1024;

double band_start(std::size_t band) {
  if (band < single_bands) return static_cast<double>(band + 1);
  return std::ldexp(1.0, static_cast<int>(band - single_bands) + 5);
}

std::size_t band_of(double count) {
  if (count <= single_bands) return static_cast<std::size_t>(count) - 1;
  return std::min(bands, single_bands + static_cast<std::size_t>(std::ilogb(count)) - 4) - 1;
}

/// Bounds log E[product of factor(band of t) over all searches], where t elements are below the
/// threshold at each. It holds for any start and any ties.
double log_product(double size, double evenness, FunctionRef<double(std::size_t)> factor) {
  double worst = 1;  // The most that any count so far can expect.
  double sum = 1;    // Of `worst` over the counts so far.
  for (std::size_t count = 1; count < followed_counts && static_cast<double>(count) < size;
       ++count) {
    const auto t = static_cast<double>(count);
    worst = std::max(worst, factor(band_of(t)) * after_draw(worst, evenness, sum / t));
    sum += worst;
  }
  double total = std::log(worst);
  const double leaves = evenness / 2;  // A search leaves [t, 2t) with at least this probability.
  for (int k = std::ilogb(followed_counts); std::ldexp(1.0, k) < size; ++k) {
    const double each = factor(band_of(std::ldexp(1.0, k)));
    if ((1 - leaves) * each >= 1) return infinity;
    total += std::log(until_leaving(leaves, each));
  }
  return total;
}

/// Chernoff's bound on the probability that more searches than this are needed.
double out_of_rounds(double size, double rounds) {
  constexpr double base = 1.4;
  if (rounds >= size) return 0;
  return std::exp(log_product(size, least_evenness, [](std::size_t) { return base; }) -
                  rounds * std::log(base));
}

/// When one search ends, for each band.
class SearchTimes {
 public:
  explicit SearchTimes(const SearchPlan& plan) : plan_(&plan) {
    std::size_t first = 0;  // Passes too short to matter are charged but given no success.
    double spent = 0;
    for (const Pass& pass : plan.passes) {
      spent += plan.calls(pass);
      if (spent < 0x1p-24 * plan.worst_calls) {
        ++first;
      } else {
        calls_.push_back(spent);
      }
    }
    for (std::size_t band = 0; band < bands && band_start(band) <= plan.oracle.size; ++band) {
      double unfinished = 1;
      std::vector<double>& ends = ends_.emplace_back(plan.successes(band_start(band), first));
      for (double& end : ends) {
        end *= unfinished;
        unfinished -= end;
      }
      ends.back() += unfinished;
      misses_.push_back(unfinished);
    }
  }

  /// Bounds the probability that some search misses a smaller element.
  [[nodiscard]] double any_miss() const {
    return std::expm1(over_all_searches([&](std::size_t band) { return 1 + misses_[band]; }));
  }

  [[nodiscard]] double search_constant() const {
    const double n = plan_->oracle.size;
    double constant = plan_->worst_calls / std::sqrt(n);
    const std::vector<double> means = mean_of(calls_);
    for (std::size_t band = 0; band < means.size(); ++band) {
      const double most = std::min(n, band_start(band + 1) - 1);
      constant = std::max(constant, means[band] / std::sqrt(n / most));
    }
    return constant;
  }

  /// Chernoff's bound on the probability that all searches together need more calls than this.
  [[nodiscard]] double exceed(double budget) const {
    double least = infinity;
    for (int k = -4; k <= 10; ++k) {
      const double rate = std::exp2(k / 2.0) / plan_->worst_calls;
      std::vector<double> growth = calls_;
      for (double& calls : growth) calls = std::exp(rate * calls);
      const std::vector<double> means = mean_of(growth);
      const double log_moment = over_all_searches([&](std::size_t band) { return means[band]; });
      least = std::min(least, std::exp(log_moment - rate * budget));
    }
    return least;
  }

 private:
  [[nodiscard]] double over_all_searches(FunctionRef<double(std::size_t)> factor) const {
    return log_product(plan_->oracle.size, plan_->evenness, factor);
  }

  [[nodiscard]] std::vector<double> mean_of(const std::vector<double>& value_by_pass) const {
    std::vector<double> means;
    means.reserve(ends_.size());
    for (const std::vector<double>& ends : ends_) {
      means.push_back(std::inner_product(ends.begin(), ends.end(), value_by_pass.begin(), 0.0));
    }
    return means;
  }

  const SearchPlan* plan_;
  std::vector<double> calls_;              // Spent by the end of each pass.
  std::vector<std::vector<double>> ends_;  // By band, the probability of ending with each pass.
  std::vector<double> misses_;
};

MinimumPlan make_paper_plan(OracleShape comparator) {
  const double n = comparator.size;
  MinimumPlan plan;
  plan.rounds = std::ceil(12 * std::log(n));
  plan.search = rising_plan(comparator, paper_miss, 0.005 / plan.rounds, false);
  const SearchTimes times(plan.search);
  plan.search_constant = times.search_constant();
  plan.budget = std::ceil(30 * plan.search_constant * std::sqrt(n));
  plan.votes = std::max(static_cast<int>(std::ceil(36 * std::log(plan.rounds))),
                        votes_for(comparator.error, 0.005 / plan.rounds));
  plan.threshold_error = 0.005 / (plan.rounds + 1);
  plan.failure = times.any_miss() + times.exceed(plan.budget) + out_of_rounds(n, plan.rounds) +
                 plan.rounds * plan.search.false_alarm;
  return plan;
}

const SearchPlan& exact_descent(double size, double error) {
  const double miss = (nearly_whole - exact_thresholds_share) * error;
  return memoized(std::pair(size, error), [&] {
    return error < small_error ? small_error_descent(size, miss)
                               : descent_plan({.size = size}, miss);
  });
}

/// Iterations are whole numbers, so a schedule for more elements can be the cheaper. It serves as
/// well, if its passes are damped as though the others were there. So the cost does not fall with
/// the size.
SearchPlan cheapest_descent(double size, double error) {
  double furthest = size < 0x1p12 ? 1.25 * size + 4 : 1.1 * size;
  if (size >= 0x1p16) furthest = size;
  const SearchPlan* best = &exact_descent(planned_size(size), error);
  for (double larger = best->oracle.size; larger < furthest;) {
    larger = planned_size(larger + 1);
    if (const SearchPlan& other = exact_descent(larger, error);
        other.worst_calls < best->worst_calls)
      best = &other;
  }
  SearchPlan plan = *best;
  for (Pass& pass : plan.passes) {
    if (pass.kind == Pass::Kind::fixed && pass.iterations > 0)
      pass.parameter *= size / plan.oracle.size;
  }
  plan.oracle.size = size;
  return plan;
}

MinimumPlan make_shared_plan(OracleShape comparator, double error) {
  MinimumPlan plan;
  plan.search = comparator.error == 0 ? cheapest_descent(comparator.size, error)
                                      : descent_plan(comparator, descent_share * error);
  plan.keeps_checked = comparator.error == 0;
  // Every search takes a pass, so neither the rounds nor the budget can run out before they do.
  plan.rounds = static_cast<double>(plan.search.passes.size());
  plan.budget = plan.search.worst_calls;
  if (comparator.error > 0) {
    plan.votes = votes_for(comparator.error, votes_share * error / plan.rounds);
  }
  plan.threshold_error = (comparator.error == 0 ? exact_thresholds_share : thresholds_share) *
                         error / (plan.rounds + 1);
  plan.failure = plan.search.miss;
  return plan;
}

}  // namespace

double planned_size(double size) {
  const double unit = std::exp2(std::max(std::ilogb(size) - 4, 0));
  return std::ceil(size / unit) * unit;
}

const MinimumPlan& paper_plan(OracleShape comparator) {
  return memoized(comparator, [&] { return make_paper_plan(comparator); });
}

const MinimumPlan& shared_plan(OracleShape comparator, double error) {
  return memoized(std::pair(comparator, error),
                  [&] { return make_shared_plan(comparator, error); });
}

}  // namespace lmsr::detail
