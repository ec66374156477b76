// Edits that make a shipped function wrong, mostly on long strings only. None may stay proved.
#include "tests/unit/verify/edits.hpp"
#include "verify/trusted/shipped/functions.hpp"

namespace lmsr::test::subset {
namespace {

using testing::HasSubstr;

/// With this before the first statement of two_pointer's loop.
std::string with_statement(const std::string& statement) {
  const std::string next = "const std::weak_ordering order";
  return outcome_of({shipped::two_pointer, "two_pointer.hpp", next, statement + '\n' + next});
}

TEST(Subset, AHarmlessEditStaysProved) {
  EXPECT_EQ(with_statement("const bool is_long = scan.matched > 150;  // Unused."), "proved");
}

TEST(Subset, OtherTypesPointersAndReferencesAreRefused) {
  EXPECT_THAT(outcome_of({shipped::duval, "duval.hpp", "for (; next < to;",
                          "for (char32_t steps = 0; next < to && ++steps < 300;"}),
              is_refused("duval.hpp:"));
  EXPECT_THAT(with_statement("const std::size_t* flag = nullptr;"), is_refused("'*'"));
  EXPECT_THAT(with_statement("const std::size_t& alias = scan.best;"), is_refused("'&'"));
  for (const char* statement :
       {"auto x = 0; x = s.size();", "int x = 0; ++x;", "std::size_t x = 1 /*s.size(); // */ + 1;",
        "static std::size_t x = 0;", "std::size_t x;", "goto end;", "std::size_t x = 0, y = 0;",
        "std::vector<std::size_t> x = {};", "Iterator x = s.first + 1;", "std::size_t x = x;",
        "std::size_t scan = 0;", "s.length = 0;", "s.at(0) = s.at(1);"}) {
    EXPECT_THAT(with_statement(statement), is_refused("two_pointer.hpp:")) << statement;
  }
}

TEST(Subset, TextThatDependsOnTheInstanceOrThePreprocessorIsRefused) {
  EXPECT_THAT(
      outcome_of({shipped::duval, "ring.hpp", "return first[",
                  "if constexpr (std::contiguous_iterator<Iterator>) i = 0; return first["}),
      is_refused("'constexpr'"));
  for (const char* statement :
       {"\n#ifdef NDEBUG", "\n #define break", "\n#include \"other.hpp\"", "// \\", "// \rbreak;",
        "/* // */ break;", "if (sizeof(Ring) > 8) break;", "if (__LINE__ > s.size()) break;",
        "_Pragma(1);"}) {
    EXPECT_THAT(with_statement(statement), is_refused("two_pointer.hpp:")) << statement;
  }
  EXPECT_THAT(outcome_of({shipped::booth, "booth.hpp", "template",
                          "inline std::size_t booth(bool s) { return 0; }\ntemplate"}),
              is_refused("a second booth"));
}

TEST(Subset, NumbersThatMeanSomethingElseInCppAreRefused) {
  for (const char* number :
       {"0x100000000", "4294967296", "010", "1U", "1e3", "1.5", "1'000", "-1", "0 - 1",
        "65536 * 65536", "(scan.best < 1 ? 1 : 2) - 3", "1 << 20", "true"}) {
    EXPECT_THAT(
        with_statement(std::string("if (s.size() > 100 && s.size() < ") + number + ") break;"),
        is_refused("two_pointer.hpp:"))
        << number;
  }
}

TEST(Subset, AnExpressionChangesNothing) {
  for (const char* statement :
       {"if (++scan.matched > 150) break;", "if (scan.best = 1) break;", "scan.best++;",
        "const bool x = scan.eliminate(std::weak_ordering::less);"}) {
    EXPECT_THAT(with_statement(statement), is_refused("two_pointer.hpp:")) << statement;
  }
}

TEST(Subset, StateOfEveryAllowedTypeIsSeen) {
  const std::string loop = "while (scan.rival < s.size() && scan.matched < s.size()) {";
  for (const auto& [before, inside] : std::initializer_list<std::pair<std::string, std::string>>{
           {"std::size_t steps = 0;", "if (steps < 300) ++steps; if (steps == 300) break;"},
           {"bool flag = false;", "if (flag) break; flag = scan.matched == 150;"},
           {"std::weak_ordering kept = std::weak_ordering::less;",
            "if (std::is_gt(kept)) break; if (scan.matched == 150) kept = "
            "std::weak_ordering::greater;"},
           {"std::vector<std::size_t> seen(1, 0);",
            "if (seen[0] == 150) break; seen[0] = scan.matched;"},
           {"Scan other;",
            "if (other.rival == 300) break; other.eliminate(std::weak_ordering::greater);"},
           {"bool a = false; bool b = false;",
            "if (b) break; if (a) b = true; a = scan.matched == 150;"}}) {
    EXPECT_THAT(outcome_of({shipped::two_pointer, "two_pointer.hpp", loop,
                            std::string(before).append(loop).append(inside)}),
                HasSubstr("that the contract is met"))
        << inside;
  }
}

TEST(Subset, EachKindOfGoalCanFail) {
  EXPECT_THAT(with_statement("if (scan.matched == 150) continue;"),
              HasSubstr("that the loop ends"));
  EXPECT_THAT(with_statement("const std::size_t x = 150 - scan.matched;"),
              HasSubstr("does not wrap"));
  EXPECT_THAT(with_statement("const std::size_t x = 5 * s.size();"), HasSubstr("does not wrap"));
  EXPECT_THAT(with_statement("const std::size_t x = 1 % scan.matched;"),
              HasSubstr("divisor is not 0"));
  EXPECT_THAT(with_statement("if (scan.matched == 150) s.compare(2 * s.size(), 0);"),
              HasSubstr("may be called"));
  EXPECT_THAT(with_statement("const bool x = scan.matched == 150 && std::is_lt(s.compare(0, 0));"),
              HasSubstr("keeps the invariant"));
  EXPECT_THAT(with_statement("while (scan.matched == 150) {}"), HasSubstr("has no invariant"));
  EXPECT_THAT(outcome_of({shipped::two_pointer, "two_pointer.hpp", "rival = 1", "rival = 2"}),
              HasSubstr("holds at first"));
  EXPECT_THAT(outcome_of({shipped::two_pointer, "ring.hpp", "i < length ?",
                          "i < length || (i == length && i > 100) ?"}),
              HasSubstr("subscript is in range"));
  EXPECT_THAT(outcome_of({shipped::two_pointer, "ring.hpp", "if (std::invoke(",
                          "if (i > 100 && std::invoke(less, a, a)) return "
                          "std::weak_ordering::less; if (std::invoke("}),
              HasSubstr("contract is met"));
}

}  // namespace
}  // namespace lmsr::test::subset
