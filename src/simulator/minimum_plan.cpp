#include "simulator/minimum_plan.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>
#include <tuple>

#include "simulator/amplitudes.hpp"
#include "simulator/function_ref.hpp"

namespace lmsr::detail {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// The tuned profile's shares of the error. The caller keeps the rest for reading thresholds.
constexpr double miss_share = 0.45;
constexpr double budget_share = 0.45;
constexpr double rounds_share = 0.02;
constexpr double false_alarm_share = 0.02;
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
    worst = std::max(worst, factor(band_of(t)) * (worst - evenness * (worst - sum / t)));
    sum += worst;
  }
  double total = std::log(worst);
  const double leaves = evenness / 2;  // A search leaves [t, 2t) with at least this probability.
  for (int k = std::ilogb(followed_counts); std::ldexp(1.0, k) < size; ++k) {
    const double each = factor(band_of(std::ldexp(1.0, k)));
    if ((1 - leaves) * each >= 1) return infinity;
    total += std::log(leaves * each / (1 - (1 - leaves) * each));
  }
  return total;
}

/// Chernoff's bound on the number of searches uses E[base^searches].
constexpr double rounds_base = 1.4;

double log_rounds_moment(double size) {
  thread_local std::map<double, double> known;
  const auto [entry, added] = known.try_emplace(size);
  if (added) {
    entry->second = log_product(size, least_evenness, [](std::size_t) { return rounds_base; });
  }
  return entry->second;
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

  /// The least value of bound(rate, log E[exp(rate * calls of all searches)]) over some rates.
  [[nodiscard]] double chernoff(FunctionRef<double(double, double)> bound) const {
    double least = infinity;
    for (int k = -4; k <= 10; ++k) {
      const double rate = std::exp2(k / 2.0) / plan_->worst_calls;
      std::vector<double> growth = calls_;
      for (double& calls : growth) calls = std::exp(rate * calls);
      const std::vector<double> means = mean_of(growth);
      least = std::min(
          least, bound(rate, over_all_searches([&](std::size_t band) { return means[band]; })));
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

SearchPlan tuned_search(OracleShape comparator, double error, double rounds) {
  double miss = miss_share * error;
  while (true) {
    SearchPlan search = rising_plan(comparator, miss, false_alarm_share * error / rounds, true);
    if (SearchTimes(search).any_miss() <= miss_share * error) return search;
    miss *= 0.8;
  }
}

MinimumPlan make_plan(OracleShape comparator, double error, bool tuned) {
  const double n = comparator.size;
  const double rounds = minimum_rounds(n, error, tuned);
  MinimumPlan plan;
  plan.search = tuned ? tuned_search(comparator, error, rounds)
                      : rising_plan(comparator, paper_miss, 0.005 / rounds, false);
  const SearchTimes times(plan.search);
  plan.search_constant = times.search_constant();
  plan.trusts_empty_search = tuned;
  if (tuned) {
    plan.budget = std::ceil(times.chernoff([&](double rate, double log_moment) {
      return (log_moment - std::log(budget_share * error)) / rate;
    }));
  } else {
    plan.budget = std::ceil(30 * plan.search_constant * std::sqrt(n));
    plan.votes = std::max(static_cast<int>(std::ceil(36 * std::log(rounds))),
                          votes_for(comparator.error, 0.005 / rounds));
  }
  const double over_budget = times.chernoff(
      [&](double rate, double log_moment) { return std::exp(log_moment - rate * plan.budget); });
  const double out_of_rounds =
      rounds >= n ? 0 : std::exp(log_rounds_moment(n) - rounds * std::log(rounds_base));
  plan.failure = times.any_miss() + over_budget + out_of_rounds + rounds * plan.search.false_alarm;
  return plan;
}

}  // namespace

double minimum_rounds(double size, double error, bool tuned) {
  if (!tuned) return std::ceil(12 * std::log(size));
  const double log_odds = log_rounds_moment(size) - std::log(rounds_share * error);
  return std::min(size, std::ceil(log_odds / std::log(rounds_base)));
}

const MinimumPlan& minimum_plan(OracleShape comparator, double error, bool tuned) {
  thread_local std::map<std::tuple<OracleShape, double, bool>, MinimumPlan> plans;
  const std::tuple key(comparator, tuned ? error : 0, tuned);
  const auto known = plans.find(key);
  if (known != plans.end()) return known->second;
  return plans.emplace(key, make_plan(comparator, error, tuned)).first->second;
}

}  // namespace lmsr::detail
