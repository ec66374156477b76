// Edits that make a quantum algorithm wrong, mostly on long strings only. None may stay proved.
#include "tests/unit/verify/edits.hpp"
#include "verify/trusted/shipped/quantum.hpp"

namespace lmsr::test::quantum_proof {
namespace {

using testing::HasSubstr;

std::string outcome(const Edit& edit) { return outcome_of(edit, shipped::quantum_unit()); }

/// With this at the start of search_last.
std::string with_statement(const std::string& statement) {
  const std::string next = "const Index last = x.size() - 1;";
  return outcome({shipped::search_first, "search_first.cpp", next, statement + '\n' + next});
}

struct Fault {
  const char* name;
  Edit edit;

  friend std::ostream& operator<<(std::ostream& out, const Fault& fault) {
    return out << fault.name;
  }
};

class LateFault : public testing::TestWithParam<Fault> {};

TEST_P(LateFault, FailsAGoal) {
  EXPECT_THAT(outcome(GetParam().edit), HasSubstr("does not go through"));
}

INSTANTIATE_TEST_SUITE_P(
    Quantum, LateFault,
    testing::Values(
        Fault{"ReadingStops",
              {shipped::search_first, "search_first.cpp", "m.rounds(x.size())",
               "m.rounds(std::min(x.size(), 500))"}},
        Fault{"NoOrder",
              {shipped::search_first, "search_first.cpp", "x_i || i < j",
               "x_i || i < j || i > 1000"}},
        Fault{"LongTiesAreEqual",
              {shipped::algorithm_3, "compare.cpp", "if (k != n)", "if (k != n && k < 1000)"}},
        Fault{"SamplingStops",
              {shipped::algorithm_4, "sampling.cpp", "m.shortcut(p >= q)",
               "m.shortcut(p >= q || l > 20)"}},
        Fault{"OneCandidate",
              {shipped::block_search, "block_search.cpp", "if (left.has_value()) return left;",
               "if (left.has_value() || starts > 300) return left;"}},
        Fault{"LastBlockIsDropped",
              {shipped::algorithm_5, "rotation.cpp", "= ceil_div(n, width)",
               "= ceil_div(n, width) - (n > 1000 ? 1 : 0)"}},
        Fault{"TiesAreUnique",
              {shipped::algorithm_6, "rotation.cpp", "m.shortcut(is_unique)",
               "m.shortcut(is_unique || b > 100)"}},
        Fault{"ALateRivalIsMissed",
              {shipped::algorithm_6, "least_window.cpp", "ceil_div(n - 1, width) - 1,",
               "std::min(ceil_div(n - 1, width) - 1, 900),"}},
        Fault{"LastStepIsShort",
              {shipped::doubling, "doubling.cpp", "length, s.size(), parameters)",
               "length, std::min(s.size(), 5000), parameters)"}},
        Fault{"WindowsLeaveAGap",
              {shipped::tournament, "least_window.cpp", "= ceil_div(s.size(), blocks)",
               "= std::min(ceil_div(s.size(), blocks), 900)"}},
        Fault{"WrongColumn",
              {shipped::tournament, "tournament.cpp", "window[*column]",
               "window[std::min(*column, 700)]"}},
        Fault{"WrongBye",
              {shipped::tournament, "tournament.cpp", "players[round.count - 1]",
               "players[round.count > 64 ? 0 : round.count - 1]"}},
        Fault{"FarTiesGoRight",
              {shipped::tournament, "tournament.cpp", "error) < 0",
               "error) < (reach > 1024 ? 1 : 0)"}}),
    testing::PrintToStringParamName());

TEST(QuantumProof, AHarmlessEditStaysProved) {
  EXPECT_EQ(with_statement("const Oracle unused(x.size(), [&](Index i) { return i < 5; });"),
            "proved");
}

TEST(QuantumProof, AnOracleIsAFunctionOfItsIndex) {
  EXPECT_THAT(with_statement("const Oracle y(1, [&](Index i) { return m.coin(); });"),
              is_refused("in an oracle"));
  EXPECT_THAT(
      with_statement("const Oracle y(2, [&](Index i) { if (i < 1) return true; return false; });"),
      is_refused("in an oracle"));
  EXPECT_THAT(
      with_statement("const Oracle y(1, [&](Index i) { return m.search(x, error).has_value(); });"),
      is_refused("in an oracle"));
}

TEST(QuantumProof, ALambdaSeesNothingThatChangesOrHasEnded) {
  EXPECT_THAT(
      with_statement("Index k = 0; const Oracle y(1, [&](Index i) { return i < k; }); k = 1;"),
      is_refused("not const"));
  EXPECT_THAT(
      with_statement("Index k = 0; const Oracle y(1, [k](Index i) { k = i; return true; });"),
      is_refused("writing"));
  EXPECT_THAT(with_statement("Oracle y = x; y = x;"), is_refused("assigning"));
  EXPECT_THAT(with_statement("const Comparator any = [&](Index j, double) { return x; };"),
              is_refused("second meaning"));
  EXPECT_THAT(outcome({shipped::algorithm_3, "compare.cpp", "[s, t]", "[&s, t]"}),
              is_refused("returning a reference"));
}

TEST(QuantumProof, ACallMeansTheFunctionThatIsProved) {
  EXPECT_THAT(
      outcome({shipped::algorithm_3, "compare.cpp", "search_first(m,", "first_by_minimum(m,"}),
      is_refused("where it is not declared"));
  EXPECT_THAT(outcome({shipped::search_first, "search_first.hpp", "bool any(",
                       "bool any(Machine& m, Oracle& x, double error);\nbool any("}),
              is_refused("a second any"));
  EXPECT_THAT(outcome({shipped::search_first, "search_first.hpp", "bool any(",
                       "Index minimum(Index n);\nbool any("}),
              is_refused("a second minimum"));
  EXPECT_THAT(outcome({shipped::algorithm_5, "rotation.cpp", "classical_lmsr(m, s)",
                       "classical_lmsr(m, s.substring(1, 1))"}),
              is_refused("classical_lmsr(Machine, Text)"));
}

}  // namespace
}  // namespace lmsr::test::quantum_proof
