// Lemmas about periods.
#pragma once

#include "verify/proofs/strings.hpp"

namespace lmsr::verify::proofs {

/// s[x] = s[x + shift] for x in [from, to).
inline Formula repeats(const TermString& s, Term from, Term to, Term shift) {
  return all(from, to, [&](Term x) { return s[x] == s[x + shift]; });
}

inline constexpr Lemma period_repeats_forwards = [](Proof& p, const TermString& s, Term from,
                                                    Term to, Term d, Term i, Term j) {
  p.given(0 < d && repeats(s, from, to - d, d) && from <= i && i <= j && j < to &&
          divides(d, j - i));
  p.claim(s[i] == s[j]);
  p.induct(all(i, to, [&](Term x) { return implies(divides(d, x - i), s[x] == s[i]); }),
           [&](Term x) {
             p.in_case(x < i + d, by(Theorem::remainder(x - i, d)));
             p.have(implies(divides(d, x - d - i), s[x - d] == s[i]));
             p.have(s[x - d] == s[x], by(repeats(s, from, to - d, d)));
             p.qed(by(Theorem::remainder(x - d - i, d)));
           });
};

/// Where s repeats after d, indices that are congruent modulo d have one character.
inline constexpr Lemma period_repeats = [](Proof& p, const TermString& s, Term from, Term to,
                                           Term d, Term i, Term j) {
  p.given(0 < d && repeats(s, from, to - d, d) && within(i, from, to) && within(j, from, to) &&
          divides(d, j - i));
  p.claim(s[i] == s[j]);
  p.in_case(i <= j, by(period_repeats_forwards(s, from, to, d, i, j)));
  p.have(divides(d, i - j), by(remainder_ignores(j - i, i - j, d), remainder_after(0, 0, d)));
  p.qed(by(period_repeats_forwards(s, from, to, d, j, i)));
};

/// A string that repeats after d does so after each multiple of either sign.
inline constexpr Lemma multiple_repeats = [](Proof& p, const TermString& s, Term d, Term multiple) {
  const Term n = s.size();
  p.given(0 < d && repeats_after(s, d) && divides(d, multiple));
  p.claim(all(
      0, n, [&](Term x) { return implies(within(x + multiple, 0, n), s[x] == s[x + multiple]); }));
  const Term x = p.fix();
  p.qed(by(period_repeats(s, 0, n, d, x, x + multiple)));
};

inline constexpr Lemma period_is_a_shift = [](Proof& p, const TermString& s, Term d) {
  p.given(is_period(s, d));
  p.claim(repeats_after(s, d));
};

inline constexpr Lemma period_exists = [](Proof& p, const TermString& s) {
  p.given(0 < s.size());
  p.claim(is_period(s, period_of(s)) && within(period_of(s), 1, s.size() + 1));
  p.have(repeats_after(s, s.size()));
};

/// Fine and Wilf's argument: the period d divides any shift that holds for d indices in a row.
inline constexpr Lemma period_divides = [](Proof& p, const TermString& s, Term d, Term from,
                                           Term shift) {
  const Term n = s.size();
  p.given(is_period(s, d) && 0 <= from && 0 <= shift && from + d + shift <= n);
  const Formula holds = p.given(repeats(s, from, from + d, shift));
  p.claim(divides(d, shift));
  p.recall(by(period_is_a_shift(s, d)));
  // The string also repeats after the remainder, which is smaller than its period.
  const Term r = mod(shift, d);
  p.have(repeats_after(s, r), [&](Term x) {
    const Term twin = from + mod(x - from, d);
    p.have(s[twin] == s[twin + shift], by(holds));
    p.have(divides(d, x - twin), by(remainder_leaves_multiple(x - from, d)));
    p.have(divides(d, twin + shift - (x + r)),
           by(remainder_leaves_multiple(shift, d),
              remainder_ignores(x - twin, twin + shift - x - r, d)));
    p.qed(by(period_repeats(s, 0, n, d, twin, x), period_repeats(s, 0, n, d, x + r, twin + shift)));
  });
  p.qed(by(is_period(s, d)));
};

}  // namespace lmsr::verify::proofs
