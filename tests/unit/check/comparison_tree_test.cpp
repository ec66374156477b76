#include "check/comparison_tree.hpp"

#include <gtest/gtest.h>

#include <map>

#include "check/families.hpp"
#include "check/judge.hpp"
#include "lmsr/rotation.hpp"

namespace lmsr::detail {
namespace {

struct Path {
  KnownOrder known;
  std::size_t offset;
};

/// Those of Duval's algorithm, where it cannot see the character at `hidden`.
std::vector<Path> paths_of_duval(std::size_t n, std::size_t letters, int hidden = -1) {
  std::vector<Path> paths;
  std::size_t offset = 0;
  const auto run = [&](std::span<const Word> one) {
    std::vector<std::vector<Compared>> compared(1);
    offset = lmsr::duval(std::views::iota(0, static_cast<int>(n)), [&](int left, int right) {
      if (left == hidden || right == hidden) return false;
      const auto [i, j] = compared[0].emplace_back(left, right);
      return one[0][i] < one[0][j];
    });
    return compared;
  };
  for_each_path(n, letters, 1, run, [&](std::size_t /*run*/, const KnownOrder& known) {
    paths.push_back({known, offset});
    return true;
  });
  return paths;
}

bool agrees(const KnownOrder& known, const Word& s) {
  for (Position i = 0; i < static_cast<Position>(known.size()); ++i) {
    for (Position j = 0; j < i; ++j) {
      if (known.compare(i, j) != std::partial_ordering::unordered &&
          known.compare(i, j) != (s[i] <=> s[j]))
        return false;
    }
  }
  return true;
}

TEST(ComparisonTree, EachStringTakesExactlyOnePath) {
  for (const Word& letters : {Word{0, 1, 2}, Word{0, 1, 2, 3, 4}}) {
    const std::vector<Path> paths = paths_of_duval(5, letters.size());
    for (const Word& s : all_strings(letters, 5))
      EXPECT_EQ(
          std::ranges::count_if(paths, [&](const Path& path) { return agrees(path.known, s); }), 1);
  }
}

TEST(ComparisonTree, APathHasACounterexampleJustIfSomeStringRefutesIt) {
  const std::vector<Word> strings = all_strings(Word{0, 1, 2, 3, 4}, 5);
  std::map<bool, int> seen;
  for (const int hidden : {-1, 0, 2, 4}) {
    for (const Path& path : paths_of_duval(5, 5, hidden)) {
      const auto refutes = [&](const Word& s) {
        return agrees(path.known, s) && best_offset(s, lmsr::Order::least) != path.offset;
      };
      const auto found = counterexample(path.known, {static_cast<std::int64_t>(path.offset)},
                                        lmsr::Order::least, false);
      ASSERT_EQ(found.has_value(), std::ranges::any_of(strings, refutes));
      EXPECT_TRUE(!found || refutes(*found));
      ++seen[found.has_value()];
    }
  }
  EXPECT_EQ(seen.size(), 2U);
}

TEST(ComparisonTree, ASpellingMustBeARotation) {
  KnownOrder known(2);
  known.learn(0, 1, std::strong_ordering::greater);
  EXPECT_FALSE(counterexample(known, {std::nullopt, {1, 0}}, lmsr::Order::least, false));
  EXPECT_TRUE(counterexample(known, {std::nullopt, {1, 1}}, lmsr::Order::least, false));
  EXPECT_TRUE(counterexample(known, {std::nullopt, {1, 0}}, lmsr::Order::greatest, false));
}

}  // namespace
}  // namespace lmsr::detail
