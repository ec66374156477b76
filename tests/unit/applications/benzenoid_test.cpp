#include "lmsr/applications.hpp"

#include <array>
#include <set>

#include "applications/benzenoid_chain.hpp"
#include "conformance/benzenoids.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string why_refused(std::string_view digits) {
  try {
    return "accepted " + BoundaryCode(digits).digits();
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
}

std::size_t occurrences(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1))
    ++count;
  return count;
}

TEST(Benzenoids, NumberAsInTheLiterature) {
  std::vector<std::size_t> counts;
  for (std::size_t hexagons = 1; hexagons <= 8; ++hexagons) {
    std::set<std::string> canonical;
    for (const std::string& digits : detail::all_benzenoids(hexagons)) {
      const BoundaryCode code(digits);
      const Word word = to_word(digits);
      ASSERT_EQ(canonical_code(code), text(spec::canonical_code(spec::view(word))));
      if (canonical.insert(canonical_code(code)).second) {
        ASSERT_EQ(occurrences(code.svg(), "<polygon"), hexagons + 1) << digits;
      }
    }
    counts.push_back(canonical.size());
  }
  EXPECT_THAT(counts, ElementsAre(1, 1, 3, 7, 22, 81, 331, 1435));  // OEIS A018190
}

TEST(Benzenoids, ExactlyTheRealOnesAreAccepted) {
  std::set<std::string> real;
  for (std::size_t hexagons = 1; hexagons <= 7; ++hexagons) {
    for (const std::string& digits : detail::all_benzenoids(hexagons))
      real.insert(canonical_code(BoundaryCode(digits)));
  }
  for (const Word& digits : strings("12345", 1, 6)) {
    const bool accepted = why_refused(text(digits)).starts_with("accepted");
    ASSERT_EQ(accepted, real.contains(text(spec::canonical_code(spec::view(digits)))))
        << text(digits);
  }
}

TEST(Benzenoids, ARefusalSaysWhere) {
  EXPECT_THAT(why_refused(""), HasSubstr("empty"));
  EXPECT_THAT(why_refused("5650"), HasSubstr("character 2"));
  EXPECT_THAT(why_refused("54"), HasSubstr("does not close: after digit 2"));
  EXPECT_THAT(why_refused("5555"), HasSubstr("crosses itself at digit 3"));
  EXPECT_THAT(why_refused("5111153333"),
              HasSubstr("crosses itself"));  // Helicene overlaps in the plane.
  EXPECT_THAT(why_refused("111111"), HasSubstr("-360 degrees"));
}

TEST(Benzenoids, ACodePastTheLimitIsRefused) {
  EXPECT_THROW(BoundaryCode(std::string(BoundaryCode::max_digits + 1, '2')), std::length_error);
}

TEST(Benzenoids, AHugeOneIsDrawnInOutline) {
  EXPECT_EQ(occurrences(BoundaryCode(detail::benzenoid_chain(Word(2000, 1))).svg(), "<polygon"),
            1U);
}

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
