// The proof of src/quantum/algorithms/, which has a file here for each of its own.
//
// Throughout, s is the input and k is LMSR(s). A formula names the algorithm's variables. It may
// also name the latest result of a call: "minimum" and "search_first" are those functions' results,
// "quotient" is that of ceil_div, and "play" is an arbitrary index of play_all. "x", "y" and "z"
// are the three arbitrary elements on which `minimum` wants its comparator to be a strict weak
// order.
#pragma once

#include "verify/proofs/code.hpp"
#include "verify/proofs/lmsr.hpp"
#include "verify/trusted/statements/quantum_contracts.hpp"

namespace lmsr::verify::proofs {

using shipped::text_named;
namespace contract = shipped::contract;

void add_searches(CodeProof& proof);
void add_sampling(CodeProof& proof);
void add_block_search(CodeProof& proof);
void add_least_window(CodeProof& proof);
void add_rotation(CodeProof& proof);
void add_tournament(CodeProof& proof);

/// Eq. (3) with the stored characters is the same as with those of the copy at delta.
inline constexpr Lemma survivors_are_alike =
    [](Proof& p, const TermString& s, const shipped::Checkpoints& checkpoints, Term delta, Term j) {
      p.given(checkpoints.are_letters_of(s, delta));
      p.claim(iff(survives(s, checkpoints.with_delta(delta), j), checkpoints.survivors(s)(j)));
    };

/// The least substring of its length, which is not empty.
inline Formula is_least_substring(const TermString& s, const TermString& u) {
  return within(u.size(), 1, s.size() + 1) && matches(endless(s), u, lmsr_of(s));
}

/// The number of the block that holds the start k.
inline Term block_of(Term k, Term width) {
  return first(0, k, [&](Term i) { return k < i * width + width; });
}

inline constexpr Lemma start_is_in_its_block = [](Proof& p, Term k, Term width, Term blocks) {
  const Term i = block_of(k, width);
  p.given(0 < width && within(k, 0, blocks * width));
  p.claim(within(i, 0, blocks) && 0 <= i * width && within(k, i * width, i * width + width));
  p.recall(by(Theorem::first_holds(i), Theorem::none_before(i, i - 1)));
};

/// By the exclusion rule, LMSR(s) is the first occurrence of the least substring in its block.
inline constexpr Lemma lmsr_leads_its_block = [](Proof& p, const TermString& s, Term k,
                                                 const TermString& u, Term from, Term starts) {
  const TermString block = text(suffix(endless(s), from));
  const Term j = first_match(block, u, starts);
  p.given(is_lmsr(s, k) && 0 <= from && within(k - from, 0, starts) && starts <= u.size());
  const Formula occurs = p.given(matches(endless(s), u, k));
  p.claim(from + j == k);
  p.have(matches(block, u, k - from), by(occurs));
  p.have(within(j, 0, k - from + 1) && matches(block, u, j));
  p.have(agree(s, from + j, k, u.size()), by(matches(block, u, j), occurs));
  p.qed(by(lmsr_excludes(s, k, from + j, u.size())));
};

}  // namespace lmsr::verify::proofs
