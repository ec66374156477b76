// Hints for spec/lemmas/algorithms.hpp.
#include "spec/contracts.hpp"
#include "spec/lemmas/sampling.hpp"
#include "verify/proofs/counting.hpp"
#include "verify/proofs/sampling.hpp"
#include "verify/proofs/scripts.hpp"

namespace lmsr::verify::proofs {
namespace {

/// deterministic_sample after l rounds.
auto after(Term l) { return contract::Sampling{text("s"), text("i"), text("c"), l}; }
Term offsets() { return sample_offsets(text("s")); }
Condition survivor_after(Term l) {
  return [l](Term j) { return after(l).x(j); };
}
Term survivors_after(Term l) { return count(0, offsets(), survivor_after(l)); }

Formula covers_all(Term l, Term j) {
  return all(0, l, [&](Term k) { return covers(text("s"), j, text("i")[k]); });
}

/// The invariant of deterministic_sample's loop.
Formula sampling_invariant(Term l) {
  return after(l).p() < offsets() && survivors_after(l) + l <= offsets() &&
         all(0, offsets(), [&](Term j) { return implies(after(l).x(j), covers_all(l, j)); });
}

/// search_first and search_last give the outermost survivors.
Theorem survivors_lie_between(Term l0, Term j0) {
  return lemma({l0, j0}, [](Proof& p, Term l, Term j) {
    const auto now = after(l);
    p.suppose(now.x(j) && within(j, 0, offsets()));
    p.close(now.x(j));
    p.instantiate(now.p(), j);
    p.instantiate(now.q(), offsets() - 1 - j);
    return 0 <= now.p() && within(j, now.p(), now.q() + 1) && now.q() < offsets() &&
           now.x(now.p()) && now.x(now.q());
  });
}

/// A round keeps those survivors that have its character at its checkpoint.
Theorem round_filters(Term l0, Term j0) {
  return lemma({l0, j0}, [](Proof& p, Term l, Term j) {
    const Text s = text("s");
    const Term i = text("i")[l];
    p.suppose(0 <= l);
    return iff(after(l + 1).x(j),
               after(l).x(j) && implies(covers(s, j, i), s[i - j] == text("c")[l])) &&
           implies(covers_all(l, j) && covers(s, j, i), covers_all(l + 1, j));
  });
}

/// witness and the coin keep the invariant.
Theorem round_keeps_invariant(Term l0) {
  return lemma({l0}, [](Proof& p, Term l) {
    const auto now = after(l);
    const Term first_survivor = now.p();
    const Term r = now.r();
    p.suppose(0 <= l && sampling_invariant(l) && now.continues());
    p.close(now.x(0) && covers_all(l, 0));
    p.close(now.has_witness(r));
    p.have(now.x(first_survivor) && 0 <= first_survivor);
    p.use(survivors_lie_between(l, first_survivor));
    p.have(now.x(r) && within(r, first_survivor, now.q() + 1), [&](Proof& q) {
      q.instantiate(now.last_before(now.q()), now.q() - 1 - first_survivor);
    });
    p.close(now.p() + now.q() + now.last_before(0));
    const Formula keeps_first = now.c[l] == now.s[now.i[l] - first_survivor];
    const Term kept = choose(keeps_first, first_survivor, r);
    const Term lost = choose(keeps_first, r, first_survivor);
    p.have(after(l + 1).x(kept) && !after(l + 1).x(lost), [&](Proof& q) {
      q.use(round_filters(l, kept));
      q.use(round_filters(l, lost));
    });
    p.use(survivors_lie_between(l + 1, kept));
    const auto covering = [&](Term j) { return implies(after(l + 1).x(j), covers_all(l + 1, j)); };
    p.have_all(0, offsets(), covering, [&](Proof& q, Term j) {
      q.use(round_filters(l, j));
      q.use(survivors_lie_between(l, j));
      q.consider({j});
    });
    const Condition is_lost = [&](Term j) { return j == lost; };
    const auto parts = [&](Term j) {
      return splits(survivor_after(l + 1), is_lost, survivor_after(l), j);
    };
    p.have_all(0, offsets(), parts, [&](Proof& q, Term j) { q.use(round_filters(l, j)); });
    p.use(counts_add(offsets(), survivor_after(l + 1), is_lost, survivor_after(l)));
    p.use(count_limits(offsets(), is_lost, lost));
    return sampling_invariant(l + 1);
  });
}

/// After any number of rounds the invariant holds, and some offset survives.
Theorem invariant_after(Term rounds0) {
  return lemma({rounds0}, [](Proof& p, Term rounds) {
    const Formula all_go_on = all(0, rounds, [](Term l) { return after(l).continues(); });
    p.suppose(0 <= rounds && all_go_on);
    p.close(all_go_on);
    p.have(sampling_invariant(0), [](Proof& q) {
      q.use(count_limits(offsets(), survivor_after(0), 0));
      q.consider({0});
    });
    p.close(sampling_invariant(0) && after(0).continues() && after(0).x(0));
    p.have_all(0, rounds + 1, sampling_invariant, [&](Proof& q, Term l) {
      q.close(l);
      q.instantiate(l, l - 1);
      q.instantiate(all_go_on, l - 1);
      q.use(round_keeps_invariant(l - 1));
    });
    p.instantiate(all(0, rounds + 1, sampling_invariant), rounds);
    p.use(Theorem::first_holds(after(rounds).p()));
    p.use(count_limits(offsets(), survivor_after(rounds), after(rounds).p()));
    return sampling_invariant(rounds) && after(rounds).x(after(rounds).p()) &&
           0 <= after(rounds).p() && 0 < survivors_after(rounds);
  });
}

/// least_candidate: LMSR(s) is its block's leftmost_match. So the winner's substring is no greater
/// than its own, and at the full length the winner is LMSR(s).
Theorem winner_is_least(const Text& s, Term start0, Term b0, Term width0, Term length0,
                        Term answer0) {
  const Term n = s.size();
  return lemma({start0, b0, width0, length0, answer0}, [&](Proof& p, Term start, Term b, Term width,
                                                           Term length, Term answer) {
    const auto pattern = substring(s, start, b);
    const Formula chosen = contract::least_candidate(s, pattern, width, length, answer);
    p.suppose(0 < n && starts_least_substring(s, start, b) && b <= n && within(width, 1, b + 1) &&
              length <= n && chosen);
    const auto h = [&](Term from) {
      return contract::leftmost_match(s, pattern, from, min(from + width, n));
    };
    const auto rival_of = [&](Term least) {
      return first(0, n, [&](Term from) {
        return divides(width, from) && precedes(s, h(from), least, length);
      });
    };
    const Term k = lmsr_of(s);
    const Term home = k - mod(k, width);
    const Term block = first(0, n, [&](Term from) {
      return divides(width, from) && (answer == mod(h(from), n) && rival_of(h(from)) >= n);
    });
    const Term least = h(block);
    p.close(k + block + rival_of(least));
    p.close(is_lmsr(s, k) && starts_least_substring(s, k, b));
    p.use(lmsr_exists(s));
    p.use(Theorem::first_holds(k));
    p.use(remainder_leaves_multiple(k, width));
    p.have(agree(s, k, start, b), [&](Proof& q) {
      q.use(lmsr_starts_least(s, k, b));
      q.use(least_substrings_agree(s, start, k, b));
    });
    p.have(h(home) == k, [&](Proof& q) {
      q.use(lmsr_excludes(s, k, h(home), b));
      q.consider({k});
    });
    p.have(within(least, 0, n + 1) && answer == mod(least, n) && !precedes(s, k, least, length),
           [&](Proof& q) {
             q.close(precedes(s, k, least, length));
             q.use(Theorem::first_holds(block));
             q.instantiate(rival_of(least), home);
           });
    Proof rest(0 < n && is_lmsr(s, k) && length <= n && within(least, 0, n + 1) &&
               answer == mod(least, n) && !precedes(s, k, least, length));
    rest.close(k + block + least);
    rest.have(implies(length == n, least == k), [&](Proof& q) {
      q.use(lmsr_is_least(s, k, answer, n));
      q.consider({least, answer});
    });
    rest.close(is_lmsr(s, k));
    const auto no_greater = [&](Term i) {
      return !less(substring(s, i, length), substring(s, answer, length));
    };
    rest.have_all(0, n, no_greater, [&](Proof& q, Term i) {
      const Term x = mismatch(s, i, answer, length);
      const Term y = mismatch(s, k, least, length);
      q.close(i);
      q.use(lmsr_is_least(s, k, i, length));
      q.consider({x, y, mismatch(s, i, k, length)});
    });
    const Formula conclusion =
        starts_least_substring(s, answer, length) && implies(length == n, is_lmsr(s, answer));
    p.use(rest.show(conclusion));
    return conclusion;
  });
}

}  // namespace

void algorithm_4(Proof& p, const Goal& goal) {
  const auto [rounds, d] = variables("rounds", "d");
  const Text s = text("s");
  const auto end = after(rounds);
  p.use(invariant_after(rounds));
  p.close(all(0, rounds, [](Term l) { return after(l).continues(); }));
  if (goal.number == 0) return;
  // The last search_first gives a survivor, so the characters c_k are those of its copy.
  const Term delta = end.p();
  const Term q = end.q();
  const Sample<Term> sample = listed(delta, end.i, rounds);
  const Condition survivor = [&](Term j) { return survives(s, sample, j); };
  const auto in_step = [&](Term j) { return iff(end.x(j), survivor(j)); };
  p.close(is_period(s, d) && end.has_witness(q));
  p.use(survivors_lie_between(rounds, delta));
  p.have(covers_all(rounds, delta), [&](Proof& step) { step.consider({delta}); });
  p.have_all(0, offsets(), in_step, [&](Proof& step, Term j) {
    step.close(j + delta + q + end.last_before(q));
    step.close(sampling_invariant(rounds));
  });
  p.close(end.x(q) && survivor(q) && covers_all(rounds, q));
  p.have(survivors_cover(s, sample));
  p.close(sampling_invariant(rounds) && survivors_cover(s, sample));
  p.have(is_first(delta, 0, offsets(), survivor), [&](Proof& step) {
    const Term j = first(0, delta, survivor);
    step.consider({delta, j});
    step.instantiate(delta, j);
  });
  p.have(is_last(q, offsets(), survivor), [&](Proof& step) {
    const Term j = first(q + 1, offsets(), survivor);
    step.consider({q, j});
    step.use(survivors_lie_between(rounds, j));
  });
  p.have(last(q, survivor) == end.last_before(q), [&](Proof& step) {
    const Term mine = last(q, survivor);
    const Term theirs = end.last_before(q);
    step.consider({mine, theirs, q - 1 - mine, q - 1 - theirs});
  });
  p.use(stops_at_sample(s, d, sample, q));
}

void halving_gives_small_sample(Proof& p, const Goal& /*goal*/) {
  const auto [n, rounds] = variables("n", "rounds");
  const Formula all_go_on = all(0, rounds, [](Term l) { return after(l).continues(); });
  const auto halves = [&](Term l) { return survivors_after(l) <= halved(n, l); };
  p.close(after(0).continues() && after(0).x(0) && sampling_invariant(0));
  p.have_all(0, rounds + 1, halves, [&](Proof& q, Term l) {
    q.close(all_go_on);
    q.use(Theorem::unfold(halved(n, l)));
    q.use(count_limits(offsets(), survivor_after(l), 0));
    q.consider({l - 1});
  });
  // After one round more than that, nothing would survive.
  const Term too_many = enough_checkpoints(text("s")) + 1;
  p.use(invariant_after(too_many));
  p.consider({too_many, first(0, too_many, [](Term l) { return !after(l).continues(); })});
}

void algorithm_5(Proof& p, const Goal& goal) {
  const auto [n, start, b, l, answer] = variables("n", "i*", "B", "L", "answer");
  p.use(winner_is_least(text("s"), start, b, l, n, answer));
  p.close(goal.hypotheses && goal.conclusion);
}

void doubling_algorithm(Proof& p, const Goal& goal) {
  const auto [n, steps] = variables("n", "steps");
  const Text s = text("s");
  const Text length = text("lengths");
  const Text start = text("starts");
  const auto step_to = [&](Proof& q, Term k) {
    q.instantiate(goal.hypotheses, k - 1);
    q.use(winner_is_least(s, start[k - 1], length[k - 1], max(length[k - 1] / 2, 1), length[k],
                          start[k]));
  };
  const auto least = [&](Term k) { return starts_least_substring(s, start[k], length[k]); };
  p.close(goal.hypotheses && goal.conclusion &&
          contract::least_candidate(s, substring(s, 0, n), n, n, n));
  p.have_all(0, steps, least, [&](Proof& q, Term k) {
    q.close(k);
    q.instantiate(k, k - 1);
    step_to(q, k);
  });
  p.instantiate(all(0, steps, least), steps - 1);
  step_to(p, steps);
}

}  // namespace lmsr::verify::proofs
