// A verdict must mean what it says: each way of being wrong is shown to be caught.
#include <algorithm>

#include "lmsr/rotation.hpp"
#include "spec/lemmas/rotation.hpp"
#include "tests/unit/support.hpp"
#include "verify/bounded/code_paths.hpp"
#include "verify/proofs.hpp"
#include "verify/runner.hpp"

namespace lmsr::test {
namespace {

using spec::Int;
using spec::World;
using testing::HasSubstr;
using verify::Claim;
using verify::Finding;
using verify::PositionLess;
using verify::Positions;
using verify::Term;
using verify::Verdict;

verify::Outcome outcome_of(const Claim& claim, const verify::Settings& settings = {}) {
  verify::Outcome outcome;
  verify::check_claims({&claim, 1}, settings, [&](const verify::Outcome& each) { outcome = each; });
  return outcome;
}

Claim claim_of(verify::Statement statement, Int bound = 7) {
  return {"test", "", "", Verdict::bounded, statement, {bound, bound}};
}

/// The length of the shortest counterexample, or 0 without one.
Int refuted_at(verify::Statement statement) {
  const Finding finding = outcome_of(claim_of(statement)).finding;
  return finding.verdict == Verdict::refuted
             ? std::get<Int>(finding.counterexample.value().front().value)
             : 0;
}

template <class C>
void exclusion_too_wide(World<C>& w, Int n) {
  spec::exclusion(w, n, {1, n}, -1);
}

/// LMSR without its rule for ties.
template <class C>
void any_least_offset_is_unique(World<C>& w, Int n) {
  const auto s = w.string("s", n);
  for (const Int k : w.each("k", 0, n)) {
    w.assume("k is least", spec::starts_least_substring(s, k, n));
    w.conclude(!spec::any(0, k, [&](Int i) { return spec::starts_least_substring(s, i, n); }));
  }
}

TEST(Verify, RefutesABrokenLemmaAndABrokenDefinition) {
  EXPECT_EQ(refuted_at(LMSR_STATEMENT(spec::wide_exclusion_rule)), 0);
  EXPECT_EQ(refuted_at(LMSR_STATEMENT(exclusion_too_wide)), 3);
  EXPECT_EQ(refuted_at(LMSR_STATEMENT(any_least_offset_is_unique)), 2);
}

enum class Fault : std::uint8_t {
  none,
  ties_are_smaller,
  reads_past_the_end,
  wastes_comparisons,
  answers_n
};

/// A shipped algorithm, with a fault slipped in around it.
template <int Which, Fault Planted>
struct Code {
  static std::size_t run(Positions s, const PositionLess& less) {
    const auto faulty = [&](int i, int j) {
      if (Planted == Fault::ties_are_smaller && i == 3) return !less(j, i);
      for (int k = 0; Planted == Fault::wastes_comparisons && k < 9; ++k) less(i, i);
      return less(Planted == Fault::reads_past_the_end ? i + i / 4 : i, j);
    };
    const std::size_t answer = std::array{
        +[](Positions r, const PositionLess& l) { return booth(r, l); },
        +[](Positions r, const PositionLess& l) { return duval(r, l); },
        +[](Positions r, const PositionLess& l) { return two_pointer(r, l); }}[Which](s, faulty);
    return Planted == Fault::answers_n && answer == 2 ? s.size() : answer;
  }
  template <class C>
  static void statement(World<C>& w, Int n) {
    verify::returns_lmsr(w, n, run, 4);
  }
  static Int refuted() { return refuted_at({statement<Term>, statement<verify::Plain>}); }
};

template <int Which>
void expect_faults_caught() {
  EXPECT_EQ((Code<Which, Fault::none>::refuted()), 0);
  EXPECT_EQ((Code<Which, Fault::ties_are_smaller>::refuted()), 4);
  EXPECT_EQ((Code<Which, Fault::reads_past_the_end>::refuted()), 5);
  EXPECT_THAT((Code<Which, Fault::wastes_comparisons>::refuted()), testing::AnyOf(1, 2));
  EXPECT_EQ((Code<Which, Fault::answers_n>::refuted()), 3);
}

TEST(Verify, RefutesEachAlgorithmWhenItIsBroken) {
  expect_faults_caught<0>();
  expect_faults_caught<1>();
  expect_faults_caught<2>();
}

template <class C>
void partly_vacuous(World<C>& w, Int n) {
  const auto s = w.string("s", n + 1);
  w.conclude(true);
  w.assume("first is smaller", s[0] < s[1]);
  w.assume("second is smaller", s[1] < s[0]);
  w.conclude(false);
}

template <class C>
void silent(World<C>& /*w*/, Int /*n*/) {}

TEST(Verify, AClaimWhoseHypothesesClashIsVacuous) {
  const Finding finding = outcome_of(claim_of(LMSR_STATEMENT(partly_vacuous))).finding;
  EXPECT_EQ(finding.verdict, Verdict::vacuous);
  EXPECT_THAT(finding.reason, HasSubstr("first is smaller; second is smaller"));
  EXPECT_EQ(outcome_of(claim_of(LMSR_STATEMENT(silent))).finding.verdict, Verdict::vacuous);
}

TEST(Verify, AModelThatDoesNotReplayIsNoRefutation) {
  const Finding finding =
      outcome_of(claim_of({any_least_offset_is_unique<Term>, spec::lmsr_is_unique<verify::Plain>}))
          .finding;
  EXPECT_EQ(finding.verdict, Verdict::unknown);
  EXPECT_THAT(finding.reason, HasSubstr("does not replay"));
}

TEST(Verify, ATimeOutIsUnknown) {
  verify::Settings settings;
  settings.timeout = std::chrono::milliseconds(300);
  settings.threads = 2;
  const Finding finding =
      outcome_of(claim_of(LMSR_STATEMENT(spec::lmsr_is_unique), 200), settings).finding;
  EXPECT_EQ(finding.verdict, Verdict::unknown);
  EXPECT_THAT(finding.reason, HasSubstr("time-out at length " + std::to_string(finding.bound + 1)));
}

TEST(Verify, AProofNeedsItsObligationsItsTieAndSatisfiableHypotheses) {
  const auto verdict = [](spec::Statement<Term> proof, spec::Statement<Term> tie) {
    return outcome_of({"test", "", "", Verdict::proved, {tie, nullptr}, {3, 3}, 1, 1, proof})
        .finding.verdict;
  };
  const auto false_claim = [](World<Term>& w, Int) { w.conclude(Term::variable("n") < 1000); };
  EXPECT_EQ(verdict(verify::proofs::exclusion_rule, verify::proofs::tie_rotations),
            Verdict::proved);
  EXPECT_EQ(verdict(false_claim, verify::proofs::tie_rotations), Verdict::unknown);
  EXPECT_EQ(verdict(verify::proofs::exclusion_rule, false_claim), Verdict::unknown);
  EXPECT_EQ(
      verdict([](World<Term>& w, Int) { partly_vacuous(w, 1); }, verify::proofs::tie_rotations),
      Verdict::vacuous);
}

TEST(Verify, NecessityTellsNeededHypothesesFromSpareOnes) {
  verify::Settings settings;
  settings.necessity = true;
  std::map<std::string, Verdict> without;
  for (const auto& [name, finding] :
       outcome_of(claim_of(LMSR_STATEMENT(spec::exclusion_rule)), settings).without)
    without[name] = finding.verdict;
  const std::map<std::string, Verdict> expected{
      {"i < j", Verdict::refuted},
      {"j < i + B", Verdict::refuted},
      {"s[i..i+B) = s[j..j+B)", Verdict::refuted},
      {"s[j..j+B) is a prefix of SCR(s)", Verdict::bounded}};
  EXPECT_EQ(without, expected);
}

TEST(Verify, ShardsShareOutEveryClaimEvenly) {
  std::vector<std::string_view> names;
  std::vector<double> loads;
  for (std::size_t index = 0; index < 3; ++index) {
    loads.push_back(0);
    for (const Claim& claim : verify::shard(verify::all_claims(), index, 3)) {
      names.push_back(claim.name);
      loads.back() += claim.weight;
    }
  }
  std::ranges::sort(names);
  EXPECT_EQ(names.size(), verify::all_claims().size());
  EXPECT_EQ(std::ranges::adjacent_find(names), names.end());
  EXPECT_LT(std::ranges::max(loads), 1.1 * std::ranges::min(loads));
}

}  // namespace
}  // namespace lmsr::test
