// The paper's false statements, as printed. docs/errata.md explains each and gives its repair.
#pragma once

#include <numeric>

#include "spec/lemmas/lower_bounds.hpp"
#include "spec/lemmas/matching.hpp"

namespace lmsr::spec::as_printed {

/// E2, Eq. (7): no two blocks each precede the other.
template <class C>
void block_comparator(World<C>& w, Int n) {
  const auto s = w.string("s", n);
  const auto cmp = [&](Int i, Int j) {
    const auto smaller = less(rotation(s, i), rotation(s, j));
    return smaller || (!smaller && i < j);
  };
  for (const Int j : w.each("h_j", 0, n)) {
    for (const Int i : w.each("h_i", 0, j)) w.conclude(!(cmp(i, j) && cmp(j, i)));
  }
}

/// E3, Algorithm 4: a run that lowers Q in its first round and ends in its second gives a sample.
/// With fewer than three offsets, so for n < 6, lowering Q ends the run at once.
template <class C>
void periodic_sampling(World<C>& w, Int n) {
  const auto s = w.string("s", n);
  const Int q = n / 2 - 2;
  if (q < 1) return;
  w.assume("the first and last offsets have no witness", repeats_after(s, q + 1));
  for (const Int i : w.each("checkpoint", q, n)) {
    w.assume("the checkpoint is a witness of 0 and Q", !(s[i] == s[i - q]));
    for (const Int delta : w.each("delta", 0, q + 1)) {
      const Sample<C> sample{.delta = delta, .checkpoints = {{.index = i}}};
      w.assume("the coin chose delta", delta == 0 || delta == q);
      w.assume("no other offset up to Q survives",
               !any(0, q + 1, [&](Int j) { return survives(s, sample, j) && j != delta; }));
      for (const Int d : w.each("d", 1, n + 1)) {
        w.assume("d is the period", is_period(s, d));
        w.conclude(is_sample(s, d, sample));
      }
    }
  }
}

/// E4: the first two survivors below `offsets` are one period apart, or there is no second and
/// the string is aperiodic.
template <class C>
void periodicity_below(World<C>& w, Int n, Int offsets) {
  const auto s = w.string("s", n);
  with_each_sample(w, s, Patterns::all, [&](Int d, const Sample<C>& sample) {
    const auto survivor = [&](Int j) { return survives(s, sample, j); };
    w.assume("delta is the first survivor", is_first(sample.delta, 0, offsets, survivor));
    for (const Int second : w.each("j_2", sample.delta + 1, offsets + 1)) {
      w.assume("j_2 is the next survivor, or the end",
               is_first(second, sample.delta + 1, offsets, survivor));
      w.conclude(second == offsets ? 2 * d > n : d == second - sample.delta);
    }
  });
}

template <class C>
void periodicity_over_half(World<C>& w, Int n) {
  periodicity_below(w, n, n / 2);
}

template <class C>
void periodicity_over_all(World<C>& w, Int n) {
  periodicity_below(w, n, n);
}

/// E5, Lemma D.1.
template <class C>
void ricochet(World<C>& w, Int m) {
  ricochet_window(w, m, Patterns::aperiodic, false);
}

/// A block of floor(m/4) starts has no match if two offsets pass that differ modulo d.
template <class C>
void block_search(World<C>& w, Int m, Patterns patterns) {
  const Int width = m / 4;
  if (width < 2) return;
  const auto p = w.string("p", m);
  const auto t = w.string("t", m + width - 1);
  with_each_sample(w, p, patterns, [&](Int d, const Sample<C>& sample) {
    w.assume("offset 0 passes", passes(t, p, sample, 0));
    for (const Int last : w.each("last", 1, width)) {
      w.assume("last is the rightmost offset that passes",
               is_last(last, width, [&](Int j) { return passes(t, p, sample, j); }));
      w.assume("0 and last differ modulo d", last % d != 0);
      w.conclude(!any(0, width, [&](Int j) { return occurs_at(t, p, j); }));
    }
  });
}

/// E6, Appendix D.2.1.
template <class C>
void aperiodic_block_search(World<C>& w, Int m) {
  block_search(w, m, Patterns::aperiodic);
}

/// E7, Appendix D.2.2.
template <class C>
void periodic_block_search(World<C>& w, Int m) {
  block_search(w, m, Patterns::periodic);
}

/// `count` disjoint sets, all within the bit mask `unused`, each change the parity of LMSR(x).
template <class C>
Truth<C> has_sensitive_sets(World<C>& w, String<C> x, Int count, Int unused) {
  if (count == 0) return true;
  return any(1, unused + 1, [&](Int set) -> Truth<C> {
    if ((set & ~unused) != 0) return false;
    const auto y = w.keep(flipped(x, [&](Int i) { return ((set >> i) & 1) != 0; }));
    return !iff(has_odd_lmsr(x), has_odd_lmsr(y)) &&
           has_sensitive_sets(w, x, count - 1, unused & ~set);
  });
}

/// E8, Lemma 6.2: rotation does not lower the block sensitivity.
template <class C>
void block_sensitivity_ignores_rotation(World<C>& w, Int n) {
  const auto x = w.string("x", n);
  const Int everything = (Int{1} << n) - 1;
  w.assume("x is binary", is_binary(x));
  for (const Int count : w.each("blocks", 1, n + 1)) {
    w.assume("x has that many blocks", has_sensitive_sets(w, x, count, everything));
    for (const Int r : w.each("r", 1, n)) {
      w.conclude(has_sensitive_sets(w, rotation(x, r), count, everything));
    }
  }
}

/// E9, case 2 of the proof of Lemma 5.1: the prefix has period gcd(B, delta).
template <class C>
void prefix_has_gcd_period(World<C>& w, Int n) {
  const auto s = w.string("s", n);
  for (const Int b : w.each("B", 2, n / 2 + 1)) {
    w.assume("s[0..B) is a prefix of SCR(s)", starts_least_substring(s, 0, b));
    for (const Int delta : w.each("delta", 1, b / 2 + 1)) {
      w.assume("it occurs again at delta", equal(s.substring(0, b), s.substring(delta, b)));
      w.conclude(repeats_after(s.substring(0, b), std::gcd(b, delta)));
    }
  }
}

/// E10, Theorem 4.2 with offsets below floor(n/2) also for n = 1.
template <class C>
void small_sample_exists(World<C>& w, Int n) {
  small_sample_exists_below(w, n, n / 2);
}

}  // namespace lmsr::spec::as_printed
