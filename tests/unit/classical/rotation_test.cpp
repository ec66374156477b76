#include <rapidcheck.h>

#include <bit>
#include <deque>
#include <numeric>

#include "check/expected.hpp"
#include "lmsr/applications.hpp"
#include "lmsr/rotation.hpp"
#include "lmsr/strings.hpp"
#include "lmsr/testing/rapidcheck.hpp"
#include "quantum/runs/measure.hpp"
#include "spec/lemmas/lower_bounds.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

using namespace std::literals;
using detail::random_word;
using testing::Each;
using testing::ElementsAre;

template <class R>
std::vector<std::size_t> every_algorithm(const R& s) {
  return {booth(s), duval(s), two_pointer(s), least_rotation(s)};
}

std::vector<Word> small_strings() {
  std::vector<Word> all = strings("ab", 0, 14);
  for (Word& word : strings("abc", 1, 9)) all.push_back(std::move(word));
  return all;
}

/// Runs a RapidCheck property with a fixed seed.
template <class F>
void holds_for_all(const F& property) {
  rc::detail::TestParams parameters;
  parameters.seed = 1;
  parameters.maxSuccess = 300;
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters);
  EXPECT_TRUE(result.template is<rc::detail::SuccessResult>()) << result;
}

TEST(Specification, GivesTheAnswersWorkedOutByHand) {
  const auto of = [](std::string_view s) { return spec::view(s); };
  const auto sample_at = [](spec::Int delta, std::initializer_list<spec::Int> checkpoints) {
    spec::Sample<spec::Int> sample{delta};
    for (const spec::Int i : checkpoints) sample = sample.with(i, delta);
    return sample;
  };
  EXPECT_EQ(spec::lmsr(of("mississippi")), 10);
  EXPECT_EQ(spec::lmsr(of("baba")), 1);
  EXPECT_FALSE(spec::is_lmsr(of("baba"), 3));
  EXPECT_TRUE(spec::is_scr(of("baca"), of("abac")));
  EXPECT_FALSE(spec::is_scr(of("baca"), of("acab")));
  EXPECT_FALSE(spec::is_scr(of("baca"), of("aaaa")));
  EXPECT_EQ(spec::order(of("ab"), of("abc")), -1);
  EXPECT_EQ(spec::order(of("b"), of("abc")), 1);
  EXPECT_EQ(spec::period_of(of("abaab")), 3);
  EXPECT_EQ(spec::short_period(of("abaab")), std::nullopt);
  EXPECT_EQ(spec::short_period(of("abab")), 2);
  EXPECT_EQ(spec::first_occurrence(of("mississippi"), of("ssi")), 2);
  EXPECT_EQ(spec::first_occurrence(of("abc"), of("ca")), std::nullopt);
  EXPECT_EQ(spec::sensitivity(of("aabb")), 2);
  EXPECT_EQ(spec::sensitivity(of("abab")), std::nullopt);
  EXPECT_FALSE(spec::is_sample(of("ababab"), 2, sample_at(1, {1})));
  EXPECT_TRUE(spec::is_sample(of("ababab"), 2, sample_at(1, {2})));
  EXPECT_FALSE(spec::is_sample(of("ababab"), 2, sample_at(1, {2, 0})));
  EXPECT_FALSE(spec::is_sample(of("aaaa"), 1, sample_at(2, {})));
}

TEST(Specification, ARotationOfASubstringStaysInsideIt) {
  const std::string s = "abcde";
  const auto inner = spec::substring(spec::view(s), 1, 3);
  EXPECT_THAT(spec::spelled(spec::rotation(inner, 1)), testing::ElementsAre('c', 'd', 'b'));
  EXPECT_EQ(spec::lmsr(spec::substring(spec::view(std::string_view("cbza")), 0, 3)), 1);
}

TEST(Specification, NoDefinitionHoldsOfAnOffsetOutOfRange) {
  const auto s = spec::view(std::string_view("ba"));
  const auto always = [](spec::Int) { return true; };
  for (const spec::Int k : {-3, -1, 3, 5}) {
    EXPECT_FALSE(spec::is_lmsr(s, k));
    EXPECT_FALSE(spec::starts_least_substring(s, k, 1));
    EXPECT_FALSE(spec::is_first(k, 0, 2, always));
    EXPECT_FALSE(spec::is_last(k, 2, always));
    EXPECT_FALSE(spec::occurs_at(s, spec::substring(s, 1, 1), k));
  }
  EXPECT_FALSE(spec::is_period(s, 0));
  EXPECT_TRUE(spec::is_lmsr(spec::view(std::string_view()), 0));
}

