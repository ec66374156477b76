// The rules of simulation in docs/simulation.md.
#include "lmsr/quantum.hpp"
#include "quantum/algorithms/compare.hpp"
#include "quantum/algorithms/matching.hpp"
#include "quantum/algorithms/rotation.hpp"
#include "quantum/algorithms/tournament.hpp"
#include "quantum/simulator/audit.hpp"
#include "quantum/simulator/mismatch_finder.hpp"
#include "quantum/simulator/sampler.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

namespace algorithms = detail::quantum;
using detail::Found;
using detail::Index;
using detail::Machine;
using detail::Oracle;
using detail::Text;

template <class T>
concept ShowsItsTape =
    requires(T text) { text.tape_; } || std::ranges::range<T> || requires(T text) { text.data(); };
template <class T>
concept CanBeCalled = requires(T oracle) { oracle.test_; } || std::invocable<T, Index>;
static_assert(!ShowsItsTape<Text>, "rule 1: a text's characters can only be read for a price");
static_assert(!CanBeCalled<Oracle>, "rule 2: only the machine evaluates an oracle");

class Rules : public testing::Test {
 protected:
  [[nodiscard]] double paid() const { return sampler.bill().queries; }

  const Word word = to_word("abracadabra");
  detail::Sampler sampler{1};
  Machine m{sampler, detail::paper_profile()};
  const Text s{m, word};
};

TEST_F(Rules, EachReadIsCounted) {
  EXPECT_EQ(s[1], 'b');
  EXPECT_EQ(s.substring(9, 4)[3], 'b');
  EXPECT_EQ(s[-1], 'a');
  EXPECT_TRUE(s.less(0, 1));
  EXPECT_EQ(paid(), 4);
  EXPECT_EQ(s.substring(10, 3).read_all(), to_word("aab"));
  EXPECT_EQ(paid(), 7);
}

TEST_F(Rules, MemorizingFreesOnlyWhatItPaidFor) {
  const Text known = s.substring(2, 3).memorized();
  EXPECT_EQ(known[0] + known[2], 'r' + 'c');
  EXPECT_EQ(paid(), 3);
  EXPECT_EQ(known[3] + known[-1], 'a' + 'b');
  EXPECT_EQ(paid(), 5);
}

TEST_F(Rules, CostingARoutineShowsNothingOfTheInput) {
  detail::Character seen = -1;
  EXPECT_EQ(m.circuit([&] { seen = s[0] + std::ssize(s.read_all()); }).queries, 12);
  EXPECT_EQ(seen, 0);
  EXPECT_EQ(paid(), 0);
}

TEST_F(Rules, ACallInSuperpositionCostsItsWholeCircuitTwice) {
  // Only index 0 needs its second read, but every call pays for it.
  const Oracle x(11, [&](Index i) { return !m.shortcut(s[i] != 'a' || i > 0) && s[i + 1] == 'b'; });
  detail::Budget budget = m.budget(100);
  m.search(x, detail::grover_plan(11, 3), budget);
  EXPECT_EQ(paid(), (3 * 2 + 1) * 2);
  EXPECT_FALSE(m.ask(x, 1, 5));
  EXPECT_EQ(paid(), 14 + 5 * 2);
}

TEST(Plans, RoundsCostThreeTimesTheLastAndTheirVotesOnce) {
  const detail::SearchPlan& plan =
      detail::search_plan({.size = 1000, .error = 0.1}, detail::bounded_error, false);
  EXPECT_THAT(std::span(plan.voting.rounds).first(3), testing::ElementsAre(1, 5, 7));
  EXPECT_THAT(std::span(plan.voting.calls).first(3), testing::ElementsAre(1, 8, 31));
}

TEST_F(Rules, AnIntractableRoutinePutsItsWholeBoundOnTheWrongAnswer) {
  const Oracle x(11, [&](Index i) {
    return algorithms::compare(m, s.substring(i, 4), s.substring(0, 4), 0.1) < 0;
  });
  const double bound = m.shape(x).error;
  EXPECT_GT(bound, 0.001);
  EXPECT_DOUBLE_EQ(sampler.acceptance(x, 10), 1 - bound);
  EXPECT_DOUBLE_EQ(sampler.acceptance(x, 1), bound);
}

TEST_F(Rules, ANestedRoutinesOwnChoicesShowInItsOutcomes) {
  const Oracle x(2000, [&](Index /*i*/) {
    return m.search(Oracle(2, [](Index) { return true; }), 1e-9) == Found(0);
  });
  const detail::Spectrum& spectrum = sampler.spectrum(x);
  double mean = 0;
  for (std::size_t i = 0; i < 2000; ++i) mean += spectrum.acceptance(i) / 2000;
  EXPECT_NEAR(mean, 0.5, margin(2000));
  EXPECT_GT(spectrum.levels().size(), 2U);
}

TEST(Spectrum, KeepsEveryIndexWithItsLevelHoweverManyThereAre) {
  const auto acceptance = [](std::size_t i) { return static_cast<double>(i % 300) / 300; };
  const detail::Spectrum spectrum(900, acceptance);
  ASSERT_EQ(spectrum.levels().size(), 300U);
  for (std::size_t i = 0; i < 900; ++i) {
    EXPECT_EQ(spectrum.acceptance(i), acceptance(i));
    EXPECT_EQ(spectrum.member(i % 300, i / 300), i);
  }
}

