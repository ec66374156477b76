// The tuned schedule of minimum finding, against its exact probability of failure.
#include <numeric>

#include "lmsr/quantum.hpp"
#include "quantum/plans/descent_plan.hpp"
#include "quantum/plans/minimum_plan.hpp"
#include "quantum/simulator/search_state.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

using detail::SearchPlan;

/// How often a comparator accepts the lower half of the smaller elements, their upper half, and
/// the elements that are not smaller.
struct Acceptances {
  double lower;
  double upper;
  double other;
};

/// From the worst start, where each smaller element found may be tied with any below it.
/// It follows every count of smaller elements, in the state that the sampler draws from.
double exact_failure(const SearchPlan& plan, Acceptances accepts) {
  const auto n = static_cast<std::size_t>(plan.oracle.size);
  std::vector<detail::SearchState> states;
  for (std::size_t t = 1; t < n; ++t) {
    states.emplace_back(
        std::vector<detail::AcceptanceLevel>{
            {accepts.lower, (t + 1) / 2}, {accepts.upper, t / 2}, {accepts.other, n - t}},
        plan);
  }
  std::vector<double> failure(n, 1);
  failure[0] = 0;
  for (std::size_t k = plan.passes.size(); k-- > 0;) {
    const detail::Pass& pass = plan.passes[k];
    std::vector<double> sums{0};  // Of the worst failure at each rank.
    double worst = 0;
    for (const double each : failure) sums.push_back(sums.back() + (worst = std::max(worst, each)));
    for (std::size_t t = 1; t < n; ++t) {
      const detail::SearchState& state = states[t - 1];
      const std::vector<double>& weights = state.weights(pass, pass.depth);
      const double flagged = state.flagged(pass, pass.depth, pass.iterations);
      const std::array<std::size_t, 3> ranks{0, (t + 1) / 2, t};
      const double stays = failure[t];
      for (std::size_t half = 0; half < 2 && flagged > 0 && ranks[half] < t; ++half) {
        const double found = flagged * weights[half] * state.passes_check(half) /
                             std::accumulate(weights.begin(), weights.end(), 0.0);
        const double then = (sums[ranks[half + 1]] - sums[ranks[half]]) /
                            static_cast<double>(ranks[half + 1] - ranks[half]);
        failure[t] += found * (then - stays);
      }
    }
  }
  return std::ranges::max(failure);
}

TEST(Descent, ItsBoundHoldsForEveryStartTieAndCount) {
  for (const double n : {3, 4, 5, 12, 130, 1100, 20'000}) {
    for (const double noise : {0.0, 0x1p-7, 0.1, 1.0 / 3}) {
      for (const double miss : {0.3, 0.01, 1e-7}) {
        const SearchPlan plan = detail::descent_plan({.size = n, .error = noise}, miss);
        EXPECT_LE(plan.miss, miss);
        const double right = 1 - noise;
        for (const Acceptances accepts :
             {Acceptances{right, right, noise}, {right, 1, noise}, {1, 1, noise}, {right, 1, 0}}) {
          EXPECT_LE(exact_failure(plan, accepts), plan.miss + 1e-12)
              << n << ' ' << noise << ' ' << miss;
        }
      }
    }
  }
}

TEST(Descent, ASharedPlanHoldsAtTheSizesBetweenThoseThatArePlanned) {
  for (const double n : {3, 7, 33, 301, 4100}) {
    for (const double error : {0.3, 0.008, 1e-7}) {
      const detail::MinimumPlan& plan = detail::shared_plan({.size = n}, error);
      EXPECT_LE(plan.failure, error);
      EXPECT_LE(exact_failure(plan.search, {1, 1, 0}), plan.failure + 1e-12) << n << ' ' << error;
    }
  }
}

TEST(Descent, CertainSearchesKeepASmallErrorForEveryStartAndTie) {
  for (const double n : {3, 4, 9, 40, 130, 5000}) {
    for (const double miss : {0x1p-15, 0x1p-30, 0x1p-40}) {
      const SearchPlan plan = detail::small_error_descent(n, miss);
      EXPECT_LE(plan.miss, miss * (1 + 1e-12));
      EXPECT_LE(exact_failure(plan, {1, 1, 0}), plan.miss + 1e-14) << n << ' ' << miss;
    }
  }
}

TEST(Descent, ItsBoundWastesLittle) {
  for (const double noise : {0.0, 0x1p-7}) {
    const SearchPlan plan = detail::descent_plan({.size = 9000, .error = noise}, 0.3);
    EXPECT_GT(exact_failure(plan, {1 - noise, 1, noise}), 0.2) << noise;
  }
}

TEST(Descent, ThereIsAPlanForEverySizeAndError) {
  std::vector<double> sizes(60);
  std::iota(sizes.begin(), sizes.end(), 3);
  sizes.insert(sizes.end(), {0x1p53, 0x1p53 + 2, 0x1p54, 0x1p512});
  for (const double n : sizes) {
    for (const double noise : {0.0, 1e-30, 0x1p-7, 0.03, quantum::max_noise}) {
      EXPECT_LE(detail::descent_plan({.size = n, .error = noise}, 0x1p-25).miss, 0x1p-25);
    }
  }
}

TEST(Descent, ARunMakesEachPassOnceAndFailsAsOftenAsItShould) {
  constexpr std::uint64_t runs = 20'000;
  Word values(200);
  std::iota(values.begin(), values.end(), 0);
  const quantum::Cost cost =
      quantum::cost({quantum::Algorithm::minimum, 200, quantum::Profile::tuned});
  const double wrong = frequency(runs, [&](std::uint64_t seed) {
    const auto run =
        quantum::minimum(values, 0, {.seed = seed, .profile = quantum::Profile::tuned});
    EXPECT_EQ(run.queries, cost.queries);
    return run.answer != 0;
  });
  EXPECT_LE(wrong, cost.error + margin(runs));
  EXPECT_GE(wrong, cost.error / 2 - margin(runs));
}

}  // namespace
}  // namespace lmsr::test
