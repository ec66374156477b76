// The rules of simulation in docs/simulation.md.
#include "lmsr/quantum.hpp"
#include "quantum/algorithms/paper/compare.hpp"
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
