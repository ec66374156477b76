#include <array>
#include <set>
#include "applications/benzenoid_chain.hpp"
#include "check/benzenoids.hpp"
#include "lmsr/applications.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

using testing::ElementsAre;

TEST(Cycles, EqualTheSpecificationOnEverySmallInput) {
  const std::vector<Word> all = strings("ab", 0, 4);
  for (const Word& a : all) {
    for (const Word& b : all) {
      for (const Word& c : all) {
        const std::vector cycles{a, b, c};
        ASSERT_EQ(equal_cycles(cycles), std::optional<IndexPair>(spec::equal_cycles(cycles)));
      }
    }
  }
}

TEST(Cycles, TheMinimalAutomatonKeepsEveryStatesFutureAndRepeatsNone) {
  const std::vector<Word> cycles = strings("ab", 0, 8);
  const auto [minimal, map] = minimize_cycles(cycles);
  // One for each binary Lyndon word to length 8, and the empty cycle.
  EXPECT_EQ(minimal.size(), 1 + 2 + 1 + 2 + 3 + 6 + 9 + 18 + 30U);
  for (std::size_t i = 0; i < cycles.size(); ++i) {
    const Word& image = minimal.at(map[i].cycle);
    EXPECT_EQ(lmsr_of(image), 0U);
    for (std::size_t k = 0; k < 2 * cycles[i].size(); ++k) {
      ASSERT_EQ(cycles[i][k % cycles[i].size()], image[(k + map[i].shift) % image.size()]);
    }
  }
}

TEST(Trees, EqualTheSpecificationOnEverySmallTree) {
  const std::array<std::size_t, 3> widths{2, 2, 2};
  for (const Word& leaves : strings("012", 8, 8)) {
    const Tree tree = Tree::grid(
        widths, [&](auto path) { return leaves[4 * path[0] + 2 * path[1] + path[2]] - '0'; });
    ASSERT_EQ(evaluate(tree, std::array{Level::minimum(), Level::maximum()}),
              spec::tree_value(tree, true));
    ASSERT_EQ(evaluate(tree, std::array{Level::any(), Level::all()}),
              std::min<Symbol>(spec::tree_value(tree, false), 1));
  }
  EXPECT_THROW(static_cast<void>(evaluate({}, {})), std::invalid_argument);
  EXPECT_THROW(Tree::grid(std::array<std::size_t, 1>{0}, [](auto) { return 0; }),
               std::invalid_argument);
}

}  // namespace
}  // namespace lmsr::test