TEST(Audit, CatchesWorkThatTheWorstCaseDoesNotCount) {
  const Word word = to_word("abc");
  detail::Random random(0);
  detail::Audit audit(random);
  Machine m(audit, detail::paper_profile());
  const Text s(m, word);
  EXPECT_THROW(m.exists(Oracle(3, [&](Index i) { return s[i] == 'b' && s[i + 1] == 'x'; }), 0.1),
               std::logic_error);
}

/// Gives measurements that do not depend on the input. If it `evaluates`, it first calls each
/// oracle at every index, as the sampler does, and throws the results away.
class Scripted final : public detail::Interpreter {
 public:
  explicit Scripted(bool evaluates) : evaluates_(evaluates) {}

  using Interpreter::search;
  Index uniform(Index count) override { return random_.below(count.count()); }
  bool ask(const Oracle& oracle, Index i, int /*votes*/) override {
    evaluate(oracle, i, i + 1);
    return random_.chance(0.8);
  }
  Found search(const Oracle& oracle, const detail::SearchPlan& /*plan*/,
               detail::Budget& /*budget*/) override {
    evaluate(oracle, 0, oracle.size());
    return random_.chance(0.3) ? Found(uniform(oracle.size())) : std::nullopt;
  }
  std::optional<detail::Pair> walk(std::span<const Index> /*items*/, const detail::Walk& /*walk*/,
                                   detail::ItemOrder /*order*/) override {
    return std::nullopt;
  }

 private:
  void evaluate(const Oracle& oracle, Index from, Index to) {
    under(nested_, [&] {
      for (Index i = from; evaluates_ && i < to; ++i) test(oracle, i);
    });
  }

  bool evaluates_;
  detail::Random random_{7};
  detail::Random nested_random_{8};
  detail::ErrorFree nested_{nested_random_};
};

using Routine = Index (*)(Machine&, const Text&, double);

std::vector<Routine> routines_on_a_string() {
  return {algorithms::basic_lmsr, algorithms::improved_lmsr, algorithms::doubling_lmsr,
          [](Machine& m, const Text& s, double error) {
            return algorithms::period(m, s, error).value_or(0);
          }};
}

/// The answer, and the characters that were read outside any oracle.
std::pair<std::size_t, double> run_scripted(Routine algorithm, const Word& word,
                                            const detail::Profile& profile, bool evaluates) {
  Scripted scripted(evaluates);
  Machine m(scripted, profile);
  const std::size_t answer = algorithm(m, Text(m, word), detail::bounded_error).count();
  return {answer, std::as_const(scripted).bill().queries};
}

// With the measurements fixed, an answer can depend only on the characters that were paid for.
TEST(Oracle, AnAlgorithmLearnsNothingButMeasurementsAndCountedReads) {
  for (const Routine algorithm : routines_on_a_string()) {
    for (const char* family : {"random", "binary"}) {
      Word word = to_word(family_member(family, 600, 1));
      const auto run = [&] {
        return run_scripted(algorithm, word, detail::paper_profile(), false);
      };
      const auto [answer, reads] = run();
      ASSERT_LT(reads, 300);
      double influential = 0;
      for (Symbol& c : word) {
        const Symbol old = std::exchange(c, 0);  // Which moves the true answer here.
        influential += run().first != answer ? 1 : 0;
        c = old;
      }
      EXPECT_LE(influential, reads) << family;
    }
  }
}

// An oracle that wrote what it saw to a captured variable would change some answer here.
TEST(Oracle, NothingLeaksWhenTheSimulatorEvaluatesOne) {
  for (const detail::Profile& profile : {detail::paper_profile(), searching_profile()}) {
    // At a test's lengths the tournament pays for more than the whole string, so only this suits
    // it.
    std::vector<Routine> routines = routines_on_a_string();
    routines.push_back(algorithms::tournament_lmsr);
    for (const Routine algorithm : routines) {
      for (const Word& word : hard_strings(70, 1)) {
        EXPECT_EQ(run_scripted(algorithm, word, profile, true),
                  run_scripted(algorithm, word, profile, false))
            << text(word);
      }
    }
  }
}

TEST_F(Rules, TheSimulatorsMismatchTableEqualsAPlainScan) {
  for (const Word& hard : hard_strings(150, 1)) {
    const Text t(m, hard);
    detail::MismatchFinder finder;
    for (const auto& [j, length] : {std::pair(0U, 140U), {77U, 140U}, {5U, 30U}}) {
      for (std::size_t i = 0; i < 3 * hard.size(); ++i) {
        std::size_t k = 0;
        while (k < length && hard[(i + k) % hard.size()] == hard[(j + k) % hard.size()]) ++k;
        ASSERT_EQ(finder.find(t.substring(i, length), t.substring(j, length)).count(), k);
      }
    }
  }
}

TEST(Seeds, FixARunOnEveryPlatform) {
  detail::Random random(5489);
  EXPECT_EQ(random.below(1'000'000),
            14514284786278117030U % 1'000'000);  // The standard's own first output.
  const Word s = to_word(family_member("fibonacci", 300, 1));
  const auto run = quantum::basic_rotation(s, {.seed = 42});
  EXPECT_EQ(run.queries, quantum::basic_rotation(s, {.seed = 42}).queries);
  EXPECT_NE(run.queries, quantum::basic_rotation(s, {.seed = 43}).queries);
  // Pinned: GCC and Clang builds must both give this. A change to a schedule changes it.
  EXPECT_EQ(run.queries, 3402574110);
}

}  // namespace
}  // namespace lmsr::test
