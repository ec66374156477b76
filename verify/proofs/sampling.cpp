// The proofs of spec/lemmas/sampling.hpp.
#include "verify/proofs/counting.hpp"
#include "verify/proofs/proofs.hpp"
#include "verify/proofs/samples.hpp"

namespace lmsr::verify::proofs {
namespace {

/// The new checkpoint has the character of `kept`, and so do the old ones, which `kept` covers.
Formula have_filtering(Proof& p, const SamplingState<Term>& now, Term i, Term kept) {
  const TermString& s = now.s;
  p.have(now.sample.everywhere([&](Term at) { return covers(s, kept, at); }), by(now.invariant));
  return p.have(filters_survivors(s, now.sample, i, kept), [&](Term j) {
    p.have(iff(now.survivor(j), survives(s, Sample<Term>{kept, now.sample.everywhere}, j)),
           by(now.survivor(kept)));
    p.have(implies(now.survivor(j), within(j, now.p, now.q + 1)),
           by(now.p_is_first, now.q_is_last));
  });
}

}  // namespace

void prove(Proof& p, const spec::HalvingGivesSmallSample<Term>& lemma) {
  const Term n = lemma.n;
  const Formula halve = p.induct(
      all(0, lemma.rounds + 1, [&](Term l) { return lemma.survivors(l) <= halved(n, l); }),
      [&](Term l) {
        p.in_case(l == 0, by(count_is_in_range(
                              [&](Term j) { return fits(lemma.s, lemma.i, lemma.c, l, j); },
                              sample_offsets(lemma.s))));
        p.have(lemma.survivors(l - 1) <= halved(n, l - 1));
        p.have(0 < lemma.survivors(l - 1) && 2 * lemma.survivors(l) <= lemma.survivors(l - 1),
               by(lemma.some_survive, lemma.halves));
        p.qed(by(Theorem::unfold(halved(n, l))));
      });
  // After one round more, nothing would survive.
  const Term too_many = enough_checkpoints(lemma.s) + 1;
  p.suppose(too_many <= lemma.rounds);
  p.have(0 < too_many && halved(n, too_many) == 0);
  p.have(0 < lemma.survivors(too_many), by(lemma.some_survive));
  p.contradiction(by(halve));
}
template Theorem prove_lemma<spec::HalvingGivesSmallSample<Term>>(const Goal&);

void prove(Proof& p, const spec::SamplingKeepsInvariant<Term>& lemma) {
  const auto& now = lemma.now;
  const Formula filters = have_filtering(p, now, lemma.i, lemma.kept);
  p.have(survivors_cover(lemma.s, now.sample.with(lemma.i, lemma.kept)), [&](Term j) {
    p.suppose(survives(lemma.s, now.sample.with(lemma.i, lemma.kept), j));
    p.have(now.survivor(j), by(filters));
    p.qed(by(now.invariant, now.p_is_first, now.q_is_last));
  });
}
template Theorem prove_lemma<spec::SamplingKeepsInvariant<Term>>(const Goal&);

void prove(Proof& p, const spec::SamplingMakesProgress<Term>& lemma) {
  const auto& now = lemma.now;
  const Term offsets = sample_offsets(lemma.s);
  const Condition with_p = [&](Term j) {
    return survives(lemma.s, now.sample.with(lemma.i, now.p), j);
  };
  const Condition with_r = [&](Term j) {
    return survives(lemma.s, now.sample.with(lemma.i, lemma.r), j);
  };
  const Formula filters =
      have_filtering(p, now, lemma.i, now.p) && have_filtering(p, now, lemma.i, lemma.r);
  p.have(with_p(now.p) && with_r(lemma.r));
  p.have(splits(with_p, with_r, now.survivor, offsets), by(filters));
  p.qed(by(counts_add(with_p, with_r, now.survivor, offsets), member_counts(with_p, offsets, now.p),
           member_counts(with_r, offsets, lemma.r)));
}
template Theorem prove_lemma<spec::SamplingMakesProgress<Term>>(const Goal&);

void prove(Proof& p, const spec::SamplingEndsInSample<Term>& lemma) {
  const auto& now = lemma.now;
  const Term r = last(now.q, now.survivor);
  p.have(now.q <= now.p || (now.p <= r && is_last(r, now.q, now.survivor)));
  p.have(now.q <= now.p || !has_witness(lemma.s, now.p, now.q, r), by(lemma.r_has_none));
  p.qed(by(stops_at_sample(lemma.s, now.sample, lemma.d, now.q, r)));
}
template Theorem prove_lemma<spec::SamplingEndsInSample<Term>>(const Goal&);

}  // namespace lmsr::verify::proofs
