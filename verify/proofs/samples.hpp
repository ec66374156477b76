// Lemmas about deterministic samples. Each holds however the checkpoints are kept.
#pragma once

#include "spec/lemmas/sampling.hpp"
#include "verify/proofs/periods.hpp"

namespace lmsr::verify::proofs {

/// Where Algorithm 4 stops, it has a sample. Its first survivor is delta, its last is q, and r is
/// the one before that.
inline Theorem stops_at_sample(const TermString& s, const Sample<Term>& sample, Term d, Term q,
                               Term r) {
  return Proof::of([&](Proof& p) {
    const Term n = s.size();
    const Term delta = sample.delta;
    const Term offsets = sample_offsets(s);
    const Condition survivor = [&](Term j) { return survives(s, sample, j); };
    p.given(0 < n && is_period(s, d) && survivors_cover(s, sample) && delta < offsets);
    const Formula outermost =
        p.given(is_first(delta, 0, offsets, survivor) && is_last(q, offsets, survivor));
    p.given(q <= delta || (is_last(r, q, survivor) && !has_witness(s, delta, q, q) &&
                           !has_witness(s, delta, q, r)));
    p.claim(is_sample(s, d, sample));
    p.recall(by(period_is_a_shift(s, d)));
    const auto covers_all = [&](Term j) {
      return sample.everywhere([&](Term i) { return covers(s, j, i); });
    };
    const Formula are_covered =
        p.have(covers_all(delta) && covers_all(q), by(survivors_cover(s, sample)));
    const Term j = p.fix();
    p.suppose(survivor(j) && !divides(d, j - delta));
    p.have(delta < j && j <= q, by(outermost));
    // Without a witness, the string repeats after q - delta. So the period divides that.
    p.have(repeats_after(s, q - delta), by(!has_witness(s, delta, q, q)));
    p.have(d <= q - delta, by(is_period(s, d)));
    p.have(divides(d, q - delta),
           by(repeats(s, 0, d, q - delta), period_divides(s, d, 0, q - delta)));
    // The survivor j of another class has a twin less than a period before q. So r is as near.
    const Term twin = q - mod(q - j, d);
    p.have(j <= twin && divides(d, twin - j), by(remainder_leaves_multiple(q - j, d)));
    p.have(twin < q, by(remainder_ignores(q - j, j - delta, d)));
    p.have(survivor(twin), by(multiple_repeats(s, d, twin - j), survivor(j), are_covered));
    p.have(within(r, twin, q), by(is_last(r, q, survivor)));
    // But without a witness, r is in the class of delta too.
    p.have(repeats(s, q - r, q - r + d, r - delta), by(!has_witness(s, delta, q, r)));
    p.contradiction(
        by(period_divides(s, d, q - r, r - delta), remainder_ignores(r - delta, q - r, d)));
  });
}

/// The survivors are the offsets in the class of delta.
inline Theorem survivor_is_congruent(const TermString& s, const Sample<Term>& sample, Term d,
                                     Term j) {
  return Proof::of([&](Proof& p) {
    p.given(is_period(s, d) && is_sample(s, d, sample) && within(j, 0, sample_offsets(s)));
    p.claim(iff(survives(s, sample, j), divides(d, j - sample.delta)));
    p.in_case(!divides(d, j - sample.delta), by(is_sample(s, d, sample)));
    p.have(survives(s, sample, j),
           by(period_is_a_shift(s, d), multiple_repeats(s, d, j - sample.delta),
              is_sample(s, d, sample)));
  });
}

/// Whether the text agrees with the pattern at each checkpoint. It is `passes` for a text that can
/// be read at every index.
inline Formula agrees_at_checkpoints(const TermString& t, const TermString& pattern,
                                     const Sample<Term>& sample, Term j) {
  return sample.everywhere(
      [&](Term i) { return t[j + i - sample.delta] == pattern[i - sample.delta]; });
}

/// Lemmas D.1 and D.2. If j passes the sample, a match in its window is in its class. For the copy
/// of the pattern at the match would be a survivor.
inline Theorem window_keeps_class(const TermString& t, const TermString& pattern,
                                  const Sample<Term>& sample, Term d, Term j, Term match) {
  return Proof::of([&](Proof& p) {
    const Term offset = match - j + sample.delta;
    p.given(is_sample(pattern, d, sample) && within(offset, 0, sample_offsets(pattern)));
    const Formula both =
        p.given(agrees_at_checkpoints(t, pattern, sample, j) && matches(t, pattern, match));
    p.claim(divides(d, match - j));
    p.have(survives(pattern, sample, offset), by(both));
    p.qed(by(is_sample(pattern, d, sample)));
  });
}

/// Where the text leaves the pattern's period, counted from the first start in the class of j.
inline Condition breaks(const TermString& t, const TermString& pattern, Term d, Term j) {
  return [=](Term y) { return t[y] != pattern[y - mod(j, d)]; };
}

/// The leftmost match j of a block has no break after it, and one in the period before it.
inline constexpr Lemma leftmost_follows_break =
    [](Proof& p, const TermString& t, const TermString& pattern, Term d, Term width, Term j) {
      p.given(0 < d && repeats_after(pattern, d) && 2 * d <= pattern.size() &&
              2 * width <= pattern.size() && within(j, 0, width));
      const Formula occurs = p.given(matches(t, pattern, j));
      p.given(j < d || !matches(t, pattern, j - d));
      const Condition is_break = breaks(t, pattern, d, j);
      p.claim(!any(j, width, is_break) && (any(j - d, j, is_break) || j < d));
      const Term multiple = j - mod(j, d);
      p.have(0 <= multiple && divides(d, multiple), by(remainder_leaves_multiple(j, d)));
      p.have(!any(j, width, is_break), [&](Term y) {
        p.have(t[y] == pattern[y - j], by(occurs));
        p.qed(by(period_repeats(pattern, 0, pattern.size(), d, y - j, y - mod(j, d))));
      });
      // Without a break in the period before j, the pattern would occur there too.
      const Formula none = p.suppose(d <= j && !any(j - d, j, is_break));
      p.have(d <= multiple && divides(d, multiple - d),
             by(remainder_leaves_multiple(j - d, d), Theorem::remainder(j - d, d)));
      p.have(matches(t, pattern, j - d), [&](Term x) {
        p.in_case(d <= x, by(occurs, repeats_after(pattern, d)));
        p.have(!is_break(j - d + x), by(none));
        p.qed(by(period_repeats(pattern, 0, pattern.size(), d, x, x + multiple - d)));
      });
    };

/// Two matches that overlap by a period are congruent.
inline constexpr Lemma matches_are_congruent =
    [](Proof& p, const TermString& t, const TermString& pattern, Term d, Term j, Term k) {
      p.given(is_period(pattern, d) && j <= k && d + k - j <= pattern.size());
      const Formula both = p.given(matches(t, pattern, j) && matches(t, pattern, k));
      p.claim(divides(d, k - j));
      p.have(repeats(pattern, 0, d, k - j), by(both));
      p.qed(by(period_divides(pattern, d, 0, k - j)));
    };

}  // namespace lmsr::verify::proofs
