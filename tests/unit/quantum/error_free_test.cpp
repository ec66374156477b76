// With error-free searches, the algorithms are right whichever solution each search returns.
#include <set>

#include "check/expected.hpp"
#include "lmsr/rotation.hpp"
#include "quantum/algorithms/beyond/doubling.hpp"
#include "quantum/algorithms/beyond/tournament.hpp"
#include "quantum/algorithms/paper/block_search.hpp"
#include "quantum/algorithms/paper/matching.hpp"
#include "quantum/algorithms/paper/minimum.hpp"
#include "quantum/algorithms/paper/rotation.hpp"
#include "quantum/algorithms/paper/search_first.hpp"
#include "quantum/runs/conversions.hpp"
#include "quantum/simulator/audit.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

namespace algorithms = detail::quantum;
using detail::Index;
using detail::Machine;
using detail::Oracle;
using detail::Text;

using detail::bounded_error;

/// Calls run(machine) on every error-free branch.
template <class F>
void on_every_branch(const F& run) {
  detail::AllChoices choices;
  do {
    detail::ErrorFree interpreter(choices);
    Machine m(interpreter, detail::paper_profile());
    run(m);
  } while (choices.advance() && !testing::Test::HasFailure());
}

/// Calls run(machine) on some branches, and checks each one's bill against the worst case.
template <class F>
void on_audited_branches(std::uint64_t branches, const detail::Profile& profile, const F& run) {
  for (std::uint64_t seed = 0; seed < branches; ++seed) {
    detail::Random random(seed);
    detail::Audit audit(random);
    Machine m(audit, profile);
    run(m);
    EXPECT_GT(std::as_const(audit).bill().queries, 0);
  }
}

TEST(ErrorFree, SamplingGivesASampleOnEveryBranch) {
  std::vector<Word> all = strings("ab", 0, 11);
  for (Word& s : strings("abc", 6, 7)) all.push_back(std::move(s));
  for (Word& s : hard_strings(20)) all.push_back(std::move(s));
  for (const Word& s : all) {
    on_every_branch([&](Machine& m) {
      EXPECT_TRUE(detail::expected::is_sample(
          s, detail::sample_of(algorithms::deterministic_sample(m, Text(m, s), bounded_error))))
          << text(s);
    });
  }
}

TEST(ErrorFree, TheLastBlockAndFarTiesCountOnLongStrings) {
  constexpr double error = 1e-21;
  detail::Random random(1);
  detail::ErrorFree interpreter(random);
  Machine m(interpreter, detail::paper_profile());
  Word late(1003, 1);
  late.back() = 0;
  EXPECT_EQ(algorithms::basic_lmsr_with(m, Text(m, late), {40, 20, error, error, error}).count(),
            1002U);
  Word twice(6000, 1);
  twice[5] = twice[3005] = 0;
  EXPECT_EQ(algorithms::tournament_lmsr_with(m, Text(m, twice),
                                             {64, error, error, error, std::vector(20, error)})
                .count(),
            5U);
}

TEST(ErrorFree, BasicIsRightOnEveryBranch) {
  for (const Word& s : strings("ab", 8, 9)) {
    for (const auto& [b, l] : {std::pair(2, 1), {8, 4}}) {
      on_every_branch(
          [&, parameters = algorithms::BasicParameters{b, l, 0.1, 0.1, 0.1}](Machine& m) {
            EXPECT_EQ(algorithms::basic_lmsr_with(m, Text(m, s), parameters).count(), lmsr_of(s))
                << text(s);
          });
    }
  }
  for (const Word& s : hard_strings(17, 1)) {
    on_every_branch([&](Machine& m) {
      EXPECT_EQ(algorithms::basic_lmsr(m, Text(m, s), bounded_error).count(), lmsr_of(s))
          << text(s);
    });
  }
}

