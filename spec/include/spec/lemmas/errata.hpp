// The paper's false statements, as printed. docs/errata.md explains each and gives its repair.
// None has a proof, so each is a plain function of its World.
#pragma once

#include <numeric>

#include "spec/lemmas/lower_bounds.hpp"
#include "spec/lemmas/matching.hpp"

namespace lmsr::spec::as_printed {

/// E2, Eq. (7): no two blocks each precede the other.
template <class I>
void block_comparator(World<I>& w, I n) {
  const auto s = w.string("s", n);
  const auto cmp = [&](I i, I j) {
    const auto smaller = less(rotation(s, i), rotation(s, j));
    return smaller || (!smaller && i < j);
  };
  const I j = w.number("h_j", 0, n);
  const I i = w.number("h_i", 0, j);
  w.conclude(!(cmp(i, j) && cmp(j, i)));
}

/// E3, Algorithm 4: a run that lowers Q in its first round and ends in its second gives a sample.
/// With fewer than three offsets, so for n < 6, lowering Q ends the run at once.
template <class I>
void periodic_sampling(World<I>& w, I n) {
  const auto s = w.string("s", n);
  const I q = n / 2 - 2;
  if (known(q) < 1) return;
  w.assume("the first and last offsets have no witness", repeats_after(s, q + 1));
  const I i = w.number("checkpoint", q, n);
  w.assume("the checkpoint is a witness of 0 and Q", !(s[i] == s[i - q]));
  const I delta = w.number("delta", 0, q + 1);
  const Sample<I> sample = Sample<I>{delta}.with(i, delta);
  w.assume("the coin chose delta", delta == 0 || delta == q);
  w.assume("no other offset up to Q survives",
           !any(0, q + 1, [&](I j) { return survives(s, sample, j) && j != delta; }));
  const I d = w.number("d", 1, n + 1);
  w.assume("d is the period", is_period(s, d));
  w.conclude(is_sample(s, d, sample));
}

/// E4: the first two survivors below `offsets` are one period apart, or there is no second and
/// the string is aperiodic.
template <class I>
void periodicity_below(World<I>& w, I n, I offsets) {
  const auto s = w.string("s", n);
  const Sampled<I> of_s{w, s, Patterns::all};
  const auto survivor = [&](I j) { return survives(s, of_s.sample, j); };
  w.assume("delta is the first survivor", is_first(of_s.delta, 0, offsets, survivor));
  const I second = w.number("j_2", of_s.delta + 1, offsets + 1);
  w.assume("j_2 is the next survivor, or the end",
           is_first(second, of_s.delta + 1, offsets, survivor));
  w.conclude(known(second) == known(offsets) ? 2 * of_s.d > n : of_s.d == second - of_s.delta);
}

template <class I>
void periodicity_over_half(World<I>& w, I n) {
  periodicity_below(w, n, n / 2);
}

template <class I>
void periodicity_over_all(World<I>& w, I n) {
  periodicity_below(w, n, n);
}

/// Erratum E5, Lemma D.1 as printed: an offset that passes the sample excludes its whole window.
template <class I>
void ricochet(World<I>& w, I m) {
  const Window<I> window{w, m, Patterns::aperiodic};
  w.conclude(!occurs_at(window.t, window.p, window.other));
}

/// A block of floor(m/4) starts has no match if two offsets pass that differ modulo d.
template <class I>
void block_search(World<I>& w, I m, Patterns patterns) {
  const I width = m / 4;
  if (known(width) < 2) return;
  const auto p = w.string("p", m);
  const auto t = w.string("t", m + width - 1);
  const Sampled<I> of_p{w, p, patterns};
  const auto passing = [&](I j) { return passes(t, p, of_p.sample, j); };
  w.assume("offset 0 passes", passing(0));
  const I last = w.number("last", 1, width);
  w.assume("last is the rightmost offset that passes", is_last(last, width, passing));
  w.assume("0 and last differ modulo d", !divides(of_p.d, last));
  w.conclude(!any(0, width, [&](I j) { return occurs_at(t, p, j); }));
}

/// Erratum E6, Appendix D.2.1 as printed: two passing offsets in a block leave no match.
template <class I>
void aperiodic_block_search(World<I>& w, I m) {
  block_search(w, m, Patterns::aperiodic);
}

/// Erratum E7, Appendix D.2.2 as printed: passing offsets that differ modulo d leave no match.
template <class I>
void periodic_block_search(World<I>& w, I m) {
  block_search(w, m, Patterns::periodic);
}

/// `count` disjoint sets, all within the bit mask `unused`, each change the parity of LMSR(x).
template <class I>
Truth<I> has_sensitive_sets(const Sequence<I>& x, Int count, Int unused) {
  if (count == 0) return true;
  return any(1, I(unused + 1), [&](I mask) -> Truth<I> {
    const Int set = known(mask);
    if ((set & ~unused) != 0) return false;
    const auto y = flipped(x, [&](I i) { return ((set >> known(i)) & 1) != 0; });
    return !iff(has_odd_lmsr(x), has_odd_lmsr(y)) &&
           has_sensitive_sets(x, count - 1, unused & ~set);
  });
}

/// E8, Lemma 6.2: rotation does not lower the block sensitivity.
template <class I>
void block_sensitivity_ignores_rotation(World<I>& w, I n) {
  const auto x = w.string("x", n);
  const Int everything = (Int{1} << known(n)) - 1;
  w.assume("x is binary", is_binary(x));
  const I count = w.number("blocks", 1, n + 1);
  w.assume("x has that many blocks", has_sensitive_sets(x, known(count), everything));
  const I r = w.number("r", 1, n);
  w.conclude(has_sensitive_sets<I>({n, rotation(x, r).at}, known(count), everything));
}

/// E9, case 2 of the proof of Lemma 5.1: the prefix has period gcd(B, delta).
template <class I>
void prefix_has_gcd_period(World<I>& w, I n) {
  const auto s = w.string("s", n);
  const I b = w.number("B", 2, n / 2 + 1);
  w.assume("s[0..B) is a prefix of SCR(s)", starts_least_substring(s, 0, b));
  const I delta = w.number("delta", 1, b / 2 + 1);
  w.assume("it occurs again at delta", equal(substring(s, 0, b), substring(s, delta, b)));
  w.conclude(repeats_after(substring(s, 0, b), std::gcd(known(b), known(delta))));
}

/// E10, Theorem 4.2 with offsets below floor(n/2) also for n = 1.
template <class I>
void small_sample_exists(World<I>& w, I n) {
  const auto s = w.string("s", n);
  const I d = w.number("d", 1, n + 1);
  w.assume("d is the period", is_period(s, d));
  w.conclude(has_small_sample(s, d, n / 2));
}

}  // namespace lmsr::spec::as_printed
