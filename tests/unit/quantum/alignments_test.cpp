// The contract that the claim `tournament` trusts: verify/trusted/code/library/alignments.cpp.
#include "quantum/algorithms/beyond/alignments.hpp"

#include "quantum/simulator/error_free.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test::alignments {
namespace {

using detail::Index;
using detail::Text;
using detail::quantum::Alignments;

/// The text is the 3w - 1 characters from a block's first start, and the pattern occurs at `start`.
/// Whichever true things are learnt of the window, the first occurrence must come out.
void expect_contract(const Word& t, std::size_t start, detail::Choices& choices) {
  detail::ErrorFree interpreter(choices);
  detail::Machine m(interpreter, detail::paper_profile());
  const Index width = (t.size() + 1) / 3;
  const Text pattern = Text(m, t).substring(start, 2 * width);
  const Text window = Text(m, t).substring(width - 1, width + 1);
  Alignments left(m, pattern, width);
  ASSERT_EQ(left.pattern().read_all(), pattern.read_all());
  const Index extra = m.uniform(width + 1);
  left = left.having(extra, window[extra]);
  if (!left.agree() && left.majority().read_all() == window.read_all() && m.coin())
    left = left.having_majority();
  // Each best column rules out a start, so w of them are enough.
  for (Index read = 0; read < width && !left.agree(); ++read) {
    ASSERT_TRUE(0 <= left.best_column() && left.best_column() <= width);
    left = left.having(left.best_column(), window[left.best_column()]);
  }
  ASSERT_TRUE(left.agree());
  Index answer = left.first();
  if (left.are_tied()) {
    const auto [from, step, letters] = left.probe();
    ASSERT_EQ(letters.size(), width - 1);
    Index kept = 0;
    while (kept < width - 1 && window[kept * step + from] == letters[kept]) ++kept;
    answer = left.first_after(kept);
  }
  ASSERT_EQ(answer.count(),
            position(spec::first_occurrence(spec::view(t), spec::view(pattern.read_all()))))
      << text(t) << ' ' << start;
}

TEST(Alignments, MeetTheirContractOnEveryShortText) {
  for (const auto& [letters, widest] : {std::pair("ab", 4U), {"abc", 3U}}) {
    for (std::size_t width = 1; width <= widest; ++width) {
      for (const Word& t : strings(letters, 3 * width - 1, 3 * width - 1)) {
        for (std::size_t start = 0; start < width; ++start) {
          detail::AllChoices choices;
          do ASSERT_NO_FATAL_FAILURE(expect_contract(t, start, choices));
          while (choices.advance());
        }
      }
    }
  }
}

TEST(Alignments, MeetTheirContractOnLongNearPeriodicTexts) {
  detail::Random random(1);
  for (int trial = 0; trial < 3000; ++trial) {
    const std::size_t width = 2 + random.below(trial % 100 == 0 ? 1500 : 60);
    const std::size_t period = 1 + random.below(6);
    Word t(3 * width - 1);
    const auto letter = [&] { return static_cast<Symbol>('a' + random.below(3)); };
    for (std::size_t i = 0; i < t.size(); ++i) t[i] = i < period ? letter() : t[i - period];
    for (std::size_t defects = random.below(4); defects > 0; --defects)
      t[random.below(t.size())] = letter();
    const std::size_t start = random.below(width);
    ASSERT_NO_FATAL_FAILURE(expect_contract(t, start, random));
  }
}

}  // namespace
}  // namespace lmsr::test::alignments
