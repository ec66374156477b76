#include <limits>

#include <numeric>

#include "lmsr/quantum.hpp"
#include "lmsr/rotation.hpp"
#include "quantum/algorithms/paper/block_search.hpp"
#include "quantum/algorithms/paper/rotation.hpp"
#include "quantum/machine/worst_case.hpp"
#include "quantum/plans/minimum_plan.hpp"
#include "quantum/runs/measure.hpp"
#include "quantum/simulator/audit.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

using quantum::Algorithm;
using quantum::Profile;

std::vector<quantum::Problem> every_algorithm() {
  std::vector<quantum::Problem> problems;
  for (int k = 0; k <= static_cast<int>(Algorithm::cycles); ++k) {
    for (const Profile profile : {Profile::paper, Profile::tuned}) {
      problems.push_back(
          {.algorithm = static_cast<Algorithm>(k), .profile = profile, .cycles = 40});
    }
  }
  return problems;
}

TEST(Plans, RoundsCostThreeTimesTheLastAndTheirVotesOnce) {
  const detail::SearchPlan& plan =
      detail::search_plan({.size = 1000, .error = 0.1}, detail::bounded_error, false);
  EXPECT_THAT(std::span(plan.voting.rounds).first(3), testing::ElementsAre(1, 5, 7));
  EXPECT_THAT(std::span(plan.voting.calls).first(3), testing::ElementsAre(1, 8, 31));
}

TEST(Cost, NoRunExceedsIt) {
  for (quantum::Problem problem : every_algorithm()) {
    for (const double length : {1.0, 2.0, 5.0, 16.0, 100.0}) {
      problem.length = length;
      const detail::Measurement measured = detail::measure(problem, 8, 1);
      EXPECT_LE(measured.most_queries, quantum::cost(problem).queries)
          << static_cast<int>(problem.algorithm) << ' ' << length;
      EXPECT_LE(measured.queries.low, measured.queries.high);
      EXPECT_GT(measured.success.high, 2.0 / 3);
    }
  }
  for (const Word& s : hard_strings(260)) {
    const auto length = static_cast<double>(s.size());
    EXPECT_LE(quantum::basic_rotation(s).queries,
              quantum::cost({Algorithm::basic, length}).queries);
    EXPECT_LE(quantum::improved_rotation(s).queries,
              quantum::cost({Algorithm::improved, length}).queries);
    EXPECT_LE(quantum::doubling_rotation(s).queries,
              quantum::cost({Algorithm::doubling, length}).queries);
  }
}

// A larger alphabet shortens B, but a shorter comparison can have the longer circuit.
TEST(Cost, Algorithm6IsCostedForTheWorstAlphabet) {
  for (const detail::Profile& profile : {detail::paper_profile(), searching_profile(0)}) {
    for (const std::size_t n : {8U, 20U, 44U, 56U, 100U}) {
      for (const std::size_t letters : {2U, 3U, 4U, 8U, 20U, 64U}) {
        Word word(n);
        for (std::size_t i = 0; i < n; ++i) word[i] = static_cast<Symbol>(i % (n / 2) % letters);
        detail::Random random(0);
        detail::Audit audit(random);
        detail::Machine m(audit, profile);
        const auto run = [&] {
          detail::quantum::improved_lmsr(m, detail::Text(m, word), detail::bounded_error);
        };
        run();
        EXPECT_LE(std::as_const(audit).bill().queries, m.circuit(run).queries)
            << n << ' ' << letters;
      }
    }
  }
}

TEST(Cost, ASearchWithoutSolutionsPaysExactlyItsWorstCase) {
  for (const double error : {1.0 / 3, 1e-3}) {
    EXPECT_EQ(
        quantum::search({.size = 5000, .marked = {}}, {.profile = Profile::tuned, .error = error})
            .queries,
        quantum::cost({Algorithm::search, 5000, Profile::tuned, error}).queries);
  }
  EXPECT_EQ(quantum::basic_rotation(to_word("fifteen letters")).queries, 15);
}

TEST(Cost, TheErrorBoundIsWithinWhatWasAskedFor) {
  for (quantum::Problem problem : every_algorithm()) {
    for (const double length : {3.0, 17.0, 6407.0, 0x1p60, 0x1p300}) {
      for (const double error : {1.0 / 3, 1e-7}) {
        problem.length = length;
        problem.error = error;
        const quantum::Cost cost = quantum::cost(problem);
        EXPECT_LE(cost.error, error) << static_cast<int>(problem.algorithm) << ' ' << length;
        EXPECT_TRUE(std::isfinite(cost.queries));
      }
    }
  }
}

