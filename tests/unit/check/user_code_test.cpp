// lmsr::verify::rotation, on functions as people write them.
#include <gmock/gmock.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <limits>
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
  EXPECT_THAT(after_a_fall([](const String& s) { static_cast<void>(s[3]); }),
              fails_on("ba", "index 3 of 2"));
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
}

TEST(UserCode, ALoopThatOnlyTheClockEndsHasNoVerdict) {
  const auto spun = after_a_fall([](const String&) {
    for (const volatile bool spins = true; spins;) {
    }
  });
  EXPECT_FALSE(spun.holds());
  EXPECT_FALSE(spun.counterexample);
  EXPECT_THAT(spun.reason, HasSubstr("time-out: a call does not end"));
}

/// The first offset k for which is_less(twice, k, best) never holds of a later one.
auto by_pairs(auto is_less) {
  return [=](const auto& s) {
    const auto twice = s + s;
    std::size_t best = 0;
    for (std::size_t k = 1; k < s.size(); ++k) {
      if (is_less(twice, k, best, s.size())) best = k;
    }
    return best;
  };
}

/// The same text is wrong on the counterexample as a std::string.
void expect_really_wrong(const auto& function, const std::string& reason) {
  const auto result = rotation(function, {.bound = 5});
  EXPECT_THAT(result.reason, HasSubstr(reason));
  ASSERT_TRUE(result.counterexample) << result;
  EXPECT_NE(function(*result.counterexample), lmsr::spec::lmsr(*result.counterexample)) << result;
}

TEST(UserCode, WhatIsWrongOnARealStringFails) {
  using Size = std::size_t;
  expect_really_wrong(by_pairs([](auto& d, Size k, Size best, Size n) {
                        return d.compare(k, n, d, best, n) == -1;
                      }),
                      "returns 0");
  expect_really_wrong(by_pairs([](auto& d, Size k, Size best, Size n) {
                        return static_cast<signed char>(d.compare(k, n, d, best, n)) < 0;
                      }),
                      "returns");
  // Distinct symbols never tie, and always ascend.
  expect_really_wrong(
      [](const auto& s) {
        return s.size() == 4 && std::memcmp(&s[0], &s[2], 2) == 0 ? 3 : contest(s);
      },
      "returns 3");
  expect_really_wrong(
      [](const auto& s) {
        return s.size() == 5 && std::memcmp(&s[4], &s[0], 1) < 0 ? 0 : contest(s);
      },
      "returns 0");
  const auto mixed = by_pairs([](auto& d, Size k, Size best, Size n) {
    return d[k] < d[best] || (d[k] == d[best] && d.substr(k, n) < d.substr(best, n));
  });
  if (std::is_signed_v<char>) expect_really_wrong(mixed, "returns");
}

TEST(UserCode, IteratorsAndReferencesMustBeGood) {
  EXPECT_THAT(rotation([](const String& s) {
                const String copy = s;  // NOLINT(*-unnecessary-copy-*)
                return copy.begin() + std::ssize(s.substr(0, contest(s))) - s.begin();
              }),
              fails_on("a", "different strings"));
  EXPECT_THAT(after_a_fall([](const String& s) { static_cast<void>(s.end() == (s + s).end()); }),
              fails_on("ba", "different strings"));
  EXPECT_THAT(rotation([](String s) {
                const auto first = s.begin();
                const std::size_t k = contest(s);
                s += s;
                return *first == s[0] ? k : 0;
              }),
              fails_on("a", "iterator of a string that has since grown"));
  EXPECT_THAT(rotation([](String s) {
                const auto& first = s[0];
                const std::size_t k = contest(s);
                s.push_back(first);
                return first == s[0] ? k : 0;
              }),
              fails_on("a", "reference into a string"));
  EXPECT_THAT(rotation(
                  [](String s) {
                    const std::size_t k = contest(s);
                    s.reserve(2 * s.size());
                    const auto first = s.begin();
                    s += s;
                    return *first == s[0] ? k : 0;
                  },
                  {.bound = 4}),
              Holds());
}

