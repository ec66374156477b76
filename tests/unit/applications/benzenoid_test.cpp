#include "lmsr/applications.hpp"

#include <array>
#include <set>

#include "applications/benzenoid_chain.hpp"
#include "check/benzenoids.hpp"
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

}  // namespace
}  // namespace lmsr::test
