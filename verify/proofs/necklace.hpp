// What Booth's and Duval's algorithms both maintain: a prefix of a least rotation.
#pragma once

#include "verify/proofs/lmsr.hpp"

namespace lmsr::verify::proofs {

/// s[j, end) is greater than the text of its length at `from`.
inline Formula loses(const TermString& s, Term from, Term j, Term end) {
  return smaller(s, from, j, end - j);
}

/// Whether no suffix of s[from, end) is smaller than the prefix of its length.
inline Formula is_necklace_prefix(const TermString& s, Term from, Term end) {
  return all(from + 1, end, [&](Term j) { return !smaller(s, j, from, end - j); });
}

inline constexpr Lemma suffix_loses_or_agrees = [](Proof& p, const TermString& s, Term from, Term j,
                                                   Term end) {
  p.given(is_necklace_prefix(s, from, end) && within(j, from, end + 1));
  p.claim(loses(s, from, j, end) || agree(s, from, j, end - j));
  p.in_case(j == from || j == end);
  p.have(!smaller(s, j, from, end - j), by(is_necklace_prefix(s, from, end)));
};

/// LMSR(s) = k does not lose to an earlier start, and does not agree with it up to 2n.
inline constexpr Lemma lmsr_never_loses = [](Proof& p, const TermString& s, Term k, Term from,
                                             Term end) {
  const Term n = s.size();
  p.given(0 < n && is_lmsr(s, k) && within(from, 0, k) && end <= 2 * n);
  p.claim(!loses(s, from, k, end) && (end < 2 * n || !agree(s, from, k, end - k)));
  p.have(!loses(s, from, k, end), by(lmsr_is_unbeaten(s, k, from, mismatch(s, from, k, end - k))));
  p.qed(by(lmsr_is_earliest(s, k, from, end - k)));
};

}  // namespace lmsr::verify::proofs
