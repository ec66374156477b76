// The proofs of Algorithms 5 and 6, and of the doubling algorithm.
//
// The least substring of any length occurs at k = LMSR(s), so minimum finding gives a start that
// ties with k. By the exclusion rule, k is the first occurrence of that substring in its block, and
// so is the block's candidate. The winning candidate is then no greater than k. It ties with k on
// the longer length, and if that length is n, it is k. The doubling algorithm repeats this step,
// with the invariant that its `start` ties with k. Algorithm 6 answers early only when no second
// start ties with the least, which must then be k.
#include "verify/proofs/quantum/parts.hpp"

namespace lmsr::verify::proofs {
namespace {

/// The order of Eq. (7), by substring and then by start, is a strict weak order.
constexpr Lemma precedes_is_weak = [](Proof& p, const TermString& s, Term x, Term y, Term z,
                                      Term length) {
  const auto below = [&](Term i, Term j) { return precedes(s, i, j, length); };
  p.claim(!(below(x, y) && below(y, x)) && implies(below(x, z), below(x, y) || below(y, z)));
  p.qed(by(precedes_is_total(s, x, x, length), precedes_is_total(s, x, y, length),
           precedes_is_transitive(s, y, x, z, length)));
};

/// A candidate that k does not precede ties with it, and is no later.
constexpr Lemma winner_ties = [](Proof& p, const TermString& s, Term k, Term own, Term winner,
                                 Term length) {
  const Term n = s.size();
  p.given(is_lmsr(s, k) && within(length, 1, n + 1) && own == k && 0 <= winner &&
          !precedes(s, own, winner, length));
  p.claim(agree(s, k, mod(winner, n), length) && implies(length == n, mod(winner, n) == k));
  p.have(agree(s, k, winner, length) && winner <= k, by(lmsr_ties(s, k, winner, length)));
  p.qed(by(Theorem::remainder(winner, n), agreement_is_symmetric(s, k, winner, length),
           lmsr_excludes(s, k, winner, length)));
};

/// No substring is smaller than one that ties with the substring at k.
constexpr Lemma nothing_is_less = [](Proof& p, const TermString& s, Term k, Term least, Term i,
                                     Term length) {
  p.given(is_lmsr(s, k) && within(length, 1, s.size() + 1) && agree(s, k, least, length));
  p.claim(!smaller(s, i, least, length));
  p.qed(by(lmsr_ties(s, k, i, length), substrings_are_ordered(s, i, k, least, length),
           order_is_strict(part(s, k, length), part(s, least, length))));
};

}  // namespace

void add_rotation(CodeProof& proof) {
  const TermString s = code::input();
  const Term n = s.size();
  const Term k = lmsr_of(s);
  const auto [result, length, x, y, z, least] =
      variables("result", "length", "x", "y", "z", "minimum");

  // k is not below the result, unless it is excluded.
  const Term excluded = variable("excluded");
  proof.contract("least_start",
                 {within(length, 1, n + 1),
                  within(result, 0, n) && (k == excluded || (!smaller(s, k, result, length) &&
                                                             agree(s, k, result, length)))});
  proof.focus("least_start", "minimum", k);
  proof.because("least_start", [=] {
    return by(substrings_are_ordered(s, x, y, z, length), lmsr_ties(s, k, least, length));
  });

  // k is the candidate of its block, and does not precede the winner.
  const TermString pattern = text_named("p.text");
  const Term width = variable("width");
  const Term block = block_of(k, width);
  const auto end_of = [=](Term i) { return min(i * width + width, n); };
  const auto h = [=](Term i) {
    const Term found = shipped::leftmost(endless(s), pattern, i * width, end_of(i));
    return choose(0 <= found, found, n);
  };
  proof.contract("least_candidate",
                 {shipped::is_prepared("p") && is_least_substring(s, pattern) && 0 < width &&
                      width <= max(pattern.size() / 2, 1) && within(length, 1, n + 1),
                  agree(s, k, result, length) && implies(length == n, result == k)});
  proof.focus("least_candidate", "minimum", block);
  proof.because("least_candidate", [=] {
    return by(precedes_is_weak(s, h(x), h(y), h(z), length),
              start_is_in_its_block(k, width, variable("blocks")),
              lmsr_leads_its_block(s, k, pattern, block * width, end_of(block) - block * width),
              winner_ties(s, k, h(block), h(least), length));
  });

  proof.contract("basic_lmsr", contract::finds_lmsr());
  const Term b = variable("b");
  const code::Contract is_early{within(b, 1, n + 1), result < 0 || result == k};
  proof.contract("answer_unless_tied", is_early);
  proof.because("answer_unless_tied",
                [=] { return by(nothing_is_less(s, k, variable("k"), variable("second"), b)); });
  proof.contract("early_answer", is_early);
  proof.because("early_answer", [=] {
    return by(unique_least_is_lmsr(s, k, variable("k"), variable("second"), b));
  });

  const Term step = variable("step");
  proof.loop("doubling_lmsr_with", {.invariant = 0 <= step && within(length, 1, n + 1) &&
                                                 agree(s, k, variable("start"), length),
                                    .measure = variable("parameters.later_lengths.size") - step});
}

}  // namespace lmsr::verify::proofs
