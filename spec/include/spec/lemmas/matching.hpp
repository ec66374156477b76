// Periodicity and pattern matching (Appendix D). The length m is the pattern's.
#pragma once

#include "spec/lemmas/sampling.hpp"

namespace lmsr::spec {

enum class Patterns : unsigned char { aperiodic, periodic, all };

/// The period d of a pattern, and any deterministic sample of it.
template <class I>
struct Sampled {
  Sampled(World<I>& world, Sequence<I> pattern, Patterns kind)
      : w(world), p(std::move(pattern)), patterns(kind) {}

  World<I>& w;
  Sequence<I> p;
  Patterns patterns;
  I d = w.number("d", patterns == Patterns::aperiodic ? p.size() / 2 + 1 : I(1),
                 (patterns == Patterns::periodic ? p.size() / 2 : p.size()) + 1);
  Truth<I> period = w.assume("d is the period", is_period(p, d));
  I delta = w.number("delta", 0, sample_offsets(p));
  Sample<I> sample = arbitrary_sample(w, p.size(), delta);
  Truth<I> is_valid = w.assume("the checkpoints are a sample", is_sample(p, d, sample));
};

/// No match is lost to the sample. This is what Definition 4.1's first condition is for, so one
/// checkpoint here may lie anywhere.
template <class I>
struct SampleKeepsMatches {
  World<I>& w;
  I m;
  Sequence<I> p = w.string("p", m);
  Sequence<I> t = w.string("t", 2 * m);
  Truth<I> occurs = w.assume("the pattern occurs at 0", occurs_at(t, p, I(0)));
  I delta = w.number("delta", 0, sample_offsets(p));
  I i = w.number("i", 0, 2 * m);
  Sample<I> sample = arbitrary_sample(w, m, delta).with(i, delta);
  // With period 1, the second condition asks nothing.
  Truth<I> is_covered =
      w.assume("the checkpoints meet the first condition", is_sample(p, I(1), sample));
  Truth<I> is_kept = w.conclude(passes(t, p, sample, I(0)));
};

/// An offset j that passes the sample, and any offset j' of its window. Only the characters near j
/// matter, so the text has j = floor(m/2) and room for every j'.
template <class I>
struct Window {
  Window(World<I>& world, I length, Patterns kind) : w(world), m(length), patterns(kind) {}

