// Whole runs: if each step meets its contract, the answer meets the specification. Each hypothesis
// is named after the function of the quantum code that it stands for.
#pragma once

#include "spec/contracts.hpp"
#include "spec/lemmas/matching.hpp"

namespace lmsr::spec {

/// Calls then(after, rounds) for each number of rounds of Algorithm 4, where after(l) is its state
/// after l of them.
template <class I>
void after_sampling_rounds(World<I>& w, const Sequence<I>& s, const auto& then) {
  const I n = s.size();
  const auto i = w.numbers("i", n, 2 * n);
  const auto c = w.string("c", n);
  const auto after = [&](I l) { return contract::Sampling{s, i, c, l}; };
  for (const I rounds : w.each("rounds", 0, n)) {
    w.assume("deterministic_sample: each round adds a witness",
             all(0, rounds, [&](I l) { return after(l).continues(); }));
    then(after, rounds);
  }
}

/// Algorithm 4, repaired (E3), returns a deterministic sample. It cannot go on for n/2 rounds.
template <class I>
void algorithm_4(World<I>& w, I n) {
  const auto s = w.string("s", n);
  after_sampling_rounds(w, s, [&](const auto& after, I rounds) {
    const auto end = after(rounds);
    w.conclude(rounds < sample_offsets(s));
    w.assume("deterministic_sample: the last round finds no witness", end.stops());
    for (const I d : w.each("d", 1, n + 1)) {
      w.assume("d is the period", is_period(s, d));
      w.conclude(is_sample(s, d, listed(end.p(), end.i, rounds)));
    }
  });
}

/// Theorem 4.2, by construction: Algorithm 4 stops within floor(log2 n) rounds if it always takes
/// the choice that halves the survivors.
template <class I>
void halving_gives_small_sample(World<I>& w, I n) {
  const auto s = w.string("s", n);
  after_sampling_rounds(w, s, [&](const auto& after, I rounds) {
    const auto survivors = [&](I l) {
      return count(0, sample_offsets(s), [&, state = after(l)](I j) { return state.x(j); });
    };
    w.assume("each round halves the survivors",
             all(0, rounds, [&](I l) { return 2 * survivors(l + 1) <= survivors(l); }));
    w.conclude(rounds <= enough_checkpoints(s));
  });
}

/// Appendix D.2, repaired (E6, E7): the steps of leftmost_match meet its contract.
template <class I>
void block_search(World<I>& w, I m) {
  const auto p = w.string("p", m);
  const auto t = w.string("t", m + m / 2);
  with_each_sample(w, p, Patterns::all, [&](I /*d*/, const Sample<I>& sample) {
    w.assume("deterministic_sample: delta is the first survivor",
             !any(0, sample.delta, [&](I j) { return survives(p, sample, j); }));
    for (const I width : w.each("width", 1, sample_offsets(p) + 1)) {
      w.conclude(contract::block_search(t, p, sample, width) ==
                 min(contract::leftmost_match(t, p, 0, width), width));
    }
  });
}

/// Algorithm 5, with any B and any block length L <= B.
template <class I>
void algorithm_5(World<I>& w, I n) {
  const auto s = w.string("s", n);
  for (const I b : w.each("B", 1, n + 1)) {
    for (const I i_star : w.each("i*", 0, n)) {
      w.assume("least_substring", contract::least_substring(s, b, i_star));
      for (const I l : w.each("L", 1, b + 1)) {
        for (const I answer : w.each("answer", 0, n)) {
          w.assume("least_candidate, of each block's leftmost_match",
                   contract::least_candidate(s, substring(s, i_star, b), l, n, answer));
          w.conclude(is_lmsr(s, answer));
        }
      }
    }
  }
}

/// Algorithm 6 with any B. The contract of basic_lmsr is the conclusion of algorithm_5.
template <class I>
void algorithm_6(World<I>& w, I n) {
  const auto s = w.string("s", n);
  const I basic = w.numbers("BasicLMSR", 1, n)[0];
  for (const I b : w.each("B", 1, n + 1)) {
    for (const I k : w.each("k", 0, n)) {
      w.assume("least_substring", contract::least_substring(s, b, k));
      for (const I second : w.each("k'", 0, n)) {
        w.assume("second_least_substring", contract::second_least_substring(s, b, k, second));
        const auto unique = less(substring(s, k, b), substring(s, second, b));
        w.assume("basic_lmsr, if it is called", unique || is_lmsr(s, basic));
        w.conclude(is_lmsr(s, choose(unique, k, basic)));
      }
    }
  }
}

/// The doubling algorithm, with any lengths that end at n.
template <class I>
void doubling_algorithm(World<I>& w, I n) {
  const auto s = w.string("s", n);
  const auto length = w.numbers("lengths", n + 1, n + 1);
  const auto start = w.numbers("starts", n + 1, n);
  const auto lengthens = [&](I k) {
    const auto least = substring(s, start[k], length[k]);
    return within(length[k], 1, n + 1) && length[k + 1] <= n &&
           contract::least_candidate(s, least, max(length[k] / 2, 1), length[k + 1], start[k + 1]);
  };
  w.assume("least_substring", contract::least_substring(s, length[0], start[0]));
  for (const I steps : w.each("steps", 1, n + 1)) {
    w.assume("least_candidate, of each block's leftmost_match", all(0, steps, lengthens));
    w.assume("the last length is n", length[steps] == n);
    w.conclude(is_lmsr(s, start[steps]));
  }
}

/// The tournament. LMSR(s) is its block's candidate and wins each of its duels, whoever its rivals
/// are. So no other block and no other duel bears on the answer, or on the error.
template <class I>
void tournament(World<I>& w, I n) {
  const auto s = w.string("s", n);
  const auto rival = w.numbers("rivals", n, n);
  const auto reach = w.numbers("reaches", n, n + 1);
  const auto winner = w.numbers("winners", n + 1, n);
  const auto left = [&](I l) { return min(winner[l], rival[l]); };
  const auto right = [&](I l) { return max(winner[l], rival[l]); };
  const auto meet_within = [&](I l, I distance) {
    return within(rival[l], 0, n) && right(l) - left(l) <= distance && distance <= n;
  };
  for (const I length : w.each("L", 1, n + 1)) {
    for (const I start : w.each("u", 0, n)) {
      const auto u = substring(s, start, length);
      w.assume("least_window", contract::least_substring(s, length, start));
      for (const I from : w.each("from", 0, n)) {
        for (const I to : w.each("to", from + 1, min(from + length, n) + 1)) {
          w.assume("the block holds LMSR(s)", any(from, to, [&](I k) { return is_lmsr(s, k); }));
          w.assume("block_candidate", contract::block_candidate(s, u, from, to, winner[0]));
          w.conclude(is_lmsr(s, winner[0]));
          w.assume("first_duel", meet_within(0, length) &&
                                     winner[1] == contract::first_duel(s, u, left(0), right(0)));
          for (const I rounds : w.each("rounds", 1, n + 1)) {
            w.assume("duel", all(1, rounds, [&](I l) {
                       return meet_within(l, reach[l]) &&
                              winner[l + 1] == contract::duel(s, left(l), right(l), reach[l]);
                     }));
            w.conclude(is_lmsr(s, winner[rounds]));
          }
        }
      }
    }
  }
}

}  // namespace lmsr::spec
