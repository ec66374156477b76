// Lemmas about k = LMSR(s).
#pragma once

#include "verify/proofs/strings.hpp"

namespace lmsr::verify::proofs {

inline Term lmsr_of(const TermString& s) {
  return first(0, offsets(s), [&](Term k) { return is_lmsr(s, k); });
}

inline constexpr Lemma lmsr_exists = [](Proof& p, const TermString& s) {
  const Term n = s.size();
  p.given(0 <= n);
  p.claim(is_lmsr(s, lmsr_of(s)));
  p.have(any(0, offsets(s), [&](Term k) { return is_lmsr(s, k); }), [&] {
    p.in_case(n == 0, by(is_lmsr(s, Term(0))));
    const StrictOrder order{[&](Term i, Term j) { return precedes(s, i, j, n); },
                            [&](Term i, Term j, Term k) {
                              return by(precedes_is_total(s, i, j, n),
                                        precedes_is_transitive(s, i, j, k, n));
                            }};
    const Term k = p.obtain(order.has_least(n), by(some_is_least(order, n)));
    p.have(is_lmsr(s, k));
  });
};

/// An earlier offset has a greater rotation.
inline constexpr Lemma lmsr_beats_earlier = [](Proof& p, const TermString& s, Term k, Term i) {
  p.given(is_lmsr(s, k) && within(i, 0, k));
  p.claim(any(0, s.size(), [&](Term m) { return beats(s, k, i, m); }));
  p.have(smaller(s, k, i, s.size()), by(is_lmsr(s, k)));
  p.qed(by(smaller_beats(s, k, i, s.size())));
};

/// If k is LMSR(s), then no earlier start agrees with k in n or more characters.
inline constexpr Lemma lmsr_is_earliest = [](Proof& p, const TermString& s, Term k, Term i,
                                             Term length) {
  p.given(is_lmsr(s, k) && within(i, 0, k) && s.size() <= length);
  p.claim(!agree(s, i, k, length));
  p.qed(by(lmsr_beats_earlier(s, k, i)));
};

/// No offset starts a smaller substring, of any length up to n.
inline constexpr Lemma lmsr_is_least = [](Proof& p, const TermString& s, Term k, Term i,
                                          Term length) {
  p.given(is_lmsr(s, k) && within(i, 0, s.size()) && length <= s.size());
  p.claim(!smaller(s, i, k, length));
  p.have(!smaller(s, i, k, s.size()),
         by(is_lmsr(s, k), substrings_are_ordered(s, i, k, k, s.size())));
};

inline constexpr Lemma lmsr_is_unique = [](Proof& p, const TermString& s, Term k, Term other) {
  p.given(is_lmsr(s, k) && is_lmsr(s, other));
  p.claim(k == other);
  p.in_case(k < other, by(lmsr_is_least(s, k, other, s.size()), smaller(s, other, k, s.size())));
  p.in_case(other < k, by(lmsr_is_least(s, other, k, s.size()), smaller(s, k, other, s.size())));
};

/// If k is LMSR(s), then no start beats k at a mismatch within the first 2n characters.
inline constexpr Lemma lmsr_is_unbeaten = [](Proof& p, const TermString& s, Term k, Term i,
                                             Term m) {
  const Term n = s.size();
  p.given(0 < n && is_lmsr(s, k) && m <= 2 * n);
  p.claim(!beats(s, i, k, m));
  const Formula wins = p.suppose(beats(s, i, k, m));
  // The mismatch would also stand n characters earlier, where the two starts were said to agree.
  p.in_case(n <= m, [&] {
    p.have(around(s, i + (m - n)) == around(s, k + (m - n)), by(wins));
    p.contradiction(by(Theorem::remainder(i + (m - n), n), Theorem::remainder(k + (m - n), n)));
  });
  const Term offset = mod(i, n);
  p.have(agree(s, offset, k, m), [&](Term x) {
    p.have(around(s, i + x) == around(s, k + x), by(wins));
    p.qed(by(remainder_of_sum(i, x, n)));
  });
  p.have(beats(s, offset, k, m), by(remainder_of_sum(i, m, n)));
  p.have(smaller(s, offset, k, n));
  p.contradiction(by(lmsr_is_least(s, k, offset, n)));
};

/// If k is LMSR(s), then a start whose substring is no greater than the one at k has the same
/// substring.
inline constexpr Lemma lmsr_ties = [](Proof& p, const TermString& s, Term k, Term i, Term length) {
  p.given(0 < s.size() && is_lmsr(s, k) && length <= s.size());
  p.claim(!smaller(s, i, k, length) && (smaller(s, k, i, length) || agree(s, k, i, length)));
  p.have(!smaller(s, i, k, length), [&] {
    p.suppose(smaller(s, i, k, length));
    const Term m = p.obtain(any(0, length, [&](Term x) { return beats(s, i, k, x); }),
                            by(smaller_beats(s, i, k, length)));
    p.contradiction(by(lmsr_is_unbeaten(s, k, i, m)));
  });
  p.qed(by(order_is_strict(part(s, k, length), part(s, i, length))));
};

/// Lemma 5.1, the exclusion rule. The substring at k does not occur at an earlier offset i that it
/// touches or overlaps.
inline constexpr Lemma lmsr_excludes = [](Proof& p, const TermString& s, Term k, Term i,
                                          Term length) {
  p.given(is_lmsr(s, k) && within(i, 0, k) && k <= i + length);
  p.claim(!agree(s, i, k, length));
  const Formula occurs = p.suppose(agree(s, i, k, length));
  const Term d = k - i;
  // The rotation at k is the smaller. It wins after m characters, which is past the occurrence.
  const Term m = p.obtain(any(0, s.size(), [&](Term x) { return beats(s, k, i, x); }),
                          by(lmsr_beats_earlier(s, k, i)));
  p.have(d <= m, by(occurs));
  // Moving both on by d shows the same two characters, but now k has the greater.
  p.have(beats(s, k + d, k, m - d), by(beats(s, k, i, m)));
  p.contradiction(by(lmsr_is_unbeaten(s, k, k + d, m - d)));
};

/// A loser is out, with each start up to its mismatch: the start as far after the winner beats it.
inline constexpr Lemma lmsr_is_not_after_loser = [](Proof& p, const TermString& s, Term k,
                                                    Term winner, Term loser, Term matched) {
  p.given(is_lmsr(s, k) && matched < s.size() && beats(s, winner, loser, matched));
  p.claim(!within(k, loser, loser + matched + 1));
  p.suppose(within(k, loser, loser + matched + 1));
  const Term d = k - loser;
  p.have(beats(s, winner + d, k, matched - d), by(beats(s, winner, loser, matched)));
  p.contradiction(by(lmsr_is_unbeaten(s, k, winner + d, matched - d)));
};

/// If two rotations are equal, then so are those at k and as far before it. So k is before the
/// second.
inline constexpr Lemma lmsr_is_before_a_tie = [](Proof& p, const TermString& s, Term k, Term i,
                                                 Term j) {
  const Term n = s.size();
  p.given(is_lmsr(s, k) && within(i, 0, j) && agree(s, i, j, n));
  p.claim(k < j);
  p.suppose(j <= k);
  p.have(agree(s, k - (j - i), k, n), by(agree(s, i, j, n)));
  p.contradiction(by(lmsr_is_earliest(s, k, k - (j - i), n)));
};

inline constexpr Lemma lmsr_starts_least = [](Proof& p, const TermString& s, Term k, Term length) {
  p.given(is_lmsr(s, k) && length <= s.size());
  p.claim(starts_least_substring(s, k, length));
  p.qed(by(lmsr_is_least(s, k, p.fix(), length)));
};

/// Algorithm 6: a start whose substring beats the least of the others is k.
inline constexpr Lemma unique_least_is_lmsr = [](Proof& p, const TermString& s, Term k, Term i,
                                                 Term second, Term length) {
  p.given(is_lmsr(s, k) && within(i, 0, s.size()) && length <= s.size());
  p.given(smaller(s, i, second, length) && (k == i || !smaller(s, k, second, length)));
  p.claim(i == k);
  p.qed(by(lmsr_is_least(s, k, i, length), substrings_are_ordered(s, i, k, second, length)));
};

}  // namespace lmsr::verify::proofs
