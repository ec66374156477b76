// Edits after which the compiler could read a name, a declaration or a lifetime in its own way.
#include "tests/unit/verify/edits.hpp"
#include "verify/trusted/shipped/functions.hpp"
#include "verify/trusted/shipped/quantum.hpp"

namespace lmsr::test::names {
namespace {

using testing::HasSubstr;

std::string classical(std::string_view file, std::string_view old_text, std::string_view new_text) {
  return outcome_of({shipped::duval, file, old_text, new_text});
}

std::string quantum(verify::Checks (*claim)(const shipped::Unit&), std::string_view file,
                    std::string_view old_text, std::string_view new_text) {
  return outcome_of({claim, file, old_text, new_text}, shipped::quantum_unit());
}

TEST(Names, EveryDefinitionIsReachedFromAClaim) {
  for (const std::string definition :
       {"inline void spare(bool b) {}", "constexpr std::size_t spare = 1;",
        "struct spare { bool b; };"}) {
    EXPECT_THAT(classical("duval.hpp", "struct LyndonRun", definition + " struct LyndonRun"),
                is_refused("spare, which no claim reaches"));
  }
  EXPECT_THAT(classical("duval.hpp", "std::size_t end;", "std::size_t end; void spare() {}"),
              is_refused("LyndonRun::spare, which no claim reaches"));
  EXPECT_THAT(classical("duval.hpp", "struct LyndonRun", "bool spare(); struct LyndonRun"),
              is_refused("never defined"));
}

TEST(Names, ANameIsUsedOnlyWhereItsDeclarationIsInSight) {
  EXPECT_THAT(classical("duval.hpp", "from < s.size();", "from < s.size() + max_depth;"),
              is_refused("using max_depth where it is not declared"));
  EXPECT_THAT(classical("duval.hpp", "std::size_t start = 0;", "std::size_t start = 0; Scan x;"),
              is_refused("using Scan where it is not declared"));
}

TEST(Names, TheCompilerMustHaveFoundANameFree) {
  shipped::Unit unit = shipped::classical_unit();
  ASSERT_EQ(std::erase(unit.free_names, "lyndon_run"), 1);
  EXPECT_THAT(outcome_of({shipped::duval, "duval.hpp", "", ""}, unit),
              is_refused("lyndon_run, which the code around it may use too"));
}

TEST(Names, ACallThatCouldLookIntoAnotherNamespaceIsQualified) {
  EXPECT_THAT(classical("duval.hpp", "detail::lyndon_run", "lyndon_run"),
              is_refused("an unqualified call of lyndon_run with Ring"));
  EXPECT_THAT(quantum(shipped::algorithm_5, "rotation.cpp", "quantum::excluding", "excluding"),
              is_refused("an unqualified call of excluding with Found"));
  EXPECT_THAT(quantum(shipped::search_first, "search_first.cpp", "= minimum", "= quantum::minimum"),
              is_refused("qualifying minimum"));
}

TEST(Names, AFileHasOneNamespaceAndItsDirectivesComeFirst) {
  EXPECT_THAT(classical("duval.hpp", "namespace lmsr::detail {", "namespace lmsr {"),
              is_refused("'{'"));
  EXPECT_THAT(classical("duval.hpp", "struct LyndonRun", "\n#include <vector>\nstruct LyndonRun"),
              is_refused("'#include <vector>'"));
  for (const std::string name : {"detail", "EOF", "__x", "_Pragma"}) {
    EXPECT_THAT(classical("duval.hpp", "std::size_t start = 0;",
                          "std::size_t start = 0; const bool " + name + " = true;"),
                is_refused('\'' + name + '\''));
  }
}

TEST(Names, AClaimPinsItsFunctionsResultAndParameters) {
  EXPECT_THAT(classical("duval.hpp", "std::size_t duval(", "auto duval("),
              HasSubstr("there is no function std::size_t duval(Ring s)"));
  EXPECT_THAT(
      classical("duval.hpp", "duval(Ring s) {", "duval(Ring whole) { const Ring s = whole;"),
      HasSubstr("there is no function std::size_t duval(Ring s)"));
}

TEST(Names, ADeclarationHidesNoState) {
  EXPECT_THAT(classical("duval.hpp", "std::size_t to)", "std::size_t to, LyndonRun)"),
              is_refused("')'"));
  EXPECT_THAT(classical("ring.hpp", "Less less;", "Less less; std::size_t other = length % 256;"),
              is_refused("a value for other that is no literal"));
  EXPECT_THAT(classical("ring.hpp", "std::size_t length;", "std::size_t length = 1 + 1;"),
              is_refused("a value for length that is no literal"));
}

TEST(Names, AQuantumLoopHasARangeThatItMayCountOn) {
  const auto with = [](std::string_view head) {
    return quantum(shipped::search_first, "search_first.cpp", "const Index i : m.rounds(x.size())",
                   head);
  };
  EXPECT_THAT(with("Index i = 0; !m.shortcut(i >= x.size()); ++i"), is_refused("not range-based"));
  EXPECT_THAT(with("const Index i : m.attempts(20, 0)"), is_refused("outside Algorithm 4"));
}

TEST(Names, AnIndexStaysFarFromRounding) {
  EXPECT_THAT(
      quantum(shipped::algorithm_3, "compare.cpp", "s[k] <", "s[n * n * n + k - n * n * n] <"),
      is_refused("may reach 2^53"));
}

TEST(Names, ATextDoesNotOutliveTheOwnerOfItsLetters) {
  const auto with = [](const std::string& statement) {
    const std::string next = "const Found column =";
    return quantum(shipped::tournament, "tournament.cpp", next, statement + next);
  };
  EXPECT_THAT(with("const Text kept = left.majority();"), is_refused("keeping letters"));
  EXPECT_THAT(with("const Oracle kept = mismatches(window, left.pattern().substring(0, 1));"),
              is_refused("keeping letters"));
  EXPECT_THAT(with("const Text kept = all.having(0, window[0]).pattern();"),
              is_refused("keeping letters"));
  EXPECT_THAT(
      with("const auto f = [&] { const Alignments own = all; return own.pattern(); }; f();"),
      is_refused("returning a reference"));
}

}  // namespace
}  // namespace lmsr::test::names