TEST(Specification, KnowsALyndonFactorization) {
  const auto cuts = [](std::string_view s, const std::vector<spec::Int>& starts) {
    return spec::is_lyndon_factorization(spec::view(s), spec::view(starts), std::ssize(s));
  };
  EXPECT_TRUE(cuts("banana", {0, 1, 3, 5}));
  EXPECT_TRUE(cuts("", {}));
  EXPECT_FALSE(cuts("banana", {0, 1, 5}));
  EXPECT_FALSE(cuts("banana", {1, 3, 5}));
  EXPECT_FALSE(cuts("ab", {0, 1}));
  EXPECT_FALSE(cuts("ab", {0, 2}));
  EXPECT_FALSE(cuts("ab", {}));
}

TEST(Rotation, EqualsTheSpecificationOnEverySmallString) {
  for (const Word& s : small_strings())
    ASSERT_THAT(every_algorithm(text(s)), Each(lmsr_of(s))) << text(s);
}

TEST(Rotation, EqualsTheSpecificationOnRapidChecksStrings) {
  holds_for_all([](const std::string& s) {
    RC_ASSERT(every_algorithm(s) == std::vector(4, lmsr_of(to_word(s))));
  });
  holds_for_all([](const Word& s) { RC_ASSERT(every_algorithm(s) == std::vector(4, lmsr_of(s))); });
  holds_for_all([] {
    const std::string s = *gen::hard_string(900, Alphabet::bytes);
    RC_ASSERT(every_algorithm(s) == std::vector(4, lmsr_of(to_word(s))));
  });
}

TEST(Rotation, AvoidsTheFaultsOfPublicCode) {
  const std::vector<std::pair<std::string, std::size_t>> known{
      {"alfa", 3},      {"aaba", 3}, {"caba", 1},
      {"baba", 1},      {"aa", 0},   {std::string(129, 'a') + "ba", 130},
      {"a\xC3\xA9", 0}, {"", 0},     {std::string(1 << 20, 'a'), 0}};
  for (const auto& [s, offset] : known)
    EXPECT_THAT(every_algorithm(s), Each(offset)) << s.substr(0, 9);
}

TEST(Rotation, TakesAnyRandomAccessRangeAndComparator) {
  static_assert(!Sequence<decltype("a literal")>);
  EXPECT_THAT(every_algorithm(std::deque{2.5, -1.0, 7.0, -1.0, 0.0}), Each(3U));
  EXPECT_THAT(every_algorithm(std::vector{true, false, true, false, false}), Each(3U));
  EXPECT_THAT(every_algorithm(std::vector<std::string>{"b", "ab", "a"}), Each(2U));
  EXPECT_EQ(least_rotation("abca"sv, std::greater<>()), 2U);
  EXPECT_EQ(least_rotation("a\xE9"sv,
                           [](char a, char b) {
                             return static_cast<signed char>(a) < static_cast<signed char>(b);
                           }),
            1U);
  EXPECT_EQ(booth("bAba"sv, [](char a, char b) { return (a | ' ') < (b | ' '); }), 1U);
  EXPECT_EQ(greatest_rotation("abcabc"sv), 2U);
}

TEST(Rotation, KeepsTheSignOfEveryIntegerType) {
  const auto check = []<class T>(T) {
    for (const std::size_t n : {std::size_t{20}, std::size_t{5000}}) {
      std::vector<T> s(n, T{1});
      s[2] = static_cast<T>(-1);
      s[7] = T{0};
      EXPECT_EQ(least_rotation(s, std::less<>()), std::is_signed_v<T> ? 2U : 7U)
          << typeid(T).name();
      EXPECT_EQ(greatest_rotation(s, std::less<>()), std::is_signed_v<T> ? 8U : 2U)
          << typeid(T).name();
    }
  };
  using Integers =
      std::tuple<char, signed char, unsigned char, char8_t, char16_t, char32_t, wchar_t, short,
                 unsigned short, int, unsigned, long, unsigned long, long long, unsigned long long>;
  std::apply([&](auto... each) { (check(each), ...); }, Integers());
}