TEST(UserCode, StateThatOutlivesACallIsFound) {
  const auto result = rotation(
      [](const String& s) {
        static std::size_t longest = 0;
        longest = std::max(longest, s.size());
        return s.size() + 3 < longest ? 0 : contest(s);
      },
      {.bound = 6});
  EXPECT_THAT(result.reason, HasSubstr("keeps state"));
  EXPECT_THAT(result.counterexample, testing::Optional(testing::SizeIs(2)));
}

auto holds_with(const std::string& caveat) {
  return testing::AllOf(
      testing::Property(&lmsr::verify::Result::holds, true),
      testing::Field(&lmsr::verify::Result::caveats, testing::ElementsAre(HasSubstr(caveat))));
}

TEST(UserCode, WhatIsRightOnARealStringHoldsAndSaysWhatItAssumes) {
  using Size = std::size_t;
  using T = String::value_type;
  const lmsr::verify::Options options{.bound = 5};
  EXPECT_THAT(rotation(by_pairs([](auto& d, Size k, Size best, Size n) {
                         return std::memcmp(&d[k], &d[best], n) < 0;
                       }),
                       options),
              holds_with("more than compare"));
  EXPECT_THAT(rotation(by_pairs([](auto& d, Size k, Size best, Size n) {
                         return std::strncmp(reinterpret_cast<const char*>(d.c_str() + k),
                                             reinterpret_cast<const char*>(d.c_str() + best),
                                             n) < 0;
                       }),
                       options),
              holds_with("more than compare"));
  for (const T sentinel : {T(0), std::numeric_limits<T>::max()}) {
    const auto until_it = [=](auto& d, Size k, Size best, Size n) {
      const String a = d.substr(k, n) + sentinel;
      Size i = 0;
      while (a[i] != sentinel && a[i] == d[best + i]) ++i;
      return a[i] != sentinel && a[i] < d[best + i];
    };
    EXPECT_THAT(rotation(by_pairs(until_it), options), holds_with("sentinel"));
  }
  EXPECT_THAT(rotation(
                  [](const String& s) {
                    return s[s.size()] < s[0] && s[0] < std::numeric_limits<T>::max() ? contest(s)
                                                                                      : s.size();
                  },
                  options),
              holds_with("sentinel"));
  const auto by_pointers = rotation(
      [](const String& s) {
        const String d = s + s;
        // NOLINTNEXTLINE(*-data-pointer): users write this.
        return static_cast<std::size_t>(&d[d.size()] - &d[0]) == d.size() ? contest(s) : s.size();
      },
      options);
  EXPECT_TRUE(by_pointers.holds() && by_pointers.caveats.empty()) << by_pointers;
  // Signed throughout, though it tests equality as a string does.
  EXPECT_THAT(rotation([](const String& s) { return s.compare(s) == 0 ? contest(s) : 0; }, options),
              Holds());
}

TEST(UserCode, AConstantThatCouldBeALetterIsUndecided) {
  for (const String::value_type c : {String::value_type('$'), String::value_type()}) {
    const auto result = rotation([=](const String& s) { return s[0] == c ? 0 : contest(s); });
    EXPECT_FALSE(result.holds() || result.counterexample) << result;
  }
}

/// Moves characters about with every member, and ends where it began.
auto shuffled(auto s) {
  using S = decltype(s);
  const std::size_t n = s.size();
  S t(n, ' ');
  for (std::size_t i = 0; i < n; ++i) t.at(i) = s[i];
  t.append(s).append(s, n / 2, 1).append(2, s.back()).append(s.begin(), s.end());
  t.insert(1, s).insert(0, 3, s.front()).erase(0, 3).erase(1, n);
  t.erase(t.insert(t.begin() + 1, s[0]));
  const auto at = t.insert(t.end() - 1, s.begin(), s.end());
  t.erase(at, at + 1);
  t.resize(t.size() + 2);
  t.resize(n + 1);
  t.pop_back();
  return t;
}

TEST(UserCode, TheMembersDoWhatThoseOfAStringDo) {
  EXPECT_EQ(shuffled(std::string("abcde")), "abcde");
  EXPECT_THAT(rotation([](const String& s) { return naive(shuffled(s)); }, {.bound = 4}), Holds());
  EXPECT_THAT(rotation([](String s) { return s.erase(s.end()) - s.begin(); }),
              fails_on("a", "out of range"));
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
