// With real errors, each algorithm meets its bound.
//
// `expect_reliable` asks for 2/3 of 30 seeded runs. For a routine whose error is at most 0.03, as
// the paper profile's bound is for most, each use raises a false alarm with probability below 1e-9.
// Bounds that are nearly tight are checked with `margin`, at the same rate.
#include <array>
#include <numeric>

#include "applications/benzenoid_chain.hpp"
#include "check/expected.hpp"
#include "lmsr/quantum.hpp"
#include "lmsr/strings.hpp"
#include "quantum/algorithms/beyond/doubling.hpp"
#include "quantum/algorithms/beyond/tournament.hpp"
#include "quantum/algorithms/paper/block_search.hpp"
#include "quantum/algorithms/paper/compare.hpp"
#include "quantum/algorithms/paper/rotation.hpp"
#include "quantum/algorithms/paper/search_first.hpp"
#include "quantum/runs/oracles.hpp"
#include "quantum/simulator/sampler.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

namespace algorithms = detail::quantum;
using detail::Index;
using detail::Machine;
using detail::Text;
using quantum::Options;
using quantum::Profile;

template <class F>
void expect_reliable(const std::string& input, const F& is_right,
                     Profile profile = Profile::paper) {
  EXPECT_GE(frequency(30,
                      [&](std::uint64_t seed) {
                        return is_right(Options{.seed = seed, .profile = profile});
                      }),
            2.0 / 3)
      << input;
}

struct Rotation {
  const char* name;
  quantum::Run<std::size_t> (*run)(WordView, const Options&);
  Index (*text)(Machine&, const Text&, double);
};

void PrintTo(const Rotation& rotation, std::ostream* out) { *out << rotation.name; }

class Rotations : public testing::TestWithParam<Rotation> {
 protected:
  static void expect_solved(const Word& s) {
    expect_reliable(text(s), [&, right = lmsr_of(s)](const Options& options) {
      return GetParam().run(s, options).answer == right;
    });
  }
};

TEST_P(Rotations, AreRightOnTheHardFamilies) {
  for (const std::size_t n : {0U, 1U, 3U, 4U, 15U, 16U, 150U}) {
    for (const Word& s : hard_strings(n, 1)) expect_solved(s);
  }
}

// Erratum E6 made Algorithm 5 wrong in about 40% of runs here. Five runs for each rotation must
// have four right, which at an error of 0.003, above any seen, fails 2% of seedings in all.
TEST_P(Rotations, AreRightOnEveryRotationOfTheStringThatShowsE6) {
  const Word s = to_word(std::string(128, 'b') + std::string(15, 'a') + std::string(113, 'b'));
  for (std::size_t k = 0; k < s.size(); ++k) {
    const Word turned = rotated(s, k);
    EXPECT_GE(frequency(5,
                        [&](std::uint64_t seed) {
                          return GetParam().run(turned, {.seed = 5 * k + seed}).answer ==
                                 (128 + s.size() - k) % s.size();
                        }),
              2.0 / 3)
        << k;
  }
}

TEST_P(Rotations, FailOnATinyBudget) {
  const Word s = to_word(family_member("random", 3000, 1, Alphabet::dna));
  const std::size_t right = lmsr_of(s);
  EXPECT_LT(frequency(10,
                      [&](std::uint64_t seed) {
                        return GetParam().run(s, {.seed = seed, .budget = 0.001}).answer == right;
                      }),
            0.5);
}