TEST(Rotation, MakesLinearlyManyComparisons) {
  for (const Word& s : hard_strings(20'000)) {
    std::size_t calls = 0;
    const auto counting = [&](Symbol a, Symbol b) { return ++calls, a < b; };
    EXPECT_EQ(booth(s, counting), duval(s, counting));
    EXPECT_LE(std::exchange(calls, 0), 2 * (4 + 4) * s.size());
    EXPECT_LT(two_pointer(s, counting), s.size());
    EXPECT_LE(calls, 2 * 3 * s.size());
  }
}

TEST(Rotation, TheVectorScanFindsALoneLeastLetterAnywhere) {
  for (std::size_t at = 0; at < 900; ++at) {
    std::string s = family_member("random", 900, at);
    s[at] = 'A';
    ASSERT_EQ(least_rotation(s), at);
  }
  for (const Word& s : hard_strings(100'000, 4)) EXPECT_EQ(least_rotation(text(s)), booth(s));
}

TEST(Rotation, HasACanonicalFormUnderEachSymmetry) {
  EXPECT_EQ(canonical_form("bca", Symmetry::none), "abc");
  EXPECT_EQ(canonical_form("bac", Symmetry::reverse), "abc");
  EXPECT_EQ(canonical_form("bca", Symmetry::reverse, Order::greatest), "cba");
  EXPECT_EQ(canonical_form("\xE9zz"s + "a", Symmetry::reverse), "azz\xE9");
  EXPECT_EQ(canonical_form("TTG", Symmetry::reverse_complement), "AAC");
  EXPECT_EQ(canonical_form(to_word("UUG"), Symmetry::reverse_complement), to_word("AAC"));
  EXPECT_EQ(canonical_form(Word{2, -1, 3}, Symmetry::reverse), (Word{-1, 2, 3}));
  EXPECT_EQ(canonical_form("", Symmetry::reverse_complement), "");
  const auto refusal = [](const auto& s) {
    return [=] { static_cast<void>(canonical_form(s, Symmetry::reverse_complement)); };
  };
  using testing::HasSubstr;
  using testing::ThrowsMessage;
  EXPECT_THAT(refusal("TU"sv), ThrowsMessage<std::invalid_argument>(HasSubstr("both T and U")));
  EXPECT_THAT(refusal("ACX"sv), ThrowsMessage<std::invalid_argument>(HasSubstr("'X' at offset 2")));
  EXPECT_THAT(refusal(Word{256 + 'A'}), ThrowsMessage<std::invalid_argument>(HasSubstr("321")));
}

TEST(Lyndon, FactorisesAsWorkedOutByHand) {
  EXPECT_THAT(lyndon_factorization("banana"sv), ElementsAre(0, 1, 3, 5));
  EXPECT_THAT(lyndon_factorization("aab"sv), ElementsAre(0));
  EXPECT_THAT(lyndon_factorization(""sv), ElementsAre());
}

void expect_string_answers(const Word& s) {
  const auto stated = spec::view(s);
  ASSERT_EQ(period(s), position(spec::short_period(stated))) << text(s);
  ASSERT_EQ(sensitivity(s), position(spec::sensitivity(stated))) << text(s);
  const Sample sample = deterministic_sample(s);
  ASSERT_TRUE(detail::expected::is_sample(s, sample)) << text(s);
  ASSERT_TRUE(is_deterministic_sample(s, sample)) << text(s);
  ASSERT_LT(sample.checkpoints.size(), std::bit_width(s.size() | 1)) << text(s);
}

TEST(Strings, EqualTheSpecificationOnEverySmallString) {
  for (const Word& s : small_strings()) ASSERT_NO_FATAL_FAILURE(expect_string_answers(s));
  for (const Word& s : strings("ab", 0, 7)) {
    for (const Word& t : strings("ab", 0, 5)) {
      ASSERT_EQ(first_occurrence(s, t),
                position(spec::first_occurrence(spec::view(s), spec::view(t))));
      ASSERT_EQ(compare(s, t), spec::order(spec::view(s), spec::view(t)));
    }
  }
}

TEST(Strings, EqualTheSpecificationOnRapidChecksStrings) {
  holds_for_all([] {
    const Word s = to_word(*gen::hard_string(90));
    expect_string_answers(s);
    const std::size_t shift = *rc::gen::inRange<std::size_t>(0, s.size());
    const Word turned = rotated(s, shift);
    const WordView pattern = WordView(turned).first(1 + s.size() / 3);
    RC_ASSERT(first_occurrence(s, pattern) ==
              position(spec::first_occurrence(spec::view(s), spec::view(pattern))));
    const std::vector<Word> cycles{to_word(*gen::hard_string(4)), s, to_word(*gen::hard_string(4)),
                                   turned};
    RC_ASSERT(equal_cycles(cycles) == std::optional<IndexPair>(spec::equal_cycles(cycles)));
  });
}

// Erratum E11: the construction in the proof of Theorem 4.2 may return (1; 1) here.
TEST(Strings, APeriodicSampleCoversEveryOffset) {
  const Word s = to_word("abababab");
  EXPECT_FALSE(detail::expected::is_sample(s, {.delta = 1, .checkpoints = {1}}));
  EXPECT_EQ(deterministic_sample(s), (Sample{.delta = 0, .checkpoints = {3}}));
}

TEST(Strings, TheSampleCheckRefusesWhatTheSpecificationDoes) {
  for (const Word& s : strings("ab", 1, 8)) {
    for (std::size_t code = 0; code < 5 * 12 * 12; ++code) {
      const Sample sample{.delta = code % 5, .checkpoints = {code / 5 % 12, code / 60}};
      ASSERT_EQ(is_deterministic_sample(s, sample), detail::expected::is_sample(s, sample))
          << text(s) << code;
    }
  }
}

}  // namespace
}  // namespace lmsr::test
