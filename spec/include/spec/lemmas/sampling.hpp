// Deterministic samples exist, and the repaired Algorithm 4 finds one (Section 4.2).
#pragma once

#include <bit>

#include "spec/sample.hpp"
#include "spec/world.hpp"

namespace lmsr::spec {

/// An arbitrary set of checkpoints on the copy of a string of length n at offset delta.
template <class C>
Sample<C> arbitrary_sample(World<C>& w, Int n, Int delta) {
  Sample<C> sample{.delta = delta, .checkpoints = {}};
  Int index = delta;
  for (const Truth<C> present : w.subset("checkpoints - delta", n)) {
    sample.checkpoints.push_back({index++, present});
  }
  return sample;
}

/// Up to `more` further checkpoints, all at `from` or later, complete a sample.
template <class C>
Truth<C> can_complete(String<C> s, Int d, const Sample<C>& sample, Int from, Int more) {
  if (more == 0) return is_sample(s, d, sample);
  return any(from, sample.delta + s.size(), [&](Int i) {
    Sample<C> larger = sample;
    larger.checkpoints.push_back({.index = i});
    return can_complete(s, d, larger, i + 1, more - 1);
  });
}

/// Theorem 4.2: a sample of floor(log2 n) checkpoints exists, with an offset below `offsets`.
template <class C>
void small_sample_exists_below(World<C>& w, Int n, Int offsets) {
  const auto s = w.string("s", n);
  const Int limit = static_cast<Int>(std::bit_width(static_cast<std::size_t>(n))) - 1;
  for (const Int d : w.each("d", 1, n + 1)) {
    w.assume("d is the period", is_period(s, d));
    w.conclude(any(0, offsets, [&](Int delta) {
      return can_complete(s, d, {.delta = delta, .checkpoints = {}}, delta, limit);
    }));
  }
}

template <class C>
void small_sample_exists(World<C>& w, Int n) {
  small_sample_exists_below(w, n, sample_offsets(n));
}

/// The invariant of Algorithm 4: every survivor covers every checkpoint.
template <class C>
Truth<C> survivors_cover(String<C> s, const Sample<C>& sample) {
  return all(0, sample_offsets(s.size()), [&](Int j) {
    return implies(survives(s, sample, j),
                   sample.everywhere([&](Int i) { return covers(s, j, i); }));
  });
}

/// Calls then(sample, q) in each state of Algorithm 4, whose first survivor is sample.delta.
template <class C, class F>
void in_each_sampling_state(World<C>& w, String<C> s, const F& then) {
  const Int offsets = sample_offsets(s.size());
  for (const Int p : w.each("p", 0, offsets)) {
    const Sample<C> sample = arbitrary_sample(w, s.size(), p);
    const auto survivor = [&](Int j) { return survives(s, sample, j); };
    w.assume("the invariant holds", survivors_cover(s, sample));
    w.assume("p is the first survivor", is_first(p, 0, offsets, survivor));
    for (const Int q : w.each("q", p, offsets)) {
      w.assume("q is the last survivor", is_last(q, offsets, survivor));
      then(sample, q);
    }
  }
}

/// A new checkpoint in [q, p + n), taken from any survivor, keeps the invariant and that survivor.
template <class C>
void sampling_keeps_invariant(World<C>& w, Int n) {
  const auto s = w.string("s", n);
  in_each_sampling_state(w, s, [&](const Sample<C>& sample, Int q) {
    for (const Int kept : w.each("kept", sample.delta, q + 1)) {
      w.assume("kept survives", survives(s, sample, kept));
      for (const Int i : w.each("i", q, sample.delta + n)) {
        Sample<C> next{.delta = kept, .checkpoints = sample.checkpoints};
        next.checkpoints.push_back({.index = i});
        w.conclude(survivors_cover(s, next) && all(0, sample_offsets(n), [&](Int j) {
                     return iff(survives(s, next, j),
                                survives(s, sample, j) && s[i - j] == s[i - kept]);
                   }));
      }
    }
  });
}

/// Where the repaired Algorithm 4 (E3) stops, it holds a deterministic sample.
template <class C>
void sampling_ends_in_sample(World<C>& w, Int n) {
  const auto s = w.string("s", n);
  in_each_sampling_state(w, s, [&](const Sample<C>& sample, Int q) {
    const Int p = sample.delta;
    const auto has_witness = [&](Int r) {
      return !all(q, p + n, [&](Int i) { return s[i - p] == s[i - r]; });
    };
    const auto is_before_q = [&](Int r) {
      return is_last(r, q, [&](Int j) { return survives(s, sample, j); });
    };
    w.assume("p and q have no witness", !has_witness(q));
    w.assume("p and the survivor before q have no witness",
             !any(p, q, [&](Int r) { return is_before_q(r) && has_witness(r); }));
    for (const Int d : w.each("d", 1, n + 1)) {
      w.assume("d is the period", is_period(s, d));
      w.conclude(is_sample(s, d, sample));
    }
  });
}

}  // namespace lmsr::spec