TEST(ErrorFree, TheRotationsAreRightOnLongNearPeriodicStrings) {
  detail::Random random(1);
  detail::ErrorFree interpreter(random);
  Machine m(interpreter, detail::paper_profile());
  std::vector<Word> all = hard_strings(300, 12);
  const Word e6 = to_word(std::string(128, 'b') + std::string(15, 'a') + std::string(113, 'b'));
  for (std::size_t k = 0; k < e6.size(); ++k) all.push_back(rotated(e6, k));
  for (const Word& s : all) {
    const std::size_t right = lmsr_of(s);
    ASSERT_EQ(algorithms::basic_lmsr(m, Text(m, s), bounded_error).count(), right) << text(s);
    ASSERT_EQ(algorithms::improved_lmsr(m, Text(m, s), bounded_error).count(), right) << text(s);
    ASSERT_EQ(algorithms::doubling_lmsr(m, Text(m, s), bounded_error).count(), right) << text(s);
    ASSERT_EQ(algorithms::tournament_lmsr(m, Text(m, s), bounded_error).count(), right) << text(s);
  }
}

TEST(ErrorFree, TheTournamentIsRightForEveryShortStringAndWidth) {
  std::vector<Word> all = strings("ab", 2, 9);
  for (Word& s : strings("abc", 6, 6)) all.push_back(std::move(s));
  for (const Word& s : all) {
    for (std::size_t width = 1; 2 * width <= s.size(); ++width) {
      on_every_branch([&](Machine& m) {
        EXPECT_EQ(algorithms::tournament_lmsr_with(m, Text(m, s),
                                                   {width, 0.1, 0.1, 0.1, std::vector(8, 0.1)})
                      .count(),
                  lmsr_of(s))
            << text(s) << ' ' << width;
      });
    }
  }
}

// Wide blocks of nearly one letter are where reading does not settle a window, and the search must.
TEST(ErrorFree, TheTournamentIsRightOnWideBlocksAndTheGreatestLetter) {
  detail::Random random(2);
  detail::ErrorFree interpreter(random);
  Machine m(interpreter, detail::paper_profile());
  for (std::size_t trial = 0; trial < 400; ++trial) {
    const Word letters{INT64_MIN, 0, INT64_MAX};
    Word s(400 + random.below(300));
    const std::size_t period = 1 + random.below(3);
    for (std::size_t i = 0; i < s.size(); ++i)
      s[i] = i < period ? letters[random.below(3)] : s[i - period];
    for (std::size_t defects = random.below(12); defects > 0; --defects)
      s[random.below(s.size())] = letters[random.below(3)];
    const std::size_t width = 40 + random.below(100);
    ASSERT_EQ(
        algorithms::tournament_lmsr_with(m, Text(m, s), {width, 0.1, 0.1, 0.1, std::vector(8, 0.1)})
            .count(),
        least_rotation(s))
        << trial;
  }
}

/// Every sample of the pattern, with the period that its first two survivors give.
std::vector<algorithms::Pattern> all_preparations(const Text& pattern, const Word& p) {
  std::vector<algorithms::Pattern> all;
  const auto d = static_cast<std::size_t>(spec::period_of(spec::view(p)));
  for (std::size_t delta = 0; delta < std::max<std::size_t>(p.size() / 2, 1); ++delta) {
    for (std::size_t mask = 0; mask < std::size_t{1} << p.size(); ++mask) {
      algorithms::Sample sample;
      sample.delta = delta;
      for (std::size_t k = 0; k < p.size(); ++k) {
        if ((mask >> k) % 2 == 0) continue;
        sample.indices.push_back(delta + k);
        sample.characters.push_back(p[k]);
      }
      sample.size = sample.indices.size();
      if (!detail::expected::is_sample(p, detail::sample_of(sample))) continue;
      all.push_back(
          {pattern, sample, delta % d + d < p.size() / 2 ? detail::Found(d) : std::nullopt});
    }
  }
  return all;
}

void expect_block_search(Machine& m, const Word& t, const Word& p,
                         std::span<const algorithms::Pattern> preparations) {
  const std::size_t width = t.size() - p.size() + 1;
  const Position right = position(spec::first_occurrence(spec::view(t), spec::view(p)));
  for (const algorithms::Pattern& pattern : preparations) {
    ASSERT_EQ(detail::position(algorithms::leftmost_match(m, Text(m, t), pattern, {0, width, width},
                                                          bounded_error)),
              right)
        << text(t) << ' ' << text(p);
  }
}

