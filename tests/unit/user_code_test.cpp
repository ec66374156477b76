// lmsr::verify::rotation, on functions as people write them.
#include <gmock/gmock.h>

#include <algorithm>
#include <cstdlib>
#include <vector>

#include "lmsr/rotation.hpp"
#include "lmsr/spec.hpp"
#include "lmsr/verify.hpp"

namespace {

using lmsr::verify::Holds;
using lmsr::verify::rotation;
using lmsr::verify::String;
using testing::HasSubstr;

/// Duval's algorithm in contest style. It looks at `reach` copies of the string.
auto contest(auto s, std::size_t reach = 2) {
  const std::size_t n = s.length();
  s += s;
  std::size_t start = 0;
  for (std::size_t i = 0; i < n;) {
    start = i;
    std::size_t j = i + 1;
    std::size_t k = i;
    for (; j < reach * n && s[k] <= s[j]; ++j) k = s[k] < s[j] ? i : k + 1;
    while (i <= k) i += j - k;
  }
  return start;
}

auto naive(const auto& s) {
  auto best = s;
  for (std::size_t k = 1; k < s.size(); ++k) best = std::min(best, s.substr(k) + s.substr(0, k));
  return best;
}

/// The last of the offsets that tie.
std::size_t last_on_ties(const String& s) {
  const String twice = s + s;
  std::size_t best = 0;
  for (std::size_t k = 1; k < s.size(); ++k) {
    if (twice.compare(k, s.size(), twice, best, s.size()) <= 0) best = k;
  }
  return best;
}

String by_iterators(String s) {
  String best = s;
  for (std::size_t k = 1; k < s.size(); ++k) {
    std::ranges::rotate(s, s.begin() + 1);
    if (std::ranges::lexicographical_compare(s, best)) best = s;
  }
  return best;
}

auto fails_on(const std::string& counterexample, const std::string& reason) {
  return testing::AllOf(testing::Field(&lmsr::verify::Result::counterexample, counterexample),
                        testing::Field(&lmsr::verify::Result::reason, HasSubstr(reason)),
                        testing::Property(&lmsr::verify::Result::holds, false));
}

TEST(UserCode, RightFunctionsHold) {
  const auto result = rotation([](const auto& s) { return contest(s); }, {.bound = 7});
  EXPECT_TRUE(result.holds()) << result;
  EXPECT_EQ(result.checked, 7U);
  EXPECT_EQ(result.counterexample, std::nullopt);
  EXPECT_THAT(rotation([](const auto& s) { return naive(s); }, {.bound = 5}), Holds());
  EXPECT_THAT(rotation(&by_iterators, {.bound = 5}), Holds());
  EXPECT_THAT(rotation([](auto s) { return lmsr::booth(s); }, {.bound = 5}), Holds());
}

TEST(UserCode, AWrongAnswerHasAShortestCounterexampleThatFailsOnARealString) {
  const auto result = rotation([](const auto& s) { return contest(s, 1); });
  const std::string shortest = result.counterexample.value();
  EXPECT_EQ(shortest.size(), 4U);
  EXPECT_TRUE(
      lmsr::check([](const std::string& s) { return contest(s, 1); }, {.max_length = 3}).passed());
  EXPECT_NE(contest(shortest, 1), lmsr::spec::lmsr(shortest));
  EXPECT_THAT(rotation([](const auto& s) { return s; }),
              fails_on("ba", "returns ba, where the least rotation is ab"));
  EXPECT_THAT(rotation([](const auto& s) { return s + s; }), fails_on("a", "length 2"));
  EXPECT_THAT(rotation([](const auto&) { return -1; }), fails_on("a", "returns -1"));
}

TEST(UserCode, AFaultOnOneOrderingOfSixIsFound) {
  const auto rare = [](const String& s) {
    const bool falls =
        s.size() == 6 && std::ranges::adjacent_find(s, std::less_equal<>()) == s.end();
    return falls ? 0 : contest(s);
  };
  EXPECT_THAT(rotation(rare), fails_on("fedcba", "returns 0"));
}

TEST(UserCode, TiesMayGoEitherWayIfAsked) {
  EXPECT_THAT(rotation(last_on_ties), fails_on("aa", "returns 1"));
  EXPECT_THAT(rotation(&last_on_ties, {.bound = 5, .ties = lmsr::Ties::any}), Holds());
  EXPECT_THAT(rotation([](const auto&) { return 0; }, {.ties = lmsr::Ties::any}),
              testing::Not(Holds()));
}

/// Misbehaves only if the string starts with a fall.
auto after_a_fall(void (*misbehave)(const String&)) {
  return rotation([&](const String& s) {
    if (s.size() > 1 && s[1] < s[0]) misbehave(s);
    return contest(s);
  });
}

TEST(UserCode, MisbehaviourIsACounterexampleWithItsReason) {
  EXPECT_THAT(after_a_fall([](const String& s) { static_cast<void>(s[2]); }),
              fails_on("ba", "index 2 of 2"));
  EXPECT_THAT(after_a_fall([](const String& s) { static_cast<void>(*(s.begin() - 1)); }),
              fails_on("ba", "index -1"));
  EXPECT_THAT(after_a_fall([](const String& s) { static_cast<void>(s.substr(3)); }),
              fails_on("ba", "out of range"));
  EXPECT_THAT(after_a_fall([](const String&) { throw std::runtime_error("oops"); }),
              fails_on("ba", "oops"));
  EXPECT_THAT(after_a_fall([](const String&) { std::abort(); }), fails_on("ba", "crashes"));
  EXPECT_THAT(after_a_fall([](const String&) { std::_Exit(0); }),
              fails_on("ba", "ends the process"));
}

TEST(UserCode, ALoopThatDoesNotEndIsACounterexample) {
  EXPECT_THAT(after_a_fall([](const String& s) {
                while (s[1] < s[0]) {
                }
              }),
              fails_on("ba", "does not end"));
  EXPECT_THAT(after_a_fall([](const String&) {
                for (const volatile bool spins = true; spins;) {
                }
              }),
              fails_on("ba", "does not end"));
}

TEST(UserCode, NeitherATimeOutNorAFunctionWithAMemoryHolds) {
  const auto hurried =
      rotation([](const auto& s) { return contest(s); }, {.bound = 16, .timeout = 0.2});
  EXPECT_FALSE(hurried.holds() || hurried.counterexample);
  EXPECT_EQ(hurried.reason, "time-out");
  int calls = 0;
  const auto moody = rotation([&](const String& s) {
    return s.size() == 3 && ++calls > 1 && s[2] < s[1] ? contest(s) : lmsr::two_pointer(s);
  });
  EXPECT_FALSE(moody.holds());
  EXPECT_THAT(moody.reason, HasSubstr("does not do the same"));
  EXPECT_THROW(static_cast<void>(rotation(last_on_ties, {.bound = 17})), std::invalid_argument);
}

}  // namespace
