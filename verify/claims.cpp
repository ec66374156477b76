// Every claim. To add one, state it in spec/lemmas/ and give it a row here.
#include "lmsr/rotation.hpp"
#include "spec/lemmas/benzenoid.hpp"
#include "spec/lemmas/errata.hpp"
#include "spec/lemmas/rotation.hpp"
#include "verify/bounded/code_paths.hpp"
#include "verify/proofs.hpp"

namespace lmsr::verify {
namespace {

namespace printed = spec::as_printed;

template <class C>
void booth_code(spec::World<C>& w, Int n) {
  returns_lmsr(w, n, [](Positions s, const PositionLess& less) { return booth(s, less); }, 4);
}

template <class C>
void duval_code(spec::World<C>& w, Int n) {
  returns_lmsr(w, n, [](Positions s, const PositionLess& less) { return duval(s, less); }, 4);
}

template <class C>
void two_pointer_code(spec::World<C>& w, Int n) {
  returns_lmsr(w, n, [](Positions s, const PositionLess& less) { return two_pointer(s, less); }, 3);
}

/// The numbers are the bounds {default, deep, least}, Claim::split and Claim::weight.
Claim bounded(std::string_view name, std::string_view source, std::string_view summary,
              Statement statement, Bounds bounds, std::size_t split, double weight) {
  return {name, source, summary, Verdict::bounded, statement, bounds, split, weight};
}

Claim proved(std::string_view name, std::string_view source, std::string_view summary,
             spec::Statement<Term> proof, spec::Statement<Term> tie) {
  return {name, source, summary, Verdict::proved, {tie, nullptr}, {6, 9, 2}, 2, 4, proof};
}

Claim erratum(std::string_view name, std::string_view source, std::string_view summary,
              Statement statement) {
  return {name, source, summary, Verdict::refuted, statement, {12, 12}, 1, 0.1};
}

std::vector<Claim> make_claims() {
  return {
      bounded("exclusion-rule", "Lemma 5.1",
              "Of two overlapping prefixes of SCR, the later is not LMSR",
              LMSR_STATEMENT(spec::exclusion_rule), {24, 48, 4}, 1, 430),
      bounded("exclusion-rule-wide", "Lemma 5.1, E9", "The same for 1 <= B <= n and i < j <= i + B",
              LMSR_STATEMENT(spec::wide_exclusion_rule), {20, 29, 2}, 1, 26),
      bounded("proposition-e1", "Proposition E.1",
              "If SCR starts with aba, the rotation at ba is at most the one after it",
              LMSR_STATEMENT(spec::proposition_e1), {14, 18, 4}, 1, 20),
      bounded("lmsr-unique", "Definition 2.1", "Exactly one offset is LMSR",
              LMSR_STATEMENT(spec::lmsr_is_unique), {11, 13, 1}, 1, 22),
      bounded("scr-invariant", "Definition 2.1", "Every rotation has the same SCR",
              LMSR_STATEMENT(spec::scr_ignores_rotation), {21, 32, 1}, 1, 28),
      bounded("scr-prefix", "Section 5.1.1", "The least substring of length B is the prefix of SCR",
              LMSR_STATEMENT(spec::least_substring_is_scr_prefix), {21, 32, 1}, 1, 28),
      bounded("block-comparator", "Eq. (7), E2", "The repaired comparator is a strict total order",
              LMSR_STATEMENT(spec::block_comparator_is_strict_order), {11, 16, 2}, 2, 29),
      bounded("block-candidates", "Algorithm 5", "LMSR is the candidate of its block",
              LMSR_STATEMENT(spec::block_candidates_contain_lmsr), {22, 34, 1}, 1, 29),
      bounded("early-answer", "Algorithm 6", "The early answer is LMSR",
              LMSR_STATEMENT(spec::early_answer_is_lmsr), {10, 13, 2}, 2, 20),
      bounded("doubling", "Beyond the paper",
              "The least extension in a block is at its first or last occurrence",
              LMSR_STATEMENT(spec::doubling_lemma), {22, 31, 6}, 1, 25),
      bounded("skip-rule", "The vector scan",
              "A start whose first characters exceed another's is not LMSR",
              LMSR_STATEMENT(spec::skip_rule), {17, 27, 2}, 1, 30),
      bounded("sample-exists", "Theorem 4.2", "Some sample has at most floor(log2 n) checkpoints",
              LMSR_STATEMENT(spec::small_sample_exists), {15, 17, 1}, 1, 26),
      bounded("sampling-invariant", "Algorithm 4, E3",
              "A repaired step keeps every survivor covering every checkpoint",
              LMSR_STATEMENT(spec::sampling_keeps_invariant), {13, 15, 1}, 2, 19),
      bounded("sampling-result", "Algorithm 4, E3", "The repaired loop stops only at a sample",
              LMSR_STATEMENT(spec::sampling_ends_in_sample), {25, 39, 1}, 2, 28),
      bounded("ricochet", "Lemma D.1, E5",
              "An offset that passes the sample excludes the others in its window",
              LMSR_STATEMENT(spec::ricochet), {17, 22, 4}, 2, 22),
      bounded("ricochet-periodic", "Lemma D.2",
              "It excludes those that differ from it modulo the period",
              LMSR_STATEMENT(spec::periodic_ricochet), {18, 23, 4}, 2, 24),
      bounded("periodicity", "Section 4.3.1, E4",
              "The repaired test finds the period exactly if it is at most n/2",
              LMSR_STATEMENT(spec::periodicity_test), {60, 102, 1}, 1, 29),
      bounded("survivors-period", "Appendix D.1, E7", "A sample's survivors are one period apart",
              LMSR_STATEMENT(spec::survivors_give_period), {25, 40, 1}, 2, 30),
      bounded("block-search-aperiodic", "Appendix D.2.1, E6",
              "With one survivor, only the outermost passing offsets can match",
              LMSR_STATEMENT(spec::aperiodic_block_search), {15, 21, 6}, 2, 28),
      bounded("block-search-classes", "Appendix D.2.2, E7",
              "A match is congruent to an outermost passing offset",
              LMSR_STATEMENT(spec::periodic_block_classes), {17, 24, 6}, 2, 30),
      bounded("block-search-periodic", "Appendix D.2.2, E7",
              "Breaks of the period give the leftmost and rightmost match",
              LMSR_STATEMENT(spec::periodic_block_search), {23, 33, 2}, 2, 26),
      bounded("sensitive-blocks", "Lemma 6.3, E8",
              "Writing 1 0^2B anywhere moves LMSR to those zeros, if C(x) <= B",
              LMSR_STATEMENT(spec::sensitive_blocks), {29, 38, 25}, 2, 28),
      bounded("worst-case-string", "Lemma 6.6", "Flipping any odd position of 1^n makes LMSR odd",
              LMSR_STATEMENT(spec::worst_case_string), {22, 32, 1}, 1, 29),
      bounded("search-reduction", "Appendix F",
              "A string has a 0 exactly if its least rotation starts with one",
              LMSR_STATEMENT(spec::search_reduces_to_lmsr), {26, 42, 1}, 1, 29),
      bounded("benzenoid-invariant", "Section 7.1",
              "The canonical code is the same from every start and direction",
              LMSR_STATEMENT(spec::canonical_code_is_invariant), {15, 22, 1}, 1, 26),

      bounded("booth-code", "Theorem 2.1",
              "The shipped booth returns LMSR, in bounds, within 4n comparisons",
              LMSR_STATEMENT(booth_code), {8, 11}, 1, 80),
      bounded("duval-code", "Theorem 2.1",
              "The shipped duval returns LMSR, in bounds, within 4n comparisons",
              LMSR_STATEMENT(duval_code), {8, 11}, 1, 80),
      bounded("two-pointer-code", "Theorem 2.1",
              "The shipped two_pointer returns LMSR, in bounds, within 3n comparisons",
              LMSR_STATEMENT(two_pointer_code), {8, 11}, 1, 80),

      proved("exclusion-rule-proof", "Lemma 5.1, E9", "The exclusion rule, in its wide form",
             proofs::exclusion_rule, proofs::tie_rotations),
      proved("ricochet-proof", "Lemma D.1, E5", "The ricochet property", proofs::ricochet,
             proofs::tie_samples),
      proved("ricochet-periodic-proof", "Lemma D.2", "The ricochet property for periodic patterns",
             proofs::periodic_ricochet, proofs::tie_samples),
      proved("early-answer-proof", "Algorithm 6", "The early answer is LMSR", proofs::early_answer,
             proofs::tie_rotations),
      proved("two-pointer-elimination", "Theorem 2.1",
             "A mismatch after k characters rules out k + 1 starts", proofs::elimination_step,
             proofs::tie_rotations),
      proved("two-pointer-scan", "Theorem 2.1",
             "The shipped scan returns LMSR, in bounds, within 3n comparisons",
             proofs::two_pointer_scan, proofs::tie_rotations),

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

}  // namespace lmsr::verify
