// The installed specification, on plain values.
#include <gmock/gmock.h>

#include "lmsr/spec.hpp"

namespace {

namespace spec = lmsr::spec;

TEST(PlainSpecification, TakesTextAndWords) {
  EXPECT_EQ(spec::lmsr("mississippi"), 10U);
  EXPECT_EQ(spec::lmsr(std::string("a\xC3\xA9")), 0U);
  EXPECT_EQ(spec::lmsr(lmsr::Word{3, -1, 3, -1}), 1U);
  EXPECT_EQ(spec::lmsr(""), 0U);
  EXPECT_EQ(spec::period("abaab"), 3U);
  EXPECT_EQ(spec::first_occurrence("mississippi", "ssi"), 2U);
  EXPECT_EQ(spec::first_occurrence("abc", "ca"), std::nullopt);
}

TEST(PlainSpecification, TellsRightAnswersFromWrongOnes) {
  EXPECT_TRUE(spec::is_lmsr("baba", 1));
  EXPECT_FALSE(spec::is_lmsr("baba", 3));
  EXPECT_FALSE(spec::is_lmsr("ba", -1));
  EXPECT_TRUE(spec::is_scr("baca", "abac"));
  EXPECT_FALSE(spec::is_scr("baca", "acab"));
  EXPECT_TRUE(spec::less("ab", "abc"));
  EXPECT_FALSE(spec::less("b", "abc"));
  EXPECT_TRUE(spec::is_sample("ababab", {.delta = 1, .checkpoints = {2}}));
  EXPECT_FALSE(spec::is_sample("ababab", {.delta = 1, .checkpoints = {1}}));
  EXPECT_TRUE(spec::is_lyndon_factorization("banana", {0, 1, 3, 5}));
  EXPECT_FALSE(spec::is_lyndon_factorization("banana", {0, 1, 3, 5, SIZE_MAX}));
}

}  // namespace