// At these lengths the tuned profile would read the string, so it is kept from that. At an error of
// 0.18, well above any seen, each check raises a false alarm with probability below 1e-9.
TEST_P(Rotations, KeepTheirBoundInTheTunedProfile) {
  constexpr std::uint64_t runs = 500;
  for (const double advantage : {0.0, detail::tuned_profile().reading_advantage}) {
    const detail::Profile profile = searching_profile(advantage);
    for (const char* family : {"periodic-with-defects", "fibonacci", "one-letter", "binary"}) {
      const Word s = to_word(family_member(family, 200, 3));
      const std::size_t right = lmsr_of(s);
      EXPECT_GE(frequency(runs,
                          [&](std::uint64_t seed) {
                            detail::Sampler sampler(seed);
                            Machine m(sampler, profile);
                            return GetParam().text(m, Text(m, s), detail::bounded_error).count() ==
                                   right;
                          }),
                2.0 / 3)
          << family;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(
    Success, Rotations,
    testing::Values(Rotation{"basic", quantum::basic_rotation, algorithms::basic_lmsr},
                    Rotation{"improved", quantum::improved_rotation, algorithms::improved_lmsr},
                    Rotation{"doubling", quantum::doubling_rotation, algorithms::doubling_lmsr},
                    Rotation{"tournament", quantum::tournament_rotation,
                             algorithms::tournament_lmsr}),
    [](const auto& each) { return each.param.name; });

TEST(Success, SamplingComparisonAndPeriod) {
  for (const std::size_t n : {0U, 1U, 2U, 7U, 90U}) {
    for (const Word& s : hard_strings(n, 1)) {
      Word t = s;
      if (!t.empty()) t[t.size() * 2 / 3] ^= 1;
      expect_reliable(text(s), [&](const Options& o) {
        return detail::expected::is_sample(s, quantum::deterministic_sample(s, o).answer);
      });
      expect_reliable(text(s), [&](const Options& o) {
        return quantum::compare(s, t, o).answer == compare(s, t);
      });
      expect_reliable(text(s),
                      [&](const Options& o) { return quantum::compare(s, s, o).answer == 0; });
      expect_reliable(text(s),
                      [&](const Options& o) { return quantum::period(s, o).answer == period(s); });
    }
  }
}

TEST(Success, Matching) {
  for (const Word& s : hard_strings(200, 1)) {
    for (const std::size_t m : {0U, 1U, 9U, 40U}) {
      const WordView end = WordView(s).last(m);
      Word near_miss(end.begin(), end.end());
      if (m > 0) near_miss.back() = '#';
      for (const WordView p : {end, WordView(near_miss)}) {
        expect_reliable(text(s), [&](const Options& o) {
          return quantum::first_occurrence(s, p, o).answer == first_occurrence(s, p);
        });
      }
    }
  }
  EXPECT_EQ(quantum::first_occurrence(to_word("a"), to_word("aa")).answer, std::nullopt);
}

TEST(Success, TreesOfEveryKind) {
  detail::Random random(1);
  const std::vector<std::vector<Level>> kinds{
      {Level::minimum(), Level::maximum()},
      {Level::all(), Level::any()},
      {Level::maximum(), Level::any([](Symbol x) { return x < 2; }), Level::minimum()}};
  for (const std::vector<std::size_t>& widths :
       std::vector<std::vector<std::size_t>>{{}, {30}, {12, 12}, {5, 4, 3}, {2, 2, 2, 2, 2}}) {
    for (const std::vector<Level>& levels : kinds) {
      for (const std::size_t values : {2U, 9U}) {
        Tree tree = Tree::grid(
            widths, [&](auto /*path*/) { return static_cast<Symbol>(random.below(values)); });
        if (values == 9 && !widths.empty()) tree.children.back().children.clear();  // Ragged.
        expect_reliable("a tree", [&](const Options& o) {
          return quantum::evaluate(tree, levels, o).answer == evaluate(tree, levels);
        });
      }
    }
  }
}

TEST(Success, Benzenoids) {
  std::vector<std::string> codes{"6", "55", "1535", "512523", "333333"};
  for (const Word& turns : hard_strings(40, 1)) codes.push_back(detail::benzenoid_chain(turns));
  for (const std::string& digits : codes) {
    const BoundaryCode code(digits);
    expect_reliable(digits, [&](const Options& o) {
      return quantum::canonical_code(code, o).answer == canonical_code(code);
    });
  }
}

TEST(Success, CyclesWithNoPairOnePairAndMany) {
  constexpr std::uint64_t runs = 60;
  for (const std::size_t count : {1U, 5U, 70U}) {
    for (const std::size_t distinct :
         {count, count - count / 70 - count / 5 % 2, count / 2 + 1, std::size_t{1}}) {
      std::vector<Word> cycles;
      for (std::size_t i = 0; i < count; ++i) {
        Word cycle(count == 5 ? 18 : 6, 1000);
        cycle[i % cycle.size()] = static_cast<Symbol>(i % distinct);
        cycles.push_back(cycle);
      }
      cycles.emplace_back(3, 1000);
      const bool any = equal_cycles(cycles).has_value();
      EXPECT_GE(frequency(runs,
                          [&](std::uint64_t seed) {
                            const auto pair = quantum::equal_cycles(cycles, {.seed = seed}).answer;
                            return pair ? pair->first < pair->second &&
                                              pair->first % distinct == pair->second % distinct
                                        : !any;
                          }),
                2.0 / 3)
          << count << ' ' << distinct;
    }
  }
}

/// With ties, which are the hardest case for the bound on misses.
Word values_to_search(std::size_t n, bool tied) {
  Word values(n, 1);
  if (!tied) std::iota(values.begin(), values.end(), 1);
  values[n / 3] = 0;
  return values;
}

TEST(Success, MinimumOnANoisyComparator) {
  for (const std::size_t n : {1U, 2U, 3U, 200U}) {
    for (const bool tied : {false, true}) {
      const Word values = values_to_search(n, tied);
      EXPECT_GE(frequency(300,
                          [&](std::uint64_t seed) {
                            return quantum::minimum(values, 0.33, {.seed = seed}).answer == n / 3;
                          }),
                2.0 / 3);
    }
  }
}

// Erratum E1: as printed, Algorithm 2 stops only when it has a wrong answer.
// At an error of 0.01, more than 50 of 2,000 runs fail with probability below 1e-8.
TEST(Success, TheAmplifiedRoutinesMeetTheirError) {
  const Word values = values_to_search(100, true);
  for (const Profile profile : {Profile::paper, Profile::tuned}) {
    for (const double noise : {0.0, 0.33}) {
      const auto options = [&](std::uint64_t seed) {
        return Options{.seed = seed, .profile = profile, .error = 0.01};
      };
      EXPECT_GE(frequency(2000,
                          [&](std::uint64_t seed) {
                            return quantum::minimum(values, noise, options(seed)).answer == 33;
                          }),
                0.975);
      for (const std::size_t solutions : {0U, 1U, 9U}) {
        quantum::SearchSpace space{
            .size = 200, .marked = std::vector<std::size_t>(solutions), .noise = noise};
        std::iota(space.marked.begin(), space.marked.end(), 0);
        EXPECT_GE(frequency(2000,
                            [&](std::uint64_t seed) {
                              const Position found = quantum::search(space, options(seed)).answer;
                              return found ? *found < solutions : solutions == 0;
                            }),
                  0.975);
      }
    }
  }
}

// Erratum E1 again: after a right first attempt, one empty search must end the loop.
TEST(Success, Algorithm2RepeatsExactlyWhileItFindsASmallerElement) {
  const Word values = values_to_search(400, false);
  const auto once = quantum::minimum(values, 0, {.seed = 1});
  const auto amplified = quantum::minimum(values, 0, {.seed = 1, .error = 1e-9});
  ASSERT_EQ(once.answer, 133U);
  EXPECT_EQ(amplified.answer, 133U);
  const double check =
      quantum::cost({.algorithm = quantum::Algorithm::search, .length = 400, .error = 1e-9})
          .queries;
  EXPECT_GT(amplified.queries, once.queries);
  EXPECT_LE(amplified.queries, once.queries + 1.1 * check);
}

/// Rule 4: the bound that the simulator gives a nested routine covers its real failures.
template <class F>
void expect_bound_covers_real_runs(const detail::Profile& profile, const F& is_right) {
  constexpr std::uint64_t runs = 4000;
  detail::Sampler sampler(1);
  Machine m(sampler, profile);
  const double bound = m.circuit([&] { is_right(m); }).error;
  const double wrong = frequency(runs, [&](std::uint64_t) { return !is_right(m); });
  EXPECT_LE(wrong, bound + margin(runs));
  EXPECT_LE(bound, detail::bounded_error);
  std::cout << (profile.tuned ? "tuned" : "paper") << ": wrong " << wrong << ", bound " << bound
            << '\n';
}

TEST(Success, NestedRoutinesFailNoMoreOftenThanTheirBound) {
  detail::Profile searching = detail::tuned_profile();
  searching.reading_advantage = 0;
  const Word tied = values_to_search(150, true);
  const Word distinct = values_to_search(150, false);
  const Word ones(150, 1);
  const Word pattern = to_word("aaabaaabaaab");
  const Word haystack = to_word("baaabaaabaaabaaab");
  for (const detail::Profile& profile : {detail::paper_profile(), searching}) {
    for (const Word& values : {tied, distinct}) {
      for (const double noise : {0.0, 0.1}) {
        expect_bound_covers_real_runs(profile, [&](Machine& m) {
          return least_value(m, Text(m, values), noise, detail::bounded_error) == 50;
        });
      }
    }
    expect_bound_covers_real_runs(profile, [&](Machine& m) {
      return algorithms::compare(m, Text(m, tied), Text(m, ones), detail::bounded_error) < 0;
    });
    expect_bound_covers_real_runs(profile, [&](Machine& m) {
      const algorithms::Pattern p{Text(m, pattern), {0, 1, {7}, {'b'}}, 4};
      return algorithms::leftmost_match(m, Text(m, haystack), p, {0, 6, 6},
                                        detail::bounded_error) == detail::Found(1);
    });
  }
}

}  // namespace
}  // namespace lmsr::test