  World<I>& w;
  I m;
  Patterns patterns;
  Sequence<I> p = w.string("p", m);
  Sequence<I> t = w.string("t", 2 * m);
  Sampled<I> of_p{w, p, patterns};
  I j = m / 2;
  Truth<I> j_passes = w.assume("offset floor(m/2) passes the sample", passes(t, p, of_p.sample, j));
  I other = w.number("j'", 0, m + 1);
  Truth<I> is_inside =
      w.assume("j' is in the window", within(other, j - of_p.delta, j - of_p.delta + m / 2));
};

/// Offset j excludes those of its window that differ from it modulo the period.
template <class I, Patterns Kind>
struct Ricochet {
  World<I>& w;
  I m;
  Window<I> window{w, m, Kind};
  Truth<I> differs =
      w.assume("j' differs from j modulo d", !divides(window.of_p.d, window.other - window.j));
  Truth<I> is_excluded = w.conclude(!occurs_at(window.t, window.p, window.other));
};

/// Lemma D.1 with j' != j (E5). In the window, that is the same as differing modulo d > m/2.
template <class I>
using AperiodicRicochet = Ricochet<I, Patterns::aperiodic>;

/// Lemma D.2: a passing offset excludes the offsets of its window that differ from it modulo the
/// period.
template <class I>
using PeriodicRicochet = Ricochet<I, Patterns::periodic>;

/// E4, repaired: s is periodic exactly if it repeats after the first d > 0 at which its prefix of
/// length ceil(n/2) occurs, and then d is its period.
template <class I>
struct PeriodicityTest {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  Predicate<I> prefix_at = [this](I j) { return occurs_at(s, substring(s, 0, (n + 1) / 2), j); };
  I none = n / 2 + 1;
  I d = w.number("d", 1, none + 1);
  Truth<I> d_is_first =
      w.assume("d is the prefix's first occurrence", is_first(d, 1, none, prefix_at));
  Truth<I> accepted = repeats_after(s, d) && d < none;
  Truth<I> is_right =
      w.conclude(iff(accepted, is_periodic(s)) && implies(accepted, is_period(s, d)));
};

/// E7, repaired: the survivors of a sample are the offsets congruent to delta, so that the first
/// two are one period apart.
template <class I>
struct SurvivorsGivePeriod {
  World<I>& w;
  I m;
  Sequence<I> p = w.string("p", m);
  Sampled<I> of_p{w, p, Patterns::all};
  Truth<I> are_congruent = w.conclude(all(0, sample_offsets(p), [this](I j) {
    return iff(survives(p, of_p.sample, j), divides(of_p.d, j - of_p.delta));
  }));
};

/// E6, repaired: with one survivor, nothing matches between two passing offsets of a block of
/// floor(m/2) starts. The left one is put at 0.
template <class I>
struct AperiodicBlockSearch {
  World<I>& w;
  I m;
  Sequence<I> p = w.string("p", m);
  Sequence<I> t = w.string("t", m + m / 2);
  Sampled<I> of_p{w, p, Patterns::all};
  Truth<I> is_alone =
      w.assume("delta is the only survivor", of_p.delta < of_p.d && of_p.delta + of_p.d >= m / 2);
  Truth<I> zero_passes = w.assume("offset 0 passes", passes(t, p, of_p.sample, 0));
  I last = w.number("last", 2, m / 2);
  Truth<I> last_passes = w.assume("the last offset passes", passes(t, p, of_p.sample, last));
  Truth<I> none_between = w.conclude(!any(1, last, [this](I j) { return occurs_at(t, p, j); }));
};

/// E7, repaired: a match between two passing offsets of a block is congruent to one of them.
template <class I>
struct PeriodicBlockClasses {
  World<I>& w;
  I m;
  Sequence<I> p = w.string("p", m);
  Sequence<I> t = w.string("t", m + m / 2);
  Sampled<I> of_p{w, p, Patterns::periodic};
  Truth<I> zero_passes = w.assume("offset 0 passes", passes(t, p, of_p.sample, 0));
  I last = w.number("last", 2, m / 2);
  Truth<I> last_passes = w.assume("the last offset passes", passes(t, p, of_p.sample, last));
  Truth<I> no_third_class = w.conclude(!any(1, last, [this](I j) {
    return occurs_at(t, p, j) && !divides(of_p.d, j) && !divides(of_p.d, j - last);
  }));
};

/// E7, repaired: in a block [0, width), the leftmost match j is the first start of its class after
/// the class's last break of the period, and the other matches follow it until the period ends.
template <class I>
struct PeriodicBlockSearch {
  World<I>& w;
  I m;
  Sequence<I> p = w.string("p", m);
  Sequence<I> t = w.string("t", m + m / 2);
  Predicate<I> matches = [this](I k) { return occurs_at(t, p, k); };
  I d = w.number("d", 1, m / 2 + 1);
  Truth<I> period = w.assume("d is the period", is_period(p, d));
  I width = w.number("width", 1, m / 2 + 1);
  I j = w.number("j", 0, width);
  Truth<I> is_leftmost = w.assume("j is the leftmost match", is_first(j, 0, width, matches));
  Predicate<I> breaks = [this](I y) { return t[y] != p[y - mod(j, d)]; };
  Truth<I> follows_last_break =
      w.conclude(!any(j, width, breaks) && (any(j - d, j, breaks) || j < d));
  Truth<I> others_follow = w.conclude(all(j, width, [this](I k) {
    return iff(matches(k), repeats_after(substring(t, j, k - j + m), d) && divides(d, k - j));
  }));
};

}  // namespace lmsr::spec
