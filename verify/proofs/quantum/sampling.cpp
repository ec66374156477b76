// The proof of Algorithm 4.
//
// A *survivor* is an offset whose copy of the string contradicts no checkpoint. The invariant is
// that some offset survives, and that every survivor's copy covers every checkpoint. A round finds
// an index that all survivors cover, and at which two of them differ. Whichever character the coin
// keeps, one of the two stays and the other goes, so the loop ends. It ends where there is no such
// index, and the survivors are then one period apart. So the checkpoints are a sample for the first
// survivor.
#include "verify/proofs/counting.hpp"
#include "verify/proofs/quantum/parts.hpp"
#include "verify/proofs/samples.hpp"

namespace lmsr::verify::proofs {
namespace {

using shipped::Checkpoints;

/// The state between two rounds.
struct Sampling {
  TermString s;
  Checkpoints checkpoints;

  [[nodiscard]] Term offsets() const { return s.size() / 2; }
  [[nodiscard]] Condition survivor() const { return checkpoints.survivors(s); }
  [[nodiscard]] Term survivors() const { return count(0, offsets(), survivor()); }
  [[nodiscard]] Formula covers_all(Term j) const {
    return checkpoints.with_delta(j).everywhere([&](Term i) { return covers(s, j, i); });
  }
  [[nodiscard]] Formula survivors_cover() const {
    return all(0, offsets(), [&](Term j) { return implies(survivor()(j), covers_all(j)); });
  }
  [[nodiscard]] Formula is_sound() const {
    return 3 < s.size() && 0 <= checkpoints.size && any(0, offsets(), survivor()) &&
           survivors_cover();
  }
  [[nodiscard]] Formula has_outermost(Term p, Term q) const {
    return 0 <= p && finds_first(p, offsets(), survivor()) && 0 <= q &&
           finds_last(q, offsets(), survivor());
  }
  /// The state after a round that adds the checkpoint i, with the character of the copy at `kept`.
  [[nodiscard]] Sampling with(Term i, Term kept) const {
    const auto& [size, indices, characters] = checkpoints;
    return {s, {size + 1, store(indices, size, i), store(characters, size, s[i - kept])}};
  }
  auto parts() { return std::tie(s, checkpoints); }
};

constexpr Lemma all_survive_at_first = [](Proof& p, const Sampling& now) {
  p.given(3 < now.s.size() && now.checkpoints.size == 0);
  p.claim(now.is_sound());
  p.have(now.survivor()(0));
};

/// A string with one offset needs no checkpoint.
constexpr Lemma short_string_is_sampled = [](Proof& p, const TermString& s,
                                             const Checkpoints& checkpoints) {
  p.given(within(s.size(), 0, 4) && checkpoints.size == 0);
  p.claim(checkpoints.sample(s, 0));
  p.have(0 < period_of(s));
};

constexpr Lemma checkpoint_filters = [](Proof& p, const Sampling& now, Term i, Term kept, Term j) {
  const TermString& s = now.s;
  const Sampling next = now.with(i, kept);
  p.given(0 <= now.checkpoints.size);
  p.claim(iff(next.survivor()(j),
              now.survivor()(j) && implies(covers(s, j, i), s[i - j] == s[i - kept])) &&
          implies(now.covers_all(j) && covers(s, j, i), next.covers_all(j)));
};

/// A witness i of p and r, which every survivor covers, keeps one of the two and removes the other.
constexpr Lemma round_makes_progress = [](Proof& p, const Sampling& now, Term first, Term last,
                                          Term r, Term i, Term kept) {
  const TermString& s = now.s;
  const Sampling next = now.with(i, kept);
  p.given(now.is_sound() && within(r, first, last + 1) && now.survivor()(r));
  const Formula outermost = p.given(now.has_outermost(first, last));
  p.given(within(i, last, first + s.size()) && s[i - first] != s[i - r] &&
          (kept == first || kept == r));
  p.claim(next.is_sound() && next.survivors() < now.survivors() && 0 <= now.survivors());
  p.have(next.survivor()(kept), by(checkpoint_filters(now, i, kept, kept)));
  p.have(any(0, now.offsets(), next.survivor()));
  p.have(next.survivors_cover(), [&](Term j) {
    p.recall(by(checkpoint_filters(now, i, kept, j)));
    p.suppose(now.survivor()(j));
    p.have(within(j, first, last + 1), by(outermost));
    p.have(now.covers_all(j), by(now.survivors_cover()));
  });
  const Term lost = first + r - kept;
  const Condition is_lost = [&](Term j) { return j == lost; };
  p.have(splits(next.survivor(), is_lost, now.survivor(), now.offsets()),
         [&](Term j) { p.qed(by(checkpoint_filters(now, i, kept, j))); });
  p.qed(by(counts_add(next.survivor(), is_lost, now.survivor(), now.offsets()),
           member_counts(is_lost, now.offsets(), lost),
           count_is_in_range(now.survivor(), now.offsets())));
};

constexpr Lemma survivor_before_last = [](Proof& p, const Sampling& now, Term first, Term last,
                                          Term r) {
  p.given(now.has_outermost(first, last) && first < last);
  p.given(finds_last(r, now.offsets(), [&](Term j) { return now.survivor()(j) && j < last; }));
  p.claim(first <= r && is_last(r, last, now.survivor()));
};

/// Where no witness is left, the first survivor delta makes a sample.
constexpr Lemma last_round_leaves_a_sample = [](Proof& p, const Sampling& now, Term first,
                                                Term last, Term r, Term delta) {
  const TermString& s = now.s;
  const Term d = period_of(s);
  const Sample<Term> sample = now.checkpoints.with_delta(delta);
  const Condition survivor = [&](Term j) { return survives(s, sample, j); };
  p.given(now.is_sound() && now.has_outermost(first, last));
  const Formula is_first_again =
      p.given(0 <= delta && finds_first(delta, now.offsets(), now.survivor()));
  p.given(last <= first ||
          (is_last(r, last, now.survivor()) && !has_witness(s, first, last, last) &&
           (r == first || !has_witness(s, first, last, r))));
  p.claim(now.checkpoints.sample(s, delta));
  p.have(delta == first, by(is_first_again, now.has_outermost(first, last)));
  p.have(now.covers_all(delta), by(now.survivors_cover()));
  const Formula letters = p.have(now.checkpoints.are_letters_of(s, delta),
                                 by(now.covers_all(delta), now.survivor()(delta)));
  const Formula are_alike =
      p.have(all(0, now.offsets(), [&](Term j) { return iff(survivor(j), now.survivor()(j)); }),
             [&](Term j) { p.qed(by(survivors_are_alike(s, now.checkpoints, delta, j))); });
  p.have(survivors_cover(s, sample), by(are_alike, now.survivors_cover()));
  p.have(is_first(delta, 0, sample_offsets(s), survivor), by(are_alike, is_first_again));
  p.have(is_last(last, sample_offsets(s), survivor), by(are_alike, now.has_outermost(first, last)));
  p.have(last <= delta || is_last(r, last, survivor), by(are_alike));
  p.have(last <= delta || !has_witness(s, delta, last, r));
  p.have(is_sample(s, d, sample), by(period_exists(s), stops_at_sample(s, sample, d, last, r)));
  // Otherwise the offset one period earlier would survive too.
  p.have(delta < d, [&] {
    p.suppose(d <= delta);
    p.have(survivor(delta - d), by(survivor_is_congruent(s, sample, d, delta - d), period_exists(s),
                                   remainder_after(-1, delta - d - delta, d)));
    p.contradiction(by(is_first(delta, 0, sample_offsets(s), survivor), period_exists(s)));
  });
  p.qed(by(letters));
};

/// witness() searches the indices of the copy at r.
constexpr Lemma shifted_witness = [](Proof& p, const TermString& s, Term first, Term last, Term r) {
  p.given(first <= last);
  const Formula none = p.given(
      !any(0, s.size(), [&](Term k) { return s[k] != s[first + k - r] && first + k >= last; }));
  p.claim(!has_witness(s, first, last, r));
  p.qed(by(none));
};

}  // namespace

void add_sampling(CodeProof& proof) {
  const TermString s = text_named("s");
  const auto [l, p, q, r, i, kept, result] = variables("l", "p", "q", "r", "i", "kept", "result");
  const Sampling now{s, shipped::checkpoints_named("sample")};

  proof.contract("witness",
                 {0 <= p && p <= q, implies(result < 0, !has_witness(s, p, q, r)) &&
                                        implies(0 <= result, within(result, q, p + s.size()) &&
                                                                 s[result - p] != s[result - r])});
  proof.because("witness", [=] { return by(shifted_witness(s, p, q, r)); });

  proof.contract("deterministic_sample", contract::deterministic_sample());
  proof.because("deterministic_sample", [=] {
    return by(all_survive_at_first(now), short_string_is_sampled(s, now.checkpoints));
  });
  proof.loop("deterministic_sample",
             {.invariant =
                  now.is_sound() && shipped::lists_are_full("sample") && now.checkpoints.size == l,
              .measure = now.survivors(),
              .why = [=] {
                const Term found = variable("search_first");
                return by(survivor_before_last(now, p, q, variable("search_last")),
                          round_makes_progress(now, p, q, r, i, kept),
                          last_round_leaves_a_sample(now, p, q, p, found),
                          last_round_leaves_a_sample(now, p, q, r, found));
              }});
}

}  // namespace lmsr::verify::proofs
