// The inputs that the checker tries.
#include <map>
#include <set>

#include "check/cases.hpp"
#include "check/groups.hpp"
#include "lmsr/strings.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

TEST(Check, ExhaustiveRunsEachOrderingOnce) {
  std::map<std::size_t, std::set<Word>> orderings;
  std::size_t count = 0;
  for (const detail::Group& group : detail::ordering_groups({}, 6)) {
    for (const detail::Case& each : group.cases()) {
      orderings[each.text.size()].insert(each.respelt(Alphabet::lower).text);
      ++count;
    }
  }
  // The ordered Bell numbers.
  EXPECT_EQ(count, 1U + 3 + 13 + 75 + 541 + 4683);
  EXPECT_EQ(orderings[6].size(), 4683U);
}

TEST(Families, HaveTheShapesTheirNamesPromise) {
  detail::Random random(0);
  const auto made = [&](std::string_view name, std::size_t n) {
    Word word = detail::family_named(name).make(n, 3, random);
    for (Symbol& c : word) c += 'a';
    return word;
  };
  EXPECT_EQ(text(made("fibonacci", 13)), "abaababaabaab");
  EXPECT_EQ(text(made("thue-morse", 8)), "abbabaab");
  EXPECT_EQ(sensitivity(made("de-bruijn", 256)), 8U);
  EXPECT_EQ(sensitivity(made("periodic", 1000)), std::nullopt);
  EXPECT_EQ(period(made("few-copies", 999)), 333U);
  EXPECT_GT(sensitivity(made("near-ties", 1000)).value(), 150U);
  const Word letters = to_word("xyz");
  EXPECT_EQ(
      lmsr_of(member(detail::family_named("binary"), 99, letters, detail::Placement::last, random)),
      98U);
}

}  // namespace
}  // namespace lmsr::test
