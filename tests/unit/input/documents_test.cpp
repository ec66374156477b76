#include "input/error.hpp"
#include "input/numbers.hpp"
#include "input/smt_commands.hpp"
#include "input/tree_json.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

template <class F>
std::string error_of(const F& call) {
  try {
    call();
  } catch (const input::Error& error) {
    return error.what();
  }
  return "no error";
}

TEST(Numbers, TakeTheFormsPeopleType) {
  EXPECT_EQ(input::parse_count("010"), 10U);
  EXPECT_EQ(input::parse_count("18446744073709551615"), UINT64_MAX);
  EXPECT_EQ(input::parse_count("1e6"), 1'000'000U);
  EXPECT_EQ(input::parse_huge_count("2^200"), 0x1p200);
  EXPECT_EQ(input::parse_real("1e-3"), 0.001);
  for (const char* bad : {"", "-1", "1.5", "2^", "2^60", "2^9999", "nan", "1e999", " 1", "1-"}) {
    EXPECT_THAT(error_of([&] { input::parse_count(bad); }), HasSubstr("' is ")) << bad;
  }
  EXPECT_THAT(error_of([] { input::parse_real(std::string(99, 'x')); }),
              HasSubstr("...' is not a number"));
}

TEST(TreeJson, ReadsTreesAndNamesTheFaultsPlace) {
  std::vector<std::pair<std::size_t, bool>> seen;
  input::parse_trees("7[[1,-2],3]\n[true, false] 5", [&](const input::ParsedTree& p) {
    seen.emplace_back(p.tree.children.size(), p.boolean);
  });
  EXPECT_THAT(seen, ElementsAre(std::pair(0U, false), std::pair(2U, false), std::pair(2U, true),
                                std::pair(0U, false)));
  const auto error_in = [](const std::string& json) {
    return error_of([&] { input::parse_trees(json, [](const input::ParsedTree&) {}); });
  };
  EXPECT_THAT(error_in("[1,\n []]"), StartsWith("line 2, column 3: an empty node"));
  EXPECT_THAT(error_in("[1,"), HasSubstr("malformed JSON"));
  EXPECT_THAT(error_in("[1e999]"), HasSubstr("malformed JSON"));
  EXPECT_THAT(error_in(std::string(100'000, '[')), HasSubstr("more than 1000 deep"));
  for (const char* bad : {"[1.5]", "[null]", "[\"a\"]", "{}", "[9223372036854775808]"})
    EXPECT_THAT(error_in(bad), HasSubstr("a leaf must be"));
}

TEST(SmtCommands, KeepsOnlyWhatStatesSomething) {
  const auto commands =
      input::smt_commands("(echo \") \"\" (\") ; (\n(declare-const |a (| ; )\n Int)(exit)");
  ASSERT_EQ(commands.size(), 1U);
  EXPECT_EQ(commands.front().subject, "a (");
  EXPECT_EQ(commands.front().line, 2U);
  EXPECT_EQ(commands.front().text, "(declare-const |a (| \nInt )");
  for (const char* file :
       {"(assert #|) (echo |#)", "(assert |\\|)", "(reset)", "(assert", "assert", "(echo \")"}) {
    EXPECT_THROW(input::smt_commands(file), input::Error) << file;
  }
}

TEST(SmtCommands, EndsAtExit) {
  EXPECT_EQ(input::smt_commands("(assert a) (exit) (assert b) (reset").size(), 1U);
}

TEST(SmtCommands, LimitsTheNesting) {
  const auto nested = [](std::size_t depth) {
    return "(assert " + std::string(depth - 1, '(') + std::string(depth, ')');
  };
  EXPECT_EQ(input::smt_commands(nested(input::max_smt_depth)).size(), 1U);
  EXPECT_THAT(error_of([&] { input::smt_commands(nested(input::max_smt_depth + 1)); }),
              HasSubstr("at most 10000 deep"));
}

}  // namespace
}  // namespace lmsr::test
