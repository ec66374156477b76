// Every claim. To add one, state it in spec/lemmas/ and give it a row here.
#include <array>

#include "spec/lemmas/benzenoid.hpp"
#include "spec/lemmas/errata.hpp"
#include "spec/lemmas/rotation.hpp"
#include "verify/proofs/proofs.hpp"
#include "verify/trusted/checks/checks.hpp"
#include "verify/trusted/shipped/circuits.hpp"
#include "verify/trusted/shipped/functions.hpp"
#include "verify/trusted/shipped/quantum.hpp"
#include "verify/trusted/statements/statements.hpp"

namespace lmsr::verify {
namespace {

namespace printed = spec::as_printed;

/// What a claim's bounded check is to do. The first four are its Bounds.
struct Effort {
  Int normal = 0;
  Int deep = 0;
  Int least = 1;
  Int witness = Bounds().witness;
  /// How many of its leading numbers get a query for each value.
  std::size_t own_queries = 1;
  /// About how long the deep bound takes.
  double seconds = 8;

  [[nodiscard]] Bounds bounds() const { return {normal, deep, least, witness}; }
};

template <template <class> class Lemma>
Claim proved(const char* name, const char* source, const char* summary, Effort effort) {
  Checks checks = bounded_checks(statement_of<Lemma>, effort.own_queries);
  checks.proof = proof_of(statement_of<Lemma>.symbolic, proofs::steps_for<Lemma<Term>>);
  return {name, source, summary, Verdict::proved, checks, effort.bounds(), effort.seconds};
}

/// For a statement that has no plain instance, and so no bounded check.
Claim proved_only(const char* name, const char* source, const char* summary,
                  spec::Statement<Term> statement, const proofs::Script& script = nullptr) {
  return {name, source,        summary, Verdict::proved, {.proof = proof_of(statement, script)},
          {},   /*weight=*/0.5};
}

template <class Stated>
Claim proved_only(const char* name, const char* source, const char* summary) {
  return proved_only(
      name, source, summary,
      [](spec::World<Term>& w, Term n) { [[maybe_unused]] const Stated lemma{w, n}; },
      proofs::steps_for<Stated>);
}

Claim code(const char* name, const char* summary, const Checks& checks) {
  return {name,        "Theorem 2.1",
          summary,     Verdict::proved,
          checks,      {.normal = 7, .deep = 9, .witness = 4},
          /*weight=*/6};
}

Claim assuming(const char* assumption, Claim claim) {
  claim.assumes = assumption;
  return claim;
}

constexpr const char* no_error = "no search errs and the primitives meet their contracts";
constexpr const char* no_error_in_sampling =
    "no search errs, Algorithm 4 does not run out of rounds, and the primitives meet their "
    "contracts";

Claim quantum(const char* name, const char* source, const char* summary, const Checks& checks,
              const char* assumption = no_error) {
  return assuming(assumption, {name,
                               source,
                               summary,
                               Verdict::proved,
                               checks,
                               {.normal = 5, .deep = 6, .witness = 5},
                               /*weight=*/8});
}

Claim circuit(const char* name, const char* summary, shipped::OracleKind kind, Bounds bounds) {
  return {name,   "The circuits", summary, Verdict::bounded, shipped::circuit_checks(kind),
          bounds, /*weight=*/3};
}

Claim erratum(const char* name, const char* source, const char* summary, Statement statement) {
  return {name,
          source,
          summary,
          Verdict::refuted,
          {.length = bounded_checks(statement).length},
          {.normal = 12, .deep = 12},
          /*weight=*/0.1};
}

std::vector<Claim> make_claims() {
  return {
      proved<spec::ExclusionRule>("exclusion-rule", "Lemma 5.1",
                                  "Of two overlapping prefixes of SCR, the later is not LMSR",
                                  {.normal = 16, .deep = 24, .least = 4}),
      proved<spec::WideExclusionRule>("exclusion-rule-wide", "Lemma 5.1, E9",
                                      "The same for 1 <= B <= n and i < j <= i + B",
                                      {.normal = 14, .deep = 18, .least = 2}),
      proved<spec::PropositionE1>(
          "proposition-e1", "Proposition E.1",
          "If SCR starts with aba, the rotation at ba is at most the one after it",
          {.normal = 10, .deep = 14, .least = 4}),
      proved<spec::LmsrIsUnique>("lmsr-unique", "Definition 2.1", "Exactly one offset is LMSR",
                                 {.normal = 8, .deep = 11}),
      proved<spec::ScrIgnoresRotation>("scr-invariant", "Definition 2.1",
                                       "Every rotation has the same SCR",
                                       {.normal = 14, .deep = 20}),
      proved<spec::LeastSubstringIsScrPrefix>(
          "scr-prefix", "Section 5.1.1", "The least substring of length B is the prefix of SCR",
          {.normal = 14, .deep = 19}),
      proved<spec::BlockComparatorIsStrictOrder>(
          "block-comparator", "Eq. (7), E2",
          "The repaired comparator is a strict total order, at every length up to n",
          {.normal = 6, .deep = 7, .least = 2, .own_queries = 2}),
      proved<spec::BlockCandidatesContainLmsr>("block-candidates", "Algorithm 5",
                                               "LMSR is the candidate of its block",
                                               {.normal = 14, .deep = 21}),
      proved<spec::EarlyAnswerIsLmsr>("early-answer", "Algorithm 6", "The early answer is LMSR",
                                      {.normal = 7, .deep = 9, .least = 2, .own_queries = 2}),
      proved<spec::DoublingLemma>(
          "doubling", "Beyond the paper",
          "The least extension in a block is at its first or last occurrence",
          {.normal = 14, .deep = 18, .least = 6}),
      proved<spec::EliminationRule>("two-pointer-elimination", "Theorem 2.1",
                                    "A mismatch after k characters rules out k + 1 starts",
                                    {.normal = 9, .deep = 11, .least = 2}),
      proved<spec::SkipRule>("skip-rule", "The vector scan",
                             "A start whose first characters exceed another's is not LMSR",
                             {.normal = 12, .deep = 17, .least = 2}),

      proved<spec::CounterRule>(
          "counter-rule", "The circuits",
          "A counter finds whether some suffix is below a prefix of a necklace",
          {.normal = 6, .deep = 8, .witness = 6}),
      proved<spec::CounterThreshold>(
          "counter-threshold", "The circuits",
          "Cutting a threshold and repeating its period keeps which texts have a suffix below it",
          {.normal = 6, .deep = 8, .witness = 6}),

      {"sample-exists",
       "Theorem 4.2",
       "Some sample has at most floor(log2 n) checkpoints",
       Verdict::bounded,
       bounded_checks(statement_of<spec::SmallSampleExists>),
       {.normal = 15, .deep = 16},
       /*weight=*/26},
      proved<spec::HalvingGivesSmallSample>(
          "sample-size", "Theorem 4.2",
          "Algorithm 4 needs at most floor(log2 n) checkpoints if it always halves the survivors",
          {.normal = 5, .deep = 8, .witness = 8}),
      proved<spec::SamplingKeepsInvariant>(
          "sampling-invariant", "Algorithm 4, E3",
          "A repaired step keeps every survivor covering every checkpoint",
          {.normal = 9, .deep = 13, .own_queries = 2}),
      proved<spec::SamplingMakesProgress>(
          "sampling-progress", "Algorithm 4, E3",
          "Each choice of a step removes a survivor, and one at least halves them",
          {.normal = 9, .deep = 11, .least = 4, .own_queries = 2}),
      proved<spec::SamplingEndsInSample>("sampling-result", "Algorithm 4, E3",
                                         "The repaired loop stops only at a sample",
                                         {.normal = 16, .deep = 24, .own_queries = 2}),
      proved<spec::SampleKeepsMatches>("sample-keeps-matches", "Definition 4.1",
                                       "Every match passes the sample",
                                       {.normal = 8, .deep = 14, .own_queries = 0, .seconds = 1}),
      proved<spec::AperiodicRicochet>(
          "ricochet", "Lemma D.1, E5",
          "An offset that passes the sample excludes the others in its window",
          {.normal = 11, .deep = 15, .least = 4, .own_queries = 2}),
      proved<spec::PeriodicRicochet>("ricochet-periodic", "Lemma D.2",
                                     "It excludes those that differ from it modulo the period",
                                     {.normal = 12, .deep = 18, .least = 4, .own_queries = 2}),
      proved<spec::PeriodicityTest>(
          "periodicity", "Section 4.3.1, E4",
          "The repaired test finds the period exactly if it is at most n/2",
          {.normal = 32, .deep = 69}),
      proved<spec::SurvivorsGivePeriod>("survivors-period", "Appendix D.1, E7",
                                        "A sample's survivors are one period apart",
                                        {.normal = 16, .deep = 26, .own_queries = 2}),
      proved<spec::AperiodicBlockSearch>(
          "block-search-aperiodic", "Appendix D.2.1, E6",
          "With one survivor, only the outermost passing offsets can match",
          {.normal = 11, .deep = 13, .least = 6, .own_queries = 2}),
      proved<spec::PeriodicBlockClasses>("block-search-classes", "Appendix D.2.2, E7",
                                         "A match is congruent to an outermost passing offset",
                                         {.normal = 12, .deep = 16, .least = 6, .own_queries = 2}),
      proved<spec::PeriodicBlockSearch>(
          "block-search-periodic", "Appendix D.2.2, E7",
          "Breaks of the period give the leftmost and rightmost match",
          {.normal = 14, .deep = 25, .least = 2, .own_queries = 2}),

      proved<spec::SensitiveBlocks>(
          "sensitive-blocks", "Lemma 6.3, E8",
          "Writing 1 0^2B anywhere moves LMSR to those zeros, if C(x) <= B",
          {.normal = 25, .deep = 27, .least = 25, .witness = 25, .own_queries = 2}),
      proved<spec::SensitiveBlocksAreMany>(
          "sensitive-blocks-count", "Lemma 6.3, E8",
          "So floor(n/4B - 1/4) disjoint blocks each change the parity of LMSR",
          {.normal = 14, .deep = 20, .witness = 25, .own_queries = 2}),
      proved<spec::WorstCaseString>("worst-case-string", "Lemma 6.6",
                                    "Flipping any odd position of 1^n makes LMSR odd",
                                    {.normal = 14, .deep = 23}),
      proved<spec::SearchReducesToLmsr>(
          "search-reduction", "Appendix F",
          "A string has a 0 exactly if its least rotation starts with one",
          {.normal = 16, .deep = 29}),
      proved<spec::CanonicalCodeExists>("benzenoid-exists", "Section 7.1",
                                        "Some start and direction give the canonical code",
                                        {.normal = 6, .deep = 9}),
      proved<spec::CanonicalCodeIsInvariant>(
          "benzenoid-invariant", "Section 7.1",
          "The canonical code is the same from every start and direction",
          {.normal = 10, .deep = 15}),

      quantum("search-first", "Section 3.3",
              "If no search errs, the shipped SearchFirst and SearchLast are right",
              shipped::search_first()),
      quantum("algorithm-3", "Algorithm 3",
              "If no search errs, the shipped compare orders two strings", shipped::algorithm_3()),
      quantum("algorithm-4", "Algorithm 4, E3",
              "If no search errs, the shipped sampling ends in a deterministic sample",
              shipped::algorithm_4(), no_error_in_sampling),
      quantum("block-search", "Appendix D.2, E6, E7",
              "If no search errs, the shipped block search finds the leftmost match",
              shipped::block_search(), no_error_in_sampling),
      quantum("algorithm-5", "Algorithm 5",
              "If no search errs, the shipped basic_lmsr returns LMSR", shipped::algorithm_5(),
              no_error_in_sampling),
      quantum("algorithm-6", "Algorithm 6",
              "If no search errs, the shipped improved_lmsr returns LMSR", shipped::algorithm_6(),
              no_error_in_sampling),
      quantum("doubling-algorithm", "Beyond the paper",
              "If no search errs, the shipped doubling_lmsr returns LMSR", shipped::doubling(),
              no_error_in_sampling),
      quantum("tournament", "Beyond the paper",
              "If Alignments meets its contract, and no search errs in step 1 or in LMSR's own "
              "block and duels, the shipped tournament returns LMSR",
              shipped::tournament(),
              "no search errs, and the primitives and Alignments meet their contracts"),

      code("two-pointer-code",
           "The shipped two_pointer returns LMSR, in bounds, within 3n comparisons",
           shipped::two_pointer()),
      code("booth-code", "The shipped booth returns LMSR, in bounds, within 4n comparisons",
           shipped::booth()),
      code("duval-code", "The shipped duval returns LMSR, in bounds, within 3n comparisons",
           shipped::duval()),
      code("lyndon-code",
           "The shipped lyndon_factorization is right, in bounds, within 2n comparisons",
           shipped::lyndon_factorization()),
      assuming("the primitives meet their contracts",
               {"vector-scan-code",
                "The vector scan",
                "If its primitives meet their contracts, the shipped scan returns LMSR, in bounds",
                Verdict::proved,
                shipped::vector_scan(),
                {},
                /*weight=*/3}),
      proved_only("scan-words", "The vector scan",
                  "At every width, the scan's words hold the right characters in the right order",
                  shipped::words_are_characters),
      proved_only<shipped::VectorFilter>(
          "vector-filter", "The vector scan",
          "At every width, the filter skips only starts that exceed the best"),
      proved_only<shipped::VotingRound>(
          "voting-round", "Theorem 3.1",
          "A round multiplies weights by (3 - 4W)^2, and the solutions' grows up to W = 0.49"),
      proved_only("minimum-product", "Algorithm 1", "The inductive step of the bound U(t)",
                  shipped::expected_product),
      proved_only("minimum-schedule", "Algorithm 1, tuned", "The inductive step of the bound F(t)",
                  shipped::schedule_failure),
      proved_only("minimum-acceptance", "Algorithm 2",
                  "A wrong index is accepted with at most p e / (1 - p - e)", shipped::acceptance),

      circuit("circuit-marks", "The gates of search test a mark, and clear their ancillas",
              shipped::OracleKind::marks, {.normal = 33, .deep = 65}),
      circuit("circuit-less", "The same for minimum's comparison", shipped::OracleKind::less,
              {.normal = 9, .deep = 17}),
      circuit("circuit-mismatch",
              "The same for a mismatch of two strings, read in either direction",
              shipped::OracleKind::mismatch, {.normal = 9, .deep = 17}),
      circuit("circuit-first", "The same for SearchFirst's comparator", shipped::OracleKind::first,
              {.normal = 9, .deep = 17}),
      circuit("circuit-substring", "The same for Algorithm 6's comparator",
              shipped::OracleKind::substring, {.normal = 6, .deep = 9, .witness = 6}),
      circuit("circuit-block", "The same for the tournament's comparator of blocks",
              shipped::OracleKind::block, {.normal = 4, .deep = 5, .witness = 4}),

      erratum("e2-block-comparator", "Eq. (7), E2", "No two blocks each precede the other",
              LMSR_STATEMENT(printed::block_comparator)),
      erratum("e3-periodic-sampling", "Algorithm 4, E3", "Lowering Q still gives a sample",
              LMSR_STATEMENT(printed::periodic_sampling)),
      erratum("e4-periodicity-half", "Section 4.3.1, E4", "The survivors below n/2 give the period",
              LMSR_STATEMENT(printed::periodicity_over_half)),
      erratum("e4-periodicity-all", "Appendix D.1, E4", "The survivors below n give the period",
              LMSR_STATEMENT(printed::periodicity_over_all)),
      erratum("e5-ricochet", "Lemma D.1, E5", "An offset that passes excludes its whole window",
              LMSR_STATEMENT(printed::ricochet)),
      erratum("e6-aperiodic-block", "Appendix D.2.1, E6",
              "Two passing offsets in a block leave no match",
              LMSR_STATEMENT(printed::aperiodic_block_search)),
      erratum("e7-periodic-block", "Appendix D.2.2, E7",
              "Passing offsets that differ modulo d leave no match",
              LMSR_STATEMENT(printed::periodic_block_search)),
      erratum("e8-block-sensitivity", "Lemma 6.2, E8", "Rotation keeps the block sensitivity",
              LMSR_STATEMENT(printed::block_sensitivity_ignores_rotation)),
      erratum("e9-gcd-period", "Proof of Lemma 5.1, E9", "The prefix has period gcd(B, delta)",
              LMSR_STATEMENT(printed::prefix_has_gcd_period)),
      erratum("e10-single-character", "Theorem 4.2, E10", "A sample exists for n = 1",
              LMSR_STATEMENT(printed::small_sample_exists)),
  };
}

}  // namespace

std::span<const Claim> all_claims() {
  static const std::vector<Claim> claims = make_claims();
  return claims;
}

std::span<const std::pair<std::string_view, std::string_view>> aliases() {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 5> names{{
      {"exclusion-rule-proof", "exclusion-rule-wide"},
      {"ricochet-proof", "ricochet"},
      {"ricochet-periodic-proof", "ricochet-periodic"},
      {"early-answer-proof", "early-answer"},
      {"two-pointer-scan", "two-pointer-code"},
  }};
  return names;
}

}  // namespace lmsr::verify
