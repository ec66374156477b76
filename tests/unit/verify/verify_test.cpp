// A verdict must mean what it says: each way of being wrong is shown to be caught.
#include <algorithm>

#include "lmsr/rotation.hpp"
#include "spec/lemmas/rotation.hpp"
#include "tests/unit/support.hpp"
#include "tests/unit/verify/false_lemmas.hpp"
#include "verify/proofs/lmsr.hpp"
#include "verify/trusted/bounded/code_paths.hpp"
#include "verify/trusted/checks/checks.hpp"
#include "verify/trusted/runner.hpp"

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
  return {
      "test", "", "", Verdict::bounded, verify::bounded_checks(statement), {bound, bound, 1, 6}};
}

Finding finding_with_prover(verify::Statement statement, const verify::Prover& prove) {
  Claim claim = claim_of(statement, 5);
  claim.checks.proof = verify::proof_of(statement.symbolic, prove);
  return outcome_of(claim).finding;
}

Finding finding_with_proof(verify::Statement statement, const verify::proofs::Script& steps) {
  return finding_with_prover(
      statement, [&](const verify::Goal& goal) { return verify::proofs::prove(goal, steps); });
}

/// The length of the shortest counterexample, or 0 without one.
Int refuted_at(verify::Statement statement) {
  const Finding finding = outcome_of(claim_of(statement)).finding;
  return finding.verdict == Verdict::refuted
             ? std::get<Int>(finding.counterexample.value().front().value)
             : 0;
}

/// LMSR without its rule for ties.
template <class I>
void any_least_offset_is_unique(World<I>& w, I n) {
  const auto s = w.string("s", n);
  const I k = w.number("k", 0, n);
  w.assume("k is least", spec::starts_least_substring(s, k, n));
  w.conclude(!spec::any(0, k, [&](I i) { return spec::starts_least_substring(s, i, n); }));
}

