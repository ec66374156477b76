// Every claim. The lemmas have their rows in spec/lemmas/all.hpp.
#include <algorithm>
#include <array>
#include <iterator>

#include "spec/lemmas/all.hpp"
#include "spec/lemmas/errata.hpp"
#include "verify/trusted/checks/checks.hpp"
#include "verify/trusted/shipped/circuits.hpp"
#include "verify/trusted/shipped/functions.hpp"
#include "verify/trusted/shipped/quantum.hpp"
#include "verify/trusted/statements/statements.hpp"

namespace lmsr::verify {
namespace {

namespace printed = spec::as_printed;

template <template <class> class Lemma, bool IsProved>
Claim lemma(const spec::Listed<Lemma, IsProved>& row) {
  const auto& [name, source, summary, effort] = row;
  Checks checks = bounded_checks(statement_of<Lemma>, effort.own_queries);
  if constexpr (IsProved)
    checks.proof = proof_of(statement_of<Lemma>.symbolic, proofs::prove_lemma<Lemma<Term>>);
  return {name,
          source,
          summary,
          IsProved ? Verdict::proved : Verdict::bounded,
          std::move(checks),
          {effort.normal, effort.deep, effort.least, effort.witness},
          effort.seconds};
}

/// Makes the claim of a statement that has no plain instance, and so no bounded check.
Claim proved_only(const char* name, const char* source, const char* summary,
                  spec::Statement<Term> statement, const Prover& prove = nullptr) {
  Checks checks;
  checks.proof = proof_of(statement, prove);
  return {name, source, summary, Verdict::proved, std::move(checks), {}, /*weight=*/0.5};
}

template <class Stated>
Claim proved_only(const char* name, const char* source, const char* summary) {
  return proved_only(
      name, source, summary,
      [](spec::World<Term>& w, Term n) { [[maybe_unused]] const Stated stated{w, n}; },
      proofs::prove_lemma<Stated>);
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

std::vector<Claim> claims_after_the_lemmas() {
  return {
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
  static const std::vector<Claim> claims = [] {
    std::vector<Claim> all;
    spec::for_each_lemma([&](const auto& row) { all.push_back(lemma(row)); });
    std::ranges::move(claims_after_the_lemmas(), std::back_inserter(all));
    return all;
  }();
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
