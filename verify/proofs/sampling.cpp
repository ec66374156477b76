// Hints for spec/lemmas/sampling.hpp.
#include "verify/proofs/sampling.hpp"

#include "spec/lemmas/sampling.hpp"
#include "verify/proofs/counting.hpp"
#include "verify/proofs/scripts.hpp"

namespace lmsr::verify::proofs {
namespace {

/// A checkpoint i taken from the survivor `kept` keeps the survivors that agree with it there.
void have_next_survivors(Proof& p, const Text& s, const Sample<Term>& sample, Term i, Term kept) {
  const Sample<Term> next = sample.with(i, kept);
  const auto as_stated = [&](Term j) {
    return iff(survives(s, next, j), survives(s, sample, j) && s[i - j] == s[i - kept]);
  };
  p.have_all(0, sample_offsets(s), as_stated, [&](Proof& q, Term j) {
    q.instantiate(survivors_cover(s, sample), kept);
    q.close(j);
    q.consider({j});
  });
}

}  // namespace

void sampling_keeps_invariant(Proof& p, const Goal& /*goal*/) {
  const auto [delta, kept, i] = variables("p", "kept", "i");
  have_next_survivors(p, text("s"), sample_at(delta), i, kept);
}

void sampling_makes_progress(Proof& p, const Goal& /*goal*/) {
  const auto [delta, r, i] = variables("p", "r", "i");
  const Text s = text("s");
  const Sample<Term> sample = sample_at(delta);
  const auto survivors_of = [&](const Sample<Term>& each) -> Condition {
    return [&s, each](Term j) { return survives(s, each, j); };
  };
  const Condition with_p = survivors_of(sample.with(i, delta));
  const Condition with_r = survivors_of(sample.with(i, r));
  have_next_survivors(p, s, sample, i, delta);
  have_next_survivors(p, s, sample, i, r);
  p.close(survives(s, sample, r));
  p.have(with_p(delta) && with_r(r));
  p.have_all(0, sample_offsets(s),
             [&](Term j) { return splits(with_p, with_r, survivors_of(sample), j); });
  p.use(counts_add(sample_offsets(s), with_p, with_r, survivors_of(sample)));
  p.use(count_limits(sample_offsets(s), with_p, delta));
  p.use(count_limits(sample_offsets(s), with_r, r));
}

Theorem stops_at_sample(const Text& s, Term d, const Sample<Term>& sample, Term q) {
  const Term n = s.size();
  const Term delta = sample.delta;
  const Term offsets = sample_offsets(s);
  const Condition survivor = [&](Term j) { return survives(s, sample, j); };
  const Term r = last(q, survivor);
  Proof p(0 < n && is_period(s, d) && survivors_cover(s, sample) && delta < offsets &&
          is_first(delta, 0, offsets, survivor) && is_last(q, offsets, survivor) &&
          (q <= delta || (!has_witness(s, sample, q, q) && !has_witness(s, sample, q, r))));
  p.have(delta <= q && repeats(s, 0, n - d, d));
  p.have(sample.everywhere([&](Term i) { return covers(s, delta, i) && covers(s, q, i); }),
         [&](Proof& step) { step.consider({delta, q}); });
  p.close(survivors_cover(s, sample));
  // The string repeats after q - delta, so that the period divides that.
  p.have(repeats_after(s, q - delta), [&](Proof& step) { step.close(survivor(q)); });
  p.have(divides(d, q - delta) && (q == delta || d <= q - delta), [&](Proof& step) {
    step.close(survivor(q));
    step.consider({q - delta});
    step.use(period_divides(s, d, 0, q - delta));
  });
  p.close(first(1, d, [&](Term e) { return repeats_after(s, e); }));
  const auto as_defined = [&](Term j) { return divides(d, j - delta) || !survivor(j); };
  p.have_all(0, offsets, as_defined, [&](Proof& outer, Term j) {
    // A survivor of another class has a twin within one period of q. So has r, then; but without
    // a witness r is congruent to delta.
    outer.close(j);
    outer.have(delta < j && j < q, [&](Proof& step) {
      step.close(survivor(q));
      step.consider({j});
    });
    const Term twin = q - mod(q - j, d);
    outer.use(remainder_leaves_multiple(q - j, d));
    outer.have(survivor(twin), [&](Proof& step) { step.use(multiple_repeats(s, d, twin - j)); });
    outer.close(survivor(q));
    outer.have(twin < q, [&](Proof& step) { step.use(remainder_ignores(q - j, j - delta, d)); });
    outer.have(within(r, twin, q), [&](Proof& step) { step.instantiate(r, q - 1 - twin); });
    outer.have(repeats(s, q - r, q - r + d, r - delta));
    outer.use(period_divides(s, d, q - r, r - delta));
    outer.use(remainder_ignores(r - delta, q - r, d));
  });
  return p.show(is_sample(s, d, sample));
}

void sampling_ends_in_sample(Proof& p, const Goal& /*goal*/) {
  const auto [delta, q, d] = variables("p", "q", "d");
  const Text s = text("s");
  const Sample<Term> sample = sample_at(delta);
  const Condition survivor = [&](Term j) { return survives(s, sample, j); };
  const Term r = last(q, survivor);
  p.close(survivor(q));
  p.close(has_witness(s, sample, q, q));
  p.close(survivors_cover(s, sample));
  p.close(is_period(s, d));
  p.have(q <= delta || (delta <= r && is_last(r, q, survivor)));
  p.have(q <= delta || !has_witness(s, sample, q, r), [&](Proof& step) { step.consider({r}); });
  p.use(stops_at_sample(s, d, sample, q));
}

}  // namespace lmsr::verify::proofs