// Every binary pattern to length 8 that starts with a, every sample of it, and the widest block.
// To length 6 on every text; from there on every text that has a match.
TEST(ErrorFree, BlockSearchIsRightForEveryShortPatternAndEverySample) {
  detail::Random random(0);
  detail::ErrorFree interpreter(random);
  Machine m(interpreter, detail::paper_profile());
  for (const Word& p : strings("ab", 1, 8)) {
    if (p.front() != 'a') continue;
    const std::vector<algorithms::Pattern> preparations = all_preparations(Text(m, p), p);
    ASSERT_FALSE(preparations.empty());
    const std::size_t length = p.size() + std::max<std::size_t>(p.size() / 2, 1) - 1;
    for (const Word& t : strings("ab", length, length)) {
      if (p.size() > 6 && std::ranges::search(t, p).empty()) continue;
      ASSERT_NO_FATAL_FAILURE(expect_block_search(m, t, p, preparations));
    }
  }
}

TEST(ErrorFree, PeriodAndMatchAreRightOnEveryBranch) {
  for (const Word& s : strings("ab", 0, 11)) {
    on_every_branch([&](Machine& m) {
      EXPECT_EQ(detail::position(algorithms::period(m, Text(m, s), bounded_error)),
                detail::expected::period(s))
          << text(s);
    });
  }
  for (const auto& [t, p] :
       {std::pair("aaaaaaabb", "aaaaaaab"), {"aaabaaabb", "aaabaaab"}, {"bbabababa", "babababa"}}) {
    const Word haystack = to_word(t);
    const Word needle = to_word(p);
    on_every_branch([&](Machine& m) {
      EXPECT_EQ(detail::position(algorithms::first_occurrence(m, Text(m, haystack), Text(m, needle),
                                                              bounded_error)),
                detail::expected::first_occurrence(haystack, needle));
    });
  }
}

// The simulator's short cut for Algorithm 1 must have the outcomes that the loop itself has.
TEST(ErrorFree, TheShortCutForMinimumHasTheLoopsOutcomes) {
  for (const Word& values : strings("abc", 3, 5)) {
    std::set<std::size_t> by_loop;
    std::set<std::size_t> by_short_cut;
    for (const bool loop : {false, true}) {
      on_every_branch([&](Machine& m) {
        const Text x(m, values);
        const detail::Comparator below = [&](Index j, double) {
          return Oracle(x.size(), [&x, j](Index i) { return x.less(i, j); });
        };
        if (loop) {
          const detail::MinimumPlan& plan = detail::paper_plan(m.shape(below));
          by_loop.insert(algorithms::bounded_error_minimum(m, x.size(), below, plan).count());
        } else {
          by_short_cut.insert(algorithms::minimum(m, x.size(), below, bounded_error).count());
        }
      });
    }
    ASSERT_EQ(by_loop, by_short_cut);
    ASSERT_EQ(std::ssize(by_loop), std::ranges::count(values, std::ranges::min(values)));
  }
}

TEST(ErrorFree, NoOracleCostsMoreThanItsCircuit) {
  for (const detail::Profile& profile : {detail::paper_profile(), searching_profile()}) {
    for (const Word& s : hard_strings(36, 1)) {
      on_audited_branches(1, profile, [&](Machine& m) {
        EXPECT_EQ(algorithms::basic_lmsr_with(m, Text(m, s), {12, 6, 1e-9, 1e-9, 1e-9}).count(),
                  lmsr_of(s));
        EXPECT_EQ(
            algorithms::doubling_lmsr_with(m, Text(m, s), {3, {12}, 1e-9, 1e-9, 1e-9}).count(),
            lmsr_of(s));
        EXPECT_EQ(algorithms::tournament_lmsr(m, Text(m, s), 1e-9).count(), lmsr_of(s));
        EXPECT_EQ(algorithms::improved_lmsr(m, Text(m, s), 1e-9).count(), lmsr_of(s));
        EXPECT_EQ(detail::position(algorithms::period(m, Text(m, s), 1e-9)),
                  detail::expected::period(s));
      });
    }
  }
}

}  // namespace
}  // namespace lmsr::test
