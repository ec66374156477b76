// Each O(...) that a header or doc states of a quantum algorithm, against the cost model.
// A finite range cannot prove one. It shows a missing factor of sqrt(log n), unless terms of lower
// order hide that, and it cannot show one of log log n.
#include <functional>

#include "lmsr/quantum.hpp"
#include "quantum/algorithms/beyond/least_window.hpp"
#include "quantum/algorithms/paper/block_search.hpp"
#include "quantum/algorithms/paper/rotation.hpp"
#include "quantum/algorithms/paper/search_first.hpp"
#include "quantum/machine/worst_case.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

namespace algorithms = detail::quantum;
using detail::Index;
using detail::Machine;
using detail::Oracle;
using detail::Text;
using quantum::Algorithm;
using quantum::Profile;

/// Of k = log2 n, or of l = log2 1/error.
using Curve = std::function<double(double)>;

struct Range {
  std::vector<double> near;
  std::vector<double> far;
};

// A sweep's cost triples every log2(9) bits, so each end covers such a step.
Range lengths_from(double near, double far) {
  return {{near, near + 0.8, near + 1.6, near + 2.4}, {far, far + 0.8, far + 1.6, far + 2.4}};
}
Range length_bits() { return lengths_from(96, 508); }
Range error_bits() { return {{12, 18, 24}, {64, 80, 96}}; }

/// The greatest ratio of cost to bound at the far end, over that at the near end.
double drift(const Range& range, const Curve& cost, const Curve& bound) {
  const auto most = [&](const std::vector<double>& points) {
    return std::ranges::max(points |
                            std::views::transform([&](double x) { return cost(x) / bound(x); }));
  };
  return most(range.far) / most(range.near);
}

/// Costs move in steps, and their constants settle slowly. A factor of sqrt(log) drifts by about 2.
constexpr double most_drift = 1.3;

testing::AssertionResult within(const Range& range, const Curve& cost, const Curve& bound) {
  const double found = drift(range, cost, bound);
  return testing::AssertionResult(found < most_drift) << "it drifts by " << found;
}

double root(double bits) { return std::exp2(bits / 2); }
double three_quarters(double bits) { return std::exp2(0.75 * bits); }
double sampling_bound(double k) { return root(k) * std::pow(k, 1.5) * std::log2(k); }

class Bounds : public testing::TestWithParam<Profile> {
 protected:
  /// Reading short ranges changes only a constant, but one that would hide logarithms here.
  static quantum::Cost cost(quantum::Problem problem) {
    problem.profile = GetParam();
    problem.search_always = true;
    return quantum::cost(problem);
  }
  static Curve in_length(Algorithm algorithm) {
    return [=](double k) {
      return cost({.algorithm = algorithm, .length = std::floor(std::exp2(k))}).queries;
    };
  }
  static Curve in_error(Algorithm algorithm, double k) {
    return [=](double l) {
      return cost({.algorithm = algorithm, .length = std::exp2(k), .error = std::exp2(-l)}).queries;
    };
  }
  static detail::Profile profile() {
    return GetParam() == Profile::paper ? detail::paper_profile() : searching_profile(0);
  }
  /// Of a routine on a string of 2^k characters.
  static double queries(double k, const std::function<void(Machine&, const Text&)>& routine) {
    detail::WorstCase worst;
    Machine m(worst, profile());
    return m.circuit([&] { routine(m, Text::of_length(m, Index::floor(std::exp2(k)))); }).queries;
  }
};

TEST_P(Bounds, OnExactOraclesAnErrorCostsTheRootOfItsLogarithm) {
  for (const Algorithm algorithm : {Algorithm::search, Algorithm::minimum, Algorithm::compare}) {
    SCOPED_TRACE(static_cast<int>(algorithm));
    EXPECT_TRUE(within(length_bits(), in_length(algorithm), root));
    for (const double k : {4, 12, 30, 200}) {
      if (algorithm == Algorithm::search && GetParam() == Profile::tuned) {
        // Fixed-point search grows faster, and is taken only where it is cheaper.
        for (const double l : error_bits().far) {
          EXPECT_LE(
              in_error(algorithm, k)(l),
              quantum::cost({algorithm, std::exp2(k), Profile::paper, std::exp2(-l)}).queries);
        }
        continue;
      }
      EXPECT_TRUE(
          within(error_bits(), in_error(algorithm, k), [](double l) { return std::sqrt(l); }));
    }
  }
  const Curve known_noise = [](double l) {
    return detail::search_plan({0x1p40, 0.1, true}, std::exp2(-l), GetParam() == Profile::tuned)
        .worst_calls;
  };
  EXPECT_TRUE(within(error_bits(), known_noise, [](double l) { return std::sqrt(l); }));
}

TEST_P(Bounds, OnNestedOraclesItCostsTheWholeLogarithm) {
  const auto nested = [](double k, double l, bool first) {
    return queries(k, [&](Machine& m, const Text& s) {
      const Oracle x(s.size(), [&](Index i) {
        m.may_fail(0.1);
        return s[i] != 0;
      });
      first ? algorithms::search_first(m, x, std::exp2(-l)) : m.search(x, std::exp2(-l));
    });
  };
  for (const bool first : {false, true}) {
    EXPECT_TRUE(within(length_bits(), [&](double k) { return nested(k, 40, first); }, root));
    for (const double k : {2, 12, 30, 200}) {
      EXPECT_TRUE(within(
          error_bits(), [&](double l) { return nested(k, l, first); },
          [&](double l) { return (root(k) + l) * l; }));
    }
  }
  EXPECT_TRUE(within(length_bits(), in_length(Algorithm::tree), root));
  EXPECT_TRUE(within(error_bits(), in_error(Algorithm::tree, 60), [](double l) { return l; }));
  // The paper's bound fails, which also shows that this test can.
  EXPECT_FALSE(within(
      error_bits(), [&](double l) { return nested(60, l, false); },
      [](double l) { return std::sqrt(l); }));
}

