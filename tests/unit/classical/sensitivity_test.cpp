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

using namespace std::string_view_literals;
using testing::ElementsAre;

using detail::random_word;

void expect_disjoint_flips(const Word& x, const std::vector<std::vector<std::size_t>>& blocks) {
  std::vector<int> uses(x.size(), 0);
  for (const std::vector<std::size_t>& block : blocks) {
    for (const std::size_t i : block) ASSERT_EQ(++uses.at(i), 1);
    const Word y = spec::spelled(spec::flipped(spec::view(x), [&](spec::Int i) {
      return std::ranges::binary_search(block, static_cast<std::size_t>(i));
    }));
    ASSERT_NE(lmsr_of(y) % 2, lmsr_of(x) % 2);
  }
}

TEST(LowerBounds, EveryBlockOfLemma63FlipsTheParity) {
  detail::Random random(1);
  std::size_t checked = 0;
  for (std::size_t n = 60; n < 460; ++n) {
    const Word x = random_word(n, 2, random);
    const auto blocks = sensitive_blocks(x);
    const std::size_t c = sensitivity(x).value();
    EXPECT_EQ(blocks.size(), (n - c) / (4 * c));
    expect_disjoint_flips(x, blocks);
    checked += blocks.size();
  }
  EXPECT_GT(checked, 1000U);
  EXPECT_THAT(sensitive_blocks(to_word("0101")), ElementsAre());
  EXPECT_THROW(static_cast<void>(sensitive_blocks(to_word("012"))), std::invalid_argument);
}

TEST(LowerBounds, TheWorstCaseHasHalfAsManyBlocksAsCharacters) {
  for (std::size_t n = 1; n < 40; ++n) {
    const auto [x, blocks] = worst_case_string(n);
    EXPECT_EQ(blocks.size(), n / 2);
    expect_disjoint_flips(x, blocks);
  }
}

TEST(LowerBounds, SearchReducesToRotation) {
  for (const Word& bits : strings("01", 0, 10)) {
    std::vector<bool> marked;
    for (const Symbol bit : bits) marked.push_back(bit == '1');
    const Position found = search_by_rotation(marked, [](WordView x) { return least_rotation(x); });
    ASSERT_TRUE(found ? marked.at(*found) : std::ranges::count(marked, true) == 0) << text(bits);
  }
}

/// Lemma 5.3.
double least_share_with_sensitivity(std::size_t b, std::size_t n, std::size_t letters) {
  return 1 - static_cast<double>(n * (n - 1)) / 2 * std::pow(letters, -static_cast<double>(b));
}

TEST(LowerBounds, Lemma53HoldsByExactCounts) {
  int informative = 0;
  for (const auto& [letters, n] :
       {std::pair("ab"sv, 14U), {"ab"sv, 16U}, {"abc"sv, 8U}, {"abc"sv, 10U}, {"abcd"sv, 8U}}) {
    const std::vector<Word> all = strings(letters, n, n);
    std::vector<double> at_most(n + 2, 0);
    for (const Word& s : all) ++at_most[sensitivity(s).value_or(n + 1)];
    std::partial_sum(at_most.begin(), at_most.end(), at_most.begin());
    for (std::size_t b = 1; b <= n / 2; ++b) {
      const double bound = least_share_with_sensitivity(b, n, letters.size());
      EXPECT_GE(at_most[b] / static_cast<double>(all.size()), bound);
      informative += bound > 0 ? 1 : 0;
    }
  }
  EXPECT_GE(informative, 8);
}

TEST(LowerBounds, Lemma53HoldsBySampling) {
  constexpr std::uint64_t runs = 1000;
  constexpr std::size_t n = 1024;
  detail::Random random(2);
  std::vector<std::size_t> values(runs);
  for (std::size_t& value : values) value = sensitivity(random_word(n, 2, random)).value_or(n);
  for (const std::size_t b : {20U, 21U, 22U, 30U}) {
    EXPECT_GE(frequency(runs, [&](std::uint64_t i) { return values[i] <= b; }),
              least_share_with_sensitivity(b, n, 2) - margin(runs));
  }
}

}  // namespace
}  // namespace lmsr::test
