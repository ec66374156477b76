// The simulator's own tools.
#include "quantum/simulator/audit.hpp"
#include "quantum/simulator/mismatch_finder.hpp"
#include "quantum/simulator/sampler.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

using detail::Index;
using detail::Machine;
using detail::Oracle;
using detail::Text;

TEST(Spectrum, KeepsEveryIndexWithItsLevelHoweverManyThereAre) {
  const auto acceptance = [](std::size_t i) { return static_cast<double>(i % 300) / 300; };
  const detail::Spectrum spectrum(900, acceptance);
  ASSERT_EQ(spectrum.levels().size(), 300U);
  for (std::size_t i = 0; i < 900; ++i) {
    EXPECT_EQ(spectrum.acceptance(i), acceptance(i));
    EXPECT_EQ(spectrum.member(i % 300, i / 300), i);
  }
}

TEST(MismatchFinder, EqualsAPlainScan) {
  detail::Sampler sampler(1);
  Machine m(sampler, detail::paper_profile());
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

TEST(Audit, CatchesWorkThatTheWorstCaseDoesNotCount) {
  const Word word = to_word("abc");
  detail::Random random(0);
  detail::Audit audit(random);
  Machine m(audit, detail::paper_profile());
  const Text s(m, word);
  EXPECT_THROW(m.exists(Oracle(3, [&](Index i) { return s[i] == 'b' && s[i + 1] == 'x'; }), 0.1),
               std::logic_error);
}

}  // namespace
}  // namespace lmsr::test