TEST_P(Bounds, TheRotationsTakeThreeQuartersOfTheExponent) {
  for (const Algorithm algorithm :
       {Algorithm::basic, Algorithm::improved, Algorithm::tournament, Algorithm::benzenoid}) {
    SCOPED_TRACE(static_cast<int>(algorithm));
    EXPECT_TRUE(within(length_bits(), in_length(algorithm), three_quarters));
  }
}

TEST_P(Bounds, EachStepOfTheTournament) {
  for (const std::size_t step : {0U, 1U, 2U}) {
    const Curve stage = [&](double k) {
      return cost({.algorithm = Algorithm::tournament, .length = std::floor(std::exp2(k))})
          .stages.at(step)
          .queries;
    };
    EXPECT_TRUE(within(length_bits(), stage, three_quarters));
  }
  for (const double share : {0.0, 0.25, 0.9}) {
    const Curve window = [&](double k) {
      return queries(k, [&](Machine& m, const Text& s) {
        algorithms::least_window(m, s, Index::floor(std::exp2(share * k)), 0.1);
      });
    };
    EXPECT_TRUE(within(length_bits(), window, [&](double k) { return root(k + share * k); }));
  }
}

TEST_P(Bounds, TheMeanOfAlgorithm6) {
  for (const std::uint64_t letters : {2U, 20U}) {
    const Curve mean = [&](double k) {
      return cost({.algorithm = Algorithm::improved,
                   .length = std::floor(std::exp2(k)),
                   .average_over = letters})
          .queries;
    };
    const auto with_logarithms = [](double power) {
      return [=](double k) { return root(k) * std::pow(k, power); };
    };
    const double power = GetParam() == Profile::tuned ? 0.5 : 1.5;
    EXPECT_TRUE(within(length_bits(), mean, with_logarithms(power)));
    EXPECT_FALSE(within(length_bits(), mean, with_logarithms(power - 0.5)));
  }
}

TEST_P(Bounds, APromiseOfSolutions) {
  for (const double t : {1.0, 2.0, 30.0, 1e3, 1e9, 0x1p60}) {
    for (const double l : {1.6, 10.0, 96.0}) {
      const double queries = cost({.algorithm = Algorithm::search,
                                   .length = 0x1p60,
                                   .error = std::exp2(-l),
                                   .promise = t})
                                 .queries;
      EXPECT_LT(queries, 14 * 0x1p30 * l / (std::sqrt(t + l) + std::sqrt(t))) << t << ' ' << l;
    }
  }
}

TEST_P(Bounds, SamplingAndMatching) {
  EXPECT_TRUE(within(length_bits(), in_length(Algorithm::sample), sampling_bound));
  EXPECT_TRUE(within(length_bits(), in_length(Algorithm::period), sampling_bound));
  const Curve block = [](double k) {
    return queries(k, [&](Machine& m, const Text& s) {
      const auto checkpoints = static_cast<std::size_t>(k);
      const algorithms::Pattern p{s, {0, checkpoints, {}, {}}, 1};
      algorithms::leftmost_match(m, s, p, {0, s.size() / 2, s.size() / 2}, 0.1);
    });
  };
  EXPECT_TRUE(within(length_bits(), block, [](double k) { return root(k) * std::sqrt(k); }));
  for (const double share : {0.5, 1.0}) {
    const Curve match = [&](double k) {
      return cost({.algorithm = Algorithm::match,
                   .length = std::exp2(k),
                   .pattern_length = std::floor(std::exp2(share * k - 1))})
          .queries;
    };
    EXPECT_TRUE(within(length_bits(), match, [&](double k) {
      return root(k) * std::sqrt(share * k) + sampling_bound(share * k);
    }));
  }
}

TEST_P(Bounds, Doubling) {
  // The paper profile has a step for each bit, which evens out their costs and is slow to plan.
  const Range range = GetParam() == Profile::paper ? Range{{48}, {192}} : lengths_from(48, 192);
  EXPECT_TRUE(within(range, in_length(Algorithm::doubling), sampling_bound));
}

TEST_P(Bounds, Cycles) {
  const auto cycles = [](double k, double count_bits) {
    return cost({.algorithm = Algorithm::cycles,
                 .length = std::exp2(k),
                 .cycles = std::exp2(count_bits)})
        .queries;
  };
  EXPECT_TRUE(within(length_bits(), [&](double k) { return cycles(k, 6); }, three_quarters));
  const Range count_bits{{12, 14}, {30, 32}};
  EXPECT_TRUE(within(
      count_bits, [&](double c) { return cycles(100, c); },
      [](double c) { return std::exp2(2 * c / 3) * c * c; }));
}

INSTANTIATE_TEST_SUITE_P(Profiles, Bounds, testing::Values(Profile::paper, Profile::tuned));

}  // namespace
}  // namespace lmsr::test