// The worst case assumes the most checkpoints, so fewer must never cost more.
TEST(Cost, MoreCheckpointsNeverCostLess) {
  for (const detail::Profile& profile : {detail::paper_profile(), detail::tuned_profile()}) {
    detail::WorstCase worst;
    detail::Machine m(worst, profile);
    for (const double length : {64.0, 0x1p13, 0x1p26, 0x1p100}) {
      const detail::Text s = detail::Text::of_length(m, detail::Index::floor(length));
      double before = 0;
      for (std::size_t l = 0; l <= 600; ++l) {
        const detail::quantum::Pattern pattern{s, {0, l, {}, {}}, 1};
        const double queries =
            m.circuit([&] {
               leftmost_match(m, s, pattern, {0, s.size() / 2, s.size() / 2}, 0.01);
             }).queries;
        ASSERT_GE(queries, before) << length << ' ' << l;
        before = queries;
      }
    }
  }
}

TEST(Cost, ThePaperProfileUsesThePapersConstants) {
  const detail::MinimumPlan& plan = detail::paper_plan({.size = 10'000, .error = 0.1});
  EXPECT_EQ(plan.rounds, 111);  // 12 ln n
  EXPECT_EQ(plan.votes, 170);   // 36 ln m
  EXPECT_EQ(plan.budget, std::ceil(30 * plan.search_constant * 100));
  const detail::MinimumPlan& exact = detail::paper_plan({.size = 10'000});
  EXPECT_EQ(quantum::cost({Algorithm::minimum, 10'000}).queries, exact.budget + 111 * 170);
}

TEST(Cost, SearchTakesAtMostCTimesTheRootOfNOverT) {
  constexpr std::size_t n = 4096;
  const double c = detail::paper_plan({.size = n}).search_constant;
  for (const std::size_t t : {1U, 16U, 1024U}) {
    quantum::SearchSpace space{.size = n, .marked = {}};
    for (std::size_t i = 0; i < t; ++i) space.marked.push_back(i);
    double sum = 0;
    for (std::uint64_t seed = 0; seed < 100; ++seed)
      sum += quantum::search(space, {.seed = seed}).queries;
    EXPECT_LT(sum / 100, c * std::sqrt(n / t));
  }
}

TEST(Cost, StagesAddUpToTheWhole) {
  const auto share = [](const std::vector<quantum::Stage>& stages, double whole) {
    double sum = 0;
    for (const quantum::Stage& stage : stages) sum += stage.depth == 0 ? stage.queries : 0;
    return sum / whole;
  };
  const quantum::Cost cost = quantum::cost({Algorithm::improved, 0x1p30});
  EXPECT_NEAR(share(cost.stages, cost.queries), 1, 1e-12);
  const auto run = quantum::improved_rotation(Word(100, 0));
  EXPECT_DOUBLE_EQ(share(run.stages, run.queries), 1);
}

TEST(Cost, TheWorstCaseStaysBelowTheLengthFromTheCrossover) {
  for (const quantum::Problem& problem : {quantum::Problem{Algorithm::basic},
                                          {Algorithm::search},
                                          {Algorithm::doubling, 1, Profile::tuned}}) {
    const double crossover = quantum::crossover(problem).value();
    const auto saves = [&](double length) {
      return quantum::cost({problem.algorithm, std::ceil(length), problem.profile}).queries <
             std::ceil(length);
    };
    EXPECT_FALSE(saves(crossover / std::exp2(0.125) - 0.999));
    for (int k = 0; k < 40; ++k) EXPECT_TRUE(saves(crossover * std::exp2(k * 0.31))) << k;
  }
  EXPECT_LE(quantum::crossover({Algorithm::doubling, 1, Profile::tuned}).value(), 0x1p30);
}

TEST(Cost, TheTournamentBeatsReadingFrom2To21AndHalfOfItFrom2To25) {
  for (int k = 0; k < 40; ++k) {
    for (const auto& [bits, share] : {std::pair(21, 1.0), {25, 0.5}}) {
      const double n = std::ceil(std::exp2(bits + k * 0.03));
      const quantum::Cost cost = quantum::cost({Algorithm::tournament, n, Profile::tuned});
      EXPECT_LT(cost.queries, share * n) << n;
      EXPECT_LE(cost.error, 1.0 / 3);
    }
  }
}

TEST(Cost, TheTunedAlgorithm6ReadsLessThanARandomString) {
  const Word s = to_word(family_member("random", 1 << 16, 1, Alphabet::dna));
  const auto run = quantum::improved_rotation(s, {.profile = Profile::tuned});
  EXPECT_EQ(run.answer, least_rotation(s));
  EXPECT_LT(run.queries, 0.6 * (1 << 16));
}

// Where strings often tie, the bound rests on its count of fallbacks. The mean of 200 runs may
// exceed it by chance, but the runs are seeded.
TEST(Cost, TheBoundOnTheMeanHoldsOfRunsAndIsNearThem) {
  for (const std::uint64_t letters : {1U, 2U, 3U, 4U, 26U}) {
    for (const double n : {6, 40, 5000}) {
      const quantum::Problem problem{.algorithm = Algorithm::improved,
                                     .length = n,
                                     .profile = Profile::tuned,
                                     .search_always = n < 100,
                                     .average_over = letters};
      const double mean = detail::measure(problem, n < 100 ? 200 : 10, 1).queries.value;
      EXPECT_LE(mean, quantum::cost(problem).queries * (1 + 1e-9)) << letters << ' ' << n;
      EXPECT_TRUE(n < 100 || mean > 0.8 * quantum::cost(problem).queries) << letters;
    }
  }
  EXPECT_LT(quantum::cost({.algorithm = Algorithm::improved,
                           .length = 0x1p24,
                           .profile = Profile::tuned,
                           .average_over = 4})
                .queries,
            0x1p24 / 60);
}

TEST(Cost, NoTunedScheduleGetsCheaperWithMoreElements) {
  for (const Algorithm algorithm : {Algorithm::search, Algorithm::minimum, Algorithm::compare}) {
    for (const double error : {1.0 / 3, 0.008, 1e-6}) {
      double before = 0;
      for (std::int64_t n = 1; n < 1 << 24; n += 1 + n / 200) {
        const double queries =
            quantum::cost({algorithm, static_cast<double>(n), Profile::tuned, error}).queries;
        ASSERT_GE(queries, std::exchange(before, queries)) << n << ' ' << error;
      }
    }
  }
}

TEST(Cost, APromisedSearchMissesNoMoreOftenThanAsked) {
  constexpr std::uint64_t runs = 3000;
  for (const Profile profile : {Profile::paper, Profile::tuned}) {
    for (const std::size_t marked : {20U, 22U, 31U, 150U, 400U}) {
      for (const double noise : {0.0, 0.1}) {
        quantum::SearchSpace space{400, std::vector<std::size_t>(marked), noise, 20};
        std::iota(space.marked.begin(), space.marked.end(), 0);
        const double missed = frequency(runs, [&](std::uint64_t seed) {
          return quantum::search(space, {.seed = seed, .profile = profile, .error = 0.05})
                     .answer.value_or(400) >= marked;
        });
        EXPECT_LE(missed, 0.05 + margin(runs)) << marked;
      }
    }
  }
  EXPECT_THROW(static_cast<void>(quantum::search({9, {1, 1}, 0, 2})), std::invalid_argument);
}

TEST(Limits, SenselessArgumentsAreRefused) {
  const Word s = to_word("ab");
  const auto refuses = [](const auto& call) {
    EXPECT_THROW(static_cast<void>(call()), std::logic_error);
  };
  for (const double length : {0.0, 1.5, 0x1p513, std::numeric_limits<double>::quiet_NaN()}) {
    refuses([&] { return quantum::cost({Algorithm::basic, length}); });
  }
  refuses([] { return quantum::cost({.algorithm = Algorithm::tree, .depth = 0}); });
  refuses([] { return quantum::cost({.algorithm = Algorithm::tree, .depth = 13}); });
  refuses([] { return detail::measure({Algorithm::basic, 0x1p27}, 2, 0); });
  refuses([&] { return quantum::basic_rotation(s, {.error = 0}); });
  refuses([&] { return quantum::basic_rotation(s, {.error = 0.5}); });
  refuses([&] { return quantum::basic_rotation(s, {.budget = 0}); });
  refuses([&] { return quantum::basic_rotation(s, {.budget = INFINITY}); });
  refuses([&] { return quantum::minimum(s, 0.5); });
  refuses([&] { return quantum::minimum(s, -0.1); });
  refuses([] { return quantum::minimum({}); });
  refuses([] { return quantum::search({0, {}}); });
  refuses([] { return quantum::search({4, {4}}); });
  refuses([] { return quantum::search({quantum::max_length + 1, {}}); });
  refuses([] { return quantum::grover({4, {1}, 0.1}, 1); });
  refuses([] { return quantum::grover({4, {1}}, std::size_t{1} << 40); });
  refuses([] { return quantum::grover_qasm({1 << 20, {1}}, 1 << 20); });
  refuses([] { return quantum::evaluate({}, {}); });
  refuses([] {
    return quantum::evaluate(Tree::grid(std::vector<std::size_t>(13, 1), [](auto) { return 0; }),
                             std::array{Level::any()});
  });
  Tree lopsided{.children = std::vector<Tree>(9000)};
  lopsided.children[0].children.resize(9000);
  refuses([&] { return quantum::evaluate(lopsided, std::array{Level::any()}); });
}

}  // namespace
}  // namespace lmsr::test
