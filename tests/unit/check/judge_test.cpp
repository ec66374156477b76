// How an answer is judged and shown.
#include "check/judge.hpp"
#include "check/display.hpp"
#include "check/sequential_test.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

TEST(Judge, NamesEachKindOfAnswer) {
  const auto kind = [](CheckOptions options, std::string_view s, std::string_view answer) {
    return detail::Judge(options)
        .fault_in({to_word(s), to_word("b"), ""}, answer)
        .value_or("right");
  };
  EXPECT_EQ(kind({}, "baba", " 1\r"), "right");
  EXPECT_EQ(kind({}, "baba", "abab"), "right");
  EXPECT_EQ(kind({}, "21", "12"), "right");
  EXPECT_EQ(kind({}, "baba", "3"), "not-smallest-offset");
  EXPECT_EQ(kind({.ties = Ties::any}, "baba", "3"), "right");
  EXPECT_EQ(kind({.ties = Ties::any}, "baba", "2"), "wrong-rotation");
  EXPECT_EQ(kind({}, "baba", "baba"), "wrong-rotation");
  for (const char* answer : {"4", "-1", "99999999999999999999"})
    EXPECT_EQ(kind({}, "baba", answer), "out-of-range");
  for (const char* answer : {"", "1.0", "1 1", "one!"})
    EXPECT_EQ(kind({}, "baba", answer), "malformed-output");
  EXPECT_EQ(kind({.answer = AnswerForm::rotation}, "baba", "1"), "malformed-output");
  EXPECT_EQ(kind({.answer = AnswerForm::rotation, .alphabet = Alphabet::unicode}, "b", "\xFF"),
            "malformed-output");
  for (const char* none : {"none", "None", "null", "-1", "0"})
    EXPECT_EQ(kind({.problem = Problem::period}, "ab", none), "right");
  EXPECT_EQ(kind({.problem = Problem::period}, "ab", "2"), "wrong-answer");
  EXPECT_EQ(kind({.problem = Problem::match}, "a", "0"), "wrong-answer");
  EXPECT_EQ(kind({.problem = Problem::match}, "ab", "3"), "out-of-range");
  EXPECT_EQ(kind({.problem = Problem::sample}, "ababab", "(1; 2, 3)"), "right");
  EXPECT_EQ(kind({.problem = Problem::sample}, "ababab", "1 1"), "invalid-sample");
  EXPECT_EQ(kind({.problem = Problem::sample}, "ababab", "1 -1"), "out-of-range");
  EXPECT_EQ(kind({.problem = Problem::sample}, "ababab", "()"), "malformed-output");
  for (const char* starts : {"0 1 3 5", "0 1 3 5 6", "[0, 1, 3, 5]"})
    EXPECT_EQ(kind({.problem = Problem::lyndon}, "banana", starts), "right");
  EXPECT_EQ(kind({.problem = Problem::lyndon, .base = 1}, "banana", "1 2 4 6 7"), "right");
  EXPECT_EQ(kind({.problem = Problem::lyndon}, "banana", "0 1 5"), "wrong-answer");
  EXPECT_EQ(kind({.problem = Problem::lyndon}, "banana", "0 1 3 5 6 6"), "wrong-answer");
  EXPECT_EQ(kind({.problem = Problem::lyndon}, "banana", "0 7"), "out-of-range");
  EXPECT_EQ(kind({.base = 1}, "baba", "0"), "out-of-range");
  EXPECT_EQ(kind({.problem = Problem::match, .base = 1}, "ab", "2"), "right");
  EXPECT_EQ(kind({.problem = Problem::match, .base = 1}, "aa", "0"), "right");
  EXPECT_EQ(kind({.symmetry = Symmetry::reverse}, "acb", "abc"), "right");
  EXPECT_EQ(
      kind({.alphabet = Alphabet::iupac, .symmetry = Symmetry::reverse_complement}, "TYN", "ANR"),
      "right");
  EXPECT_EQ(kind({.problem = Problem::benzenoid}, "55", "5x"), "malformed-output");
}

TEST(Check, TheSequentialTestKeepsBothItsErrorRates) {
  constexpr std::uint64_t runs = 4000;
  detail::Random random(1);
  const auto convictions = [&](double chance) {
    return frequency(runs, [&](std::uint64_t) {
      detail::SequentialTest test(0.05);
      while (test.decision() == detail::SequentialTest::Decision::none)
        test.observe(random.chance(chance));
      return test.decision() == detail::SequentialTest::Decision::convicted;
    });
  };
  EXPECT_LE(convictions(2.0 / 3), 0.05 + margin(runs));
  EXPECT_GE(convictions(0.5), 0.98 - margin(runs));
}

TEST(Display, ShowsLongInputsCompactly) {
  EXPECT_EQ(detail::compact(std::string(129, 'a') + "ba"), "a^129 b a");
  EXPECT_EQ(detail::compact("c" + std::string(50, 'x') + "hello"), "c x^50 hello");
  std::string periodic;
  for (int i = 0; i < 30; ++i) periodic += "a\xC3\xA9";
  EXPECT_EQ(detail::compact(periodic), "(a\xC3\xA9)^30");
  EXPECT_EQ(detail::compact("a\tb\x1b\xFF"), "a\\tb\\x1b\\xff");
  EXPECT_THAT(detail::compact(family_member("random", 5000, 0)),
              testing::EndsWith("... (5000 characters)"));
}

}  // namespace
}  // namespace lmsr::test
