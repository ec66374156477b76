// Deterministic samples exist, and the steps by which the repaired Algorithm 4 finds one
// (Section 4.2).
#pragma once

#include "spec/sample.hpp"
#include "spec/world.hpp"

namespace lmsr::spec {

/// An arbitrary set of checkpoints on the copy of a string of length n at offset delta.
template <class I>
Sample<I> arbitrary_sample(World<I>& w, I n, I delta) {
  return chosen(delta, w.subset("checkpoints - delta", n), n);
}

/// Up to `more` further checkpoints, all at `from` or later, complete a sample.
template <class I>
Truth<I> can_complete(const Sequence<I>& s, I d, const Sample<I>& sample, I from, Int more) {
  if (more == 0) return is_sample(s, d, sample);
  return any(from, sample.delta + s.size(), [&](I i) -> Truth<I> {
    return can_complete(s, d, sample.with(i, sample.delta), i + 1, more - 1);
  });
}

/// Theorem 4.2: a sample of floor(log2 n) checkpoints exists, with an offset below `offsets`.
template <class I>
void small_sample_exists_below(World<I>& w, I n, I offsets) {
  const auto s = w.string("s", n);
  for (const I d : w.each("d", 1, n + 1)) {
    w.assume("d is the period", is_period(s, d));
    w.conclude(any(0, offsets, [&](I delta) {
      return can_complete(s, d, {delta}, delta, known(enough_checkpoints(s)));
    }));
  }
}

template <class I>
void small_sample_exists(World<I>& w, I n) {
  small_sample_exists_below(w, n, sample_offsets(w.string("s", n)));
}

/// The invariant of Algorithm 4: every survivor covers every checkpoint.
auto survivors_cover(const auto& s, const auto& sample) {
  return all(0, sample_offsets(s), [&](auto j) {
    return implies(survives(s, sample, j),
                   sample.everywhere([&](auto i) { return covers(s, j, i); }));
  });
}

/// Calls then(sample, q) in each state of Algorithm 4, whose first survivor is sample.delta.
template <class I>
void in_each_sampling_state(World<I>& w, const Sequence<I>& s, const auto& then) {
  const I offsets = sample_offsets(s);
  for (const I p : w.each("p", 0, offsets)) {
    const Sample<I> sample = arbitrary_sample(w, s.size(), p);
    const auto survivor = [&](I j) { return survives(s, sample, j); };
    w.assume("the invariant holds", survivors_cover(s, sample));
    w.assume("p is the first survivor", is_first(p, 0, offsets, survivor));
    for (const I q : w.each("q", p, offsets)) {
      w.assume("q is the last survivor", is_last(q, offsets, survivor));
      then(sample, q);
    }
  }
}

/// A new checkpoint in [q, p + n), taken from any survivor, keeps the invariant and that survivor.
template <class I>
void sampling_keeps_invariant(World<I>& w, I n) {
  const auto s = w.string("s", n);
  in_each_sampling_state(w, s, [&](const Sample<I>& sample, I q) {
    for (const I kept : w.each("kept", sample.delta, q + 1)) {
      w.assume("kept survives", survives(s, sample, kept));
      for (const I i : w.each("i", q, sample.delta + n)) {
        const Sample<I> next = sample.with(i, kept);
        w.conclude(survivors_cover(s, next) && all(0, sample_offsets(s), [&](I j) {
                     return iff(survives(s, next, j),
                                survives(s, sample, j) && s[i - j] == s[i - kept]);
                   }));
      }
    }
  });
}

/// At a witness of p and r, each choice leaves fewer survivors, and one leaves at most half.
template <class I>
void sampling_makes_progress(World<I>& w, I n) {
  const auto s = w.string("s", n);
  const auto survivors = [&](const Sample<I>& sample) {
    return count(0, sample_offsets(s), [&](I j) { return survives(s, sample, j); });
  };
  in_each_sampling_state(w, s, [&](const Sample<I>& sample, I q) {
    const I p = sample.delta;
    for (const I r : w.each("r", p + 1, q + 1)) {
      w.assume("r survives", survives(s, sample, r));
      for (const I i : w.each("i", q, p + n)) {
        w.assume("i is a witness of p and r", s[i - p] != s[i - r]);
        const I with_p = survivors(sample.with(i, p));
        const I with_r = survivors(sample.with(i, r));
        w.conclude(0 < min(with_p, with_r) && max(with_p, with_r) < survivors(sample) &&
                   2 * min(with_p, with_r) <= survivors(sample));
      }
    }
  });
}

/// The copies at sample.delta and r differ somewhere in [q, sample.delta + n).
auto has_witness(const auto& s, const auto& sample, auto q, auto r) {
  const auto p = sample.delta;
  return any(q, p + s.size(), [&](auto i) { return s[i - p] != s[i - r]; });
}

/// Where the repaired Algorithm 4 (E3) stops, it holds a deterministic sample.
template <class I>
void sampling_ends_in_sample(World<I>& w, I n) {
  const auto s = w.string("s", n);
  in_each_sampling_state(w, s, [&](const Sample<I>& sample, I q) {
    const auto is_before_q = [&](I r) {
      return is_last(r, q, [&](I j) { return survives(s, sample, j); });
    };
    w.assume("p and q have no witness", !has_witness(s, sample, q, q));
    w.assume("p and the survivor before q have no witness", !any(sample.delta, q, [&](I r) {
               return is_before_q(r) && has_witness(s, sample, q, r);
             }));
    for (const I d : w.each("d", 1, n + 1)) {
      w.assume("d is the period", is_period(s, d));
      w.conclude(is_sample(s, d, sample));
    }
  });
}

}  // namespace lmsr::spec