TEST(Verify, RefutesABrokenLemmaAndABrokenDefinition) {
  EXPECT_EQ(refuted_at(verify::statement_of<spec::WideExclusionRule>), 0);
  EXPECT_EQ(refuted_at(verify::statement_of<ExclusionTooWide>), 3);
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
  static std::vector<std::size_t> run(Positions s, const PositionLess& less) {
    const auto faulty = [&](int i, int j) {
      if (Planted == Fault::ties_are_smaller && i == 3) return !less(j, i);
      for (int k = 0; Planted == Fault::wastes_comparisons && k < 9; ++k) less(i, i);
      return less(Planted == Fault::reads_past_the_end ? i + i / 4 : i, j);
    };
    const std::size_t answer = std::array{
        +[](Positions r, const PositionLess& l) { return booth(r, l); },
        +[](Positions r, const PositionLess& l) { return duval(r, l); },
        +[](Positions r, const PositionLess& l) { return two_pointer(r, l); }}[Which](s, faulty);
    return {Planted == Fault::answers_n && answer == 2 ? s.size() : answer};
  }
  template <class I>
  static void statement(World<I>& w, I n) {
    verify::meets(w, n, run, 4,
                  [](const auto& s, const auto& k) { return spec::is_lmsr(s, k[0]); });
  }
  static Int refuted() { return refuted_at({statement<Term>, statement<Int>}); }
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

template <class I>
void partly_vacuous(World<I>& w, I n) {
  const auto s = w.string("s", n + 1);
  w.conclude(true);
  w.assume("first is smaller", s[0] < s[1]);
  w.assume("second is smaller", s[1] < s[0]);
  w.conclude(false);
}

template <class I>
void silent(World<I>& /*w*/, I /*n*/) {}

TEST(Verify, AClaimWhoseHypothesesClashIsVacuous) {
  const Finding finding = outcome_of(claim_of(LMSR_STATEMENT(partly_vacuous))).finding;
  EXPECT_EQ(finding.verdict, Verdict::vacuous);
  EXPECT_THAT(finding.reason, HasSubstr("first is smaller; second is smaller"));
  EXPECT_EQ(outcome_of(claim_of(LMSR_STATEMENT(silent))).finding.verdict, Verdict::vacuous);
}

template <class I>
void empty_range(World<I>& w, I n) {
  const auto s = w.string("s", n);
  w.conclude(s[0] <= s[0] + 1);
  const I k = w.number("k", n, n);
  w.conclude(s[k] < s[0]);
}

template <class I>
void only_short(World<I>& w, I n) {
  const auto s = w.string("s", n);
  w.assume("binary", spec::all(0, n, [&](I i) { return spec::within(s[i], 0, 2); }));
  w.assume("distinct letters", spec::has_distinct_substrings(s, 1));
  w.conclude(n <= 2);
}

template <class I>
void below_a_thousand(World<I>& w, I n) {
  w.assume("short", n < 1000);
  w.conclude(n != 1000);
}

/// Each hypothesis holds at the witness's length, and at no great one.
template <int Which>
struct Hidden {
  template <class I>
  static void bound(World<I>& w, I n) {
    const auto s = w.string("s", n);
    w.assume("hidden", spec::all(0, n, [&](I i) {
               return std::array{i < 20, i != 777, i + i < 5000 || s[i] + 1 < s[i],
                                 i != 36 || s[i] + 1 < s[i],
                                 spec::all(0, i, [&](I j) { return j < 300; })}[Which];
             }));
    w.conclude(s[0] < s[0] + 1);
  }
};

TEST(Verify, AnEmptyRangeAndHypothesesForShortStringsAreVacuous) {
  const auto why = [](const Finding& finding) {
    return finding.verdict == Verdict::vacuous ? finding.reason : "not vacuous";
  };
  EXPECT_THAT(why(outcome_of(claim_of(LMSR_STATEMENT(empty_range))).finding),
              HasSubstr("range of k is empty"));
  EXPECT_THAT(why(outcome_of(claim_of(LMSR_STATEMENT(only_short))).finding),
              HasSubstr("binary; distinct letters"));
  const auto with_proof = [&](verify::Statement statement) {
    return why(finding_with_proof(statement, [](auto&, auto&, Term) {}));
  };
  EXPECT_THAT(with_proof(LMSR_STATEMENT(silent)), HasSubstr("concludes nothing"));
  EXPECT_THAT(with_proof(LMSR_STATEMENT(empty_range)), HasSubstr("cannot hold"));
  EXPECT_THAT(with_proof(LMSR_STATEMENT(partly_vacuous)), HasSubstr("cannot hold"));
  EXPECT_THAT(with_proof(LMSR_STATEMENT(below_a_thousand)), HasSubstr("bound the length"));
  for (const auto statement : {LMSR_STATEMENT(Hidden<0>::bound), LMSR_STATEMENT(Hidden<1>::bound),
                               LMSR_STATEMENT(Hidden<2>::bound), LMSR_STATEMENT(Hidden<3>::bound),
                               LMSR_STATEMENT(Hidden<4>::bound)}) {
    EXPECT_THAT(with_proof(statement), HasSubstr("bound the length"));
  }
}

TEST(Verify, AModelThatDoesNotReplayIsNoRefutation) {
  const Finding finding = outcome_of(claim_of({any_least_offset_is_unique<Term>,
                                               spec::stated<spec::LmsrIsUnique, Int>}))
                              .finding;
  EXPECT_EQ(finding.verdict, Verdict::unknown);
  EXPECT_THAT(finding.reason, HasSubstr("does not replay"));
}

TEST(Verify, ATimeOutIsUnknown) {
  verify::Settings settings;
  settings.timeout = std::chrono::milliseconds(300);
  settings.jobs = 2;
  const Finding finding =
      outcome_of(claim_of(verify::statement_of<spec::LmsrIsUnique>, 200), settings).finding;
  EXPECT_EQ(finding.verdict, Verdict::unknown);
  EXPECT_THAT(finding.reason, HasSubstr("time-out at length " + std::to_string(finding.bound + 1)));
}

/// The exclusion rule, made false from length 200.
template <class I>
void false_when_long(World<I>& w, I n) {
  const auto s = w.string("s", n);
  const I j = w.number("j", 1, n);
  w.assume("equal neighbours", s[j - 1] == s[j] || j > 198);
  w.conclude(!spec::is_lmsr(s, j));
}

TEST(Verify, ABrokenProofIsRefutedOrUnknownAndNeverBounded) {
  using verify::proofs::Proof;
  const Finding right =
      finding_with_prover(verify::statement_of<spec::WideExclusionRule>,
                          verify::proofs::prove_lemma<spec::WideExclusionRule<Term>>);
  EXPECT_EQ(right.verdict, Verdict::proved);
  EXPECT_TRUE(right.witness);
  const auto by_exclusion = [](Proof& p, World<Term>& w, Term n) {
    const ExclusionTooWide<Term> lemma{w, n};
    p.qed(verify::proofs::by(verify::proofs::lmsr_excludes(lemma.s, lemma.j, lemma.i, lemma.b)));
  };
  EXPECT_EQ(finding_with_proof(verify::statement_of<ExclusionTooWide>, by_exclusion).verdict,
            Verdict::refuted);
  const Finding late =
      finding_with_proof(LMSR_STATEMENT(false_when_long), [](Proof&, World<Term>&, Term) {});
  EXPECT_EQ(late.verdict, Verdict::unknown);
  EXPECT_THAT(late.reason, HasSubstr("does not go through"));
  // A proof that adds a premise proves nothing that the kernel asked for.
  const Finding assumed = finding_with_proof(LMSR_STATEMENT(false_when_long),
                                             [](Proof& p, World<Term>&, Term) { p.given(false); });
  EXPECT_EQ(assumed.verdict, Verdict::unknown);
}

TEST(Verify, NecessityTellsNeededHypothesesFromSpareOnes) {
  verify::Settings settings;
  settings.necessity = true;
  std::map<std::string, Verdict> without;
  for (const auto& [name, finding] :
       outcome_of(claim_of(verify::statement_of<spec::ExclusionRule>), settings).without)
    without[name] = finding.verdict;
  const std::map<std::string, Verdict> expected{
      {"i < j", Verdict::refuted},
      {"j < i + B", Verdict::refuted},
      {"s[i..i+B) = s[j..j+B)", Verdict::refuted},
      {"s[j..j+B) is a prefix of SCR(s)", Verdict::bounded}};
  EXPECT_EQ(without, expected);
}

TEST(Verify, ShardsShareOutEveryClaimEvenly) {
  std::vector<std::string> names;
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
