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

/// A sample of floor(log2 n) checkpoints exists, with an offset below `offsets`.
template <class I>
Truth<I> has_small_sample(const Sequence<I>& s, I d, I offsets) {
  return any(0, offsets, [&](I delta) {
    return can_complete(s, d, {delta}, delta, known(enough_checkpoints(s)));
  });
}

/// Theorem 4.2: some deterministic sample has at most floor(log2 n) checkpoints.
template <class I>
struct SmallSampleExists {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  I d = w.number("d", 1, n + 1);
  Truth<I> period = w.assume("d is the period", is_period(s, d));
  Truth<I> exists = w.conclude(has_small_sample(s, d, sample_offsets(s)));
};

/// Theorem 4.2, by construction. Algorithm 4 always keeps a survivor, so it stops within
/// floor(log2 n) rounds if it always takes the choice that halves them.
template <class I>
struct HalvingGivesSmallSample {
  World<I>& w;
  I n;
  /// How many offsets agree with the first `size` checkpoints i_k and their characters c_k.
  [[nodiscard]] I survivors(I size) const {
    return count(0, sample_offsets(s), [&](I j) { return fits(s, i, c, size, j); });
  }

  Sequence<I> s = w.string("s", n);
  Sequence<I> i = w.numbers("i", n, 2 * n);
  Sequence<I> c = w.string("c", n);
  I rounds = w.number("rounds", 0, n);
  Truth<I> some_survive = w.assume("each round keeps a survivor",
                                   all(0, rounds + 1, [this](I l) { return 0 < survivors(l); }));
  Truth<I> halves =
      w.assume("each round halves the survivors",
               all(0, rounds, [this](I l) { return 2 * survivors(l + 1) <= survivors(l); }));
  Truth<I> are_few = w.conclude(rounds <= enough_checkpoints(s));
};

/// The invariant of Algorithm 4: every survivor covers every checkpoint.
auto survivors_cover(const auto& s, const auto& sample) {
  return all(0, sample_offsets(s), [&](auto j) {
    return implies(survives(s, sample, j),
                   sample.everywhere([&](auto i) { return covers(s, j, i); }));
  });
}

/// An arbitrary state of Algorithm 4's loop, from which the lemmas below take one step.
template <class I>
struct SamplingState {
  SamplingState(World<I>& world, Sequence<I> string) : w(world), s(std::move(string)) {}

  World<I>& w;
  Sequence<I> s;
  I p = w.number("p", 0, sample_offsets(s));
  Sample<I> sample = arbitrary_sample(w, s.size(), p);
  Predicate<I> survivor = [this](I j) { return survives(s, sample, j); };
  Truth<I> invariant = w.assume("the invariant holds", survivors_cover(s, sample));
  Truth<I> p_is_first =
      w.assume("p is the first survivor", is_first(p, 0, sample_offsets(s), survivor));
  I q = w.number("q", p, sample_offsets(s));
  Truth<I> q_is_last = w.assume("q is the last survivor", is_last(q, sample_offsets(s), survivor));
};

/// A checkpoint i that is taken from `kept` leaves the survivors that agree with that one there.
auto filters_survivors(const auto& s, const auto& sample, auto i, auto kept) {
  return all(0, sample_offsets(s), [&](auto j) {
    return iff(survives(s, sample.with(i, kept), j),
               survives(s, sample, j) && s[i - j] == s[i - kept]);
  });
}

/// A new checkpoint in [q, p + n), taken from any survivor, keeps the invariant and that survivor.
template <class I>
struct SamplingKeepsInvariant {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  SamplingState<I> now{w, s};
  I kept = w.number("kept", now.p, now.q + 1);
  Truth<I> kept_survives = w.assume("kept survives", now.survivor(kept));
  I i = w.number("i", now.q, now.p + n);
  Truth<I> is_kept = w.conclude(survivors_cover(s, now.sample.with(i, kept)) &&
                                filters_survivors(s, now.sample, i, kept));
};

/// At a witness of p and r, each choice leaves fewer survivors, and one leaves at most half.
template <class I>
struct SamplingMakesProgress {
  World<I>& w;
  I n;
  [[nodiscard]] I survivors(const Sample<I>& sample) const {
    return count(0, sample_offsets(s), [&](I j) { return survives(s, sample, j); });
  }

  Sequence<I> s = w.string("s", n);
  SamplingState<I> now{w, s};
  I r = w.number("r", now.p + 1, now.q + 1);
  Truth<I> r_survives = w.assume("r survives", now.survivor(r));
  I i = w.number("i", now.q, now.p + n);
  Truth<I> is_witness = w.assume("i is a witness of p and r", s[i - now.p] != s[i - r]);
  I before = survivors(now.sample);
  I with_p = survivors(now.sample.with(i, now.p));
  I with_r = survivors(now.sample.with(i, r));
  Truth<I> progresses = w.conclude(0 < min(with_p, with_r) && max(with_p, with_r) < before &&
                                   2 * min(with_p, with_r) <= before);
};

/// The copies at p and r differ somewhere in [q, p + n).
auto has_witness(const auto& s, auto p, auto q, auto r) {
  return any(q, p + s.size(), [&](auto i) { return s[i - p] != s[i - r]; });
}

/// Where the repaired Algorithm 4 (E3) stops, it holds a deterministic sample.
template <class I>
struct SamplingEndsInSample {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  SamplingState<I> now{w, s};
  Truth<I> q_has_none = w.assume("p and q have no witness", !has_witness(s, now.p, now.q, now.q));
  Truth<I> r_has_none =
      w.assume("p and the survivor before q have no witness", !any(now.p, now.q, [this](I r) {
                 return is_last(r, now.q, now.survivor) && has_witness(s, now.p, now.q, r);
               }));
  I d = w.number("d", 1, n + 1);
  Truth<I> period = w.assume("d is the period", is_period(s, d));
  Truth<I> is_done = w.conclude(is_sample(s, d, now.sample));
};

}  // namespace lmsr::spec
