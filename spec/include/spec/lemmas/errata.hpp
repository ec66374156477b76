// The paper's false statements, as printed. docs/errata.md explains each and gives its repair.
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
  for (const I j : w.each("h_j", 0, n)) {
    for (const I i : w.each("h_i", 0, j)) w.conclude(!(cmp(i, j) && cmp(j, i)));
  }
}

/// E3, Algorithm 4: a run that lowers Q in its first round and ends in its second gives a sample.
/// With fewer than three offsets, so for n < 6, lowering Q ends the run at once.
template <class I>
void periodic_sampling(World<I>& w, I n) {
  const auto s = w.string("s", n);
  const I q = n / 2 - 2;
  if (known(q) < 1) return;
  w.assume("the first and last offsets have no witness", repeats_after(s, q + 1));
  for (const I i : w.each("checkpoint", q, n)) {
    w.assume("the checkpoint is a witness of 0 and Q", !(s[i] == s[i - q]));
    for (const I delta : w.each("delta", 0, q + 1)) {
      const Sample<I> sample = Sample<I>{delta}.with(i, delta);
      w.assume("the coin chose delta", delta == 0 || delta == q);
      w.assume("no other offset up to Q survives",
               !any(0, q + 1, [&](I j) { return survives(s, sample, j) && j != delta; }));
      for (const I d : w.each("d", 1, n + 1)) {
        w.assume("d is the period", is_period(s, d));
        w.conclude(is_sample(s, d, sample));
      }
    }
  }
}

/// E4: the first two survivors below `offsets` are one period apart, or there is no second and
/// the string is aperiodic.
template <class I>
void periodicity_below(World<I>& w, I n, I offsets) {
  const auto s = w.string("s", n);
  with_each_sample(w, s, Patterns::all, [&](I d, const Sample<I>& sample) {
    const auto survivor = [&](I j) { return survives(s, sample, j); };
    w.assume("delta is the first survivor", is_first(sample.delta, 0, offsets, survivor));
    for (const I second : w.each("j_2", sample.delta + 1, offsets + 1)) {
      w.assume("j_2 is the next survivor, or the end",
               is_first(second, sample.delta + 1, offsets, survivor));
      w.conclude(known(second) == known(offsets) ? 2 * d > n : d == second - sample.delta);
    }
  });
}

template <class I>
void periodicity_over_half(World<I>& w, I n) {
  periodicity_below(w, n, n / 2);
}

template <class I>
void periodicity_over_all(World<I>& w, I n) {
  periodicity_below(w, n, n);
}

/// E5, Lemma D.1.
template <class I>
void ricochet(World<I>& w, I m) {
  ricochet_window(w, m, Patterns::aperiodic, false);
}

/// A block of floor(m/4) starts has no match if two offsets pass that differ modulo d.
template <class I>
void block_search(World<I>& w, I m, Patterns patterns) {
  const I width = m / 4;
  if (known(width) < 2) return;
  const auto p = w.string("p", m);
  const auto t = w.string("t", m + width - 1);
  with_each_sample(w, p, patterns, [&](I d, const Sample<I>& sample) {
    w.assume("offset 0 passes", passes(t, p, sample, 0));
    for (const I last : w.each("last", 1, width)) {
      w.assume("last is the rightmost offset that passes",
               is_last(last, width, [&](I j) { return passes(t, p, sample, j); }));
      w.assume("0 and last differ modulo d", !divides(d, last));
      w.conclude(!any(0, width, [&](I j) { return occurs_at(t, p, j); }));
    }
  });
}

/// E6, Appendix D.2.1.
template <class I>
void aperiodic_block_search(World<I>& w, I m) {
  block_search(w, m, Patterns::aperiodic);
}

/// E7, Appendix D.2.2.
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
  for (const I count : w.each("blocks", 1, n + 1)) {
    w.assume("x has that many blocks", has_sensitive_sets(x, known(count), everything));
    for (const I r : w.each("r", 1, n)) {
      w.conclude(has_sensitive_sets<I>({n, rotation(x, r).at}, known(count), everything));
    }
  }
}

/// E9, case 2 of the proof of Lemma 5.1: the prefix has period gcd(B, delta).
template <class I>
void prefix_has_gcd_period(World<I>& w, I n) {
  const auto s = w.string("s", n);
  for (const I b : w.each("B", 2, n / 2 + 1)) {
    w.assume("s[0..B) is a prefix of SCR(s)", starts_least_substring(s, 0, b));
    for (const I delta : w.each("delta", 1, b / 2 + 1)) {
      w.assume("it occurs again at delta", equal(substring(s, 0, b), substring(s, delta, b)));
      w.conclude(repeats_after(substring(s, 0, b), std::gcd(known(b), known(delta))));
    }
  }
}

/// E10, Theorem 4.2 with offsets below floor(n/2) also for n = 1.
template <class I>
void small_sample_exists(World<I>& w, I n) {
  small_sample_exists_below(w, n, n / 2);
}

}  // namespace lmsr::spec::as_printed
