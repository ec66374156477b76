// The proofs of spec/lemmas/matching.hpp.
#include "verify/proofs/proofs.hpp"
#include "verify/proofs/samples.hpp"

namespace lmsr::verify::proofs {
namespace {

Theorem ricochet(const Window<Term>& window) {
  return window_keeps_class(endless(window.t), window.p, window.of_p.sample, window.of_p.d,
                            window.j, window.other);
}

/// A match between the passing offsets 0 and `last` is in the window of one of them.
void by_both_windows(Proof& p, const TermString& t, const Sampled<Term>& of_p, Term last) {
  const Term j = p.fix();
  p.qed(by(window_keeps_class(endless(t), of_p.p, of_p.sample, of_p.d, 0, j),
           window_keeps_class(endless(t), of_p.p, of_p.sample, of_p.d, last, j)));
}

}  // namespace

void prove(Proof& p, const spec::AperiodicRicochet<Term>& lemma) {
  p.qed(by(ricochet(lemma.window)));
}
template Theorem prove_lemma<spec::AperiodicRicochet<Term>>(const Goal&);

void prove(Proof& p, const spec::PeriodicRicochet<Term>& lemma) {
  p.qed(by(ricochet(lemma.window)));
}
template Theorem prove_lemma<spec::PeriodicRicochet<Term>>(const Goal&);

void prove(Proof& p, const spec::PeriodicityTest<Term>& lemma) {
  const auto& [w, n, s, prefix_at, none, d, d_is_first, accepted, is_right] = lemma;
  // A string that repeats after e has its prefix there. So it does not before d.
  const Formula none_earlier = p.have(!any(1, d, [&](Term e) { return repeats_after(s, e); }),
                                      [&](Term e) { p.have(!prefix_at(e), by(d_is_first)); });
  p.in_case(accepted, by(none_earlier));
  p.suppose(is_periodic(s));
  const Term period = p.obtain(is_periodic(s));
  p.have(d <= period, by(none_earlier));
  // The shift by d holds throughout the first period, and so throughout.
  p.induct(repeats_after(s, d), [&](Term x) {
    p.in_case(x < period, by(prefix_at(d)));
    p.qed(by(repeats_after(s, period)));
  });
}
template Theorem prove_lemma<spec::PeriodicityTest<Term>>(const Goal&);

void prove(Proof& p, const spec::SurvivorsGivePeriod<Term>& lemma) {
  p.qed(by(survivor_is_congruent(lemma.p, lemma.of_p.sample, lemma.of_p.d, p.fix())));
}
template Theorem prove_lemma<spec::SurvivorsGivePeriod<Term>>(const Goal&);

void prove(Proof& p, const spec::AperiodicBlockSearch<Term>& lemma) {
  by_both_windows(p, lemma.t, lemma.of_p, lemma.last);
}
template Theorem prove_lemma<spec::AperiodicBlockSearch<Term>>(const Goal&);

void prove(Proof& p, const spec::PeriodicBlockClasses<Term>& lemma) {
  by_both_windows(p, lemma.t, lemma.of_p, lemma.last);
}
template Theorem prove_lemma<spec::PeriodicBlockClasses<Term>>(const Goal&);

void prove(Proof& p, const spec::PeriodicBlockSearch<Term>& lemma) {
  const TermString& pattern = lemma.p;
  const TermString& t = lemma.t;
  const Term d = lemma.d;
  const Term j = lemma.j;
  const Formula is_a_shift = p.have(repeats_after(pattern, d), by(period_is_a_shift(pattern, d)));
  const Formula occurs = p.have(matches(t, pattern, j), by(lemma.matches(j)));
  p.show(lemma.follows_last_break, [&] {
    p.have(j < d || !lemma.matches(j - d), by(lemma.is_leftmost));
    p.have(j < d || !matches(t, pattern, j - d));
    p.qed(by(leftmost_follows_break(t, pattern, d, lemma.width, j)));
  });
  p.show(lemma.others_follow, [&] {
    const Term k = p.fix();
    const TermString stretch = part(t, j, k - j + lemma.m);
    p.in_case(lemma.matches(k), [&] {
      const Formula occurs_again = p.have(matches(t, pattern, k));
      p.have(repeats_after(stretch, d), by(occurs, occurs_again, is_a_shift));
      p.qed(by(matches_are_congruent(t, pattern, d, j, k)));
    });
    p.suppose(repeats_after(stretch, d) && divides(d, k - j));
    p.have(lemma.matches(k), [&](Term x) {
      p.have(stretch[x] == pattern[x], by(lemma.matches(j)));
      p.qed(by(period_repeats(stretch, 0, stretch.size(), d, x, x + k - j)));
    });
  });
}
template Theorem prove_lemma<spec::PeriodicBlockSearch<Term>>(const Goal&);

// The search finds this proof alone.
template Theorem prove_lemma<spec::SampleKeepsMatches<Term>>(const Goal&);

}  // namespace lmsr::verify::proofs
