// The proofs of spec/lemmas/rotation.hpp.
#include "verify/proofs/lmsr.hpp"
#include "verify/proofs/periods.hpp"
#include "verify/proofs/proofs.hpp"

namespace lmsr::verify::proofs {

void prove(Proof& p, const spec::LmsrIsUnique<Term>& lemma) {
  p.show(lemma.exists, by(lmsr_exists(lemma.s)));
  p.show(lemma.is_last, [&] { p.qed(by(lmsr_is_unique(lemma.s, lemma.k, p.fix()))); });
}
template Theorem prove_lemma<spec::LmsrIsUnique<Term>>(const Goal&);

void prove(Proof& p, const spec::ScrIgnoresRotation<Term>& lemma) {
  const TermString& s = lemma.s;
  const Term k = lemma.k;
  const auto turned = rotation(s, lemma.r);
  p.have(is_rotation_of(rotation(s, k), turned),
         by(equal(rotation(s, k), rotation(turned, mod(k - lemma.r, lemma.n)))));
  const Term j = p.fix();
  p.suppose(less(rotation(turned, j), rotation(s, k)));
  const Term i = mod(lemma.r + j, lemma.n);
  p.have(smaller(s, i, k, lemma.n));
  p.contradiction(by(lmsr_is_least(s, k, i, lemma.n)));
}
template Theorem prove_lemma<spec::ScrIgnoresRotation<Term>>(const Goal&);

void prove(Proof& p, const spec::LeastSubstringIsScrPrefix<Term>& lemma) {
  p.qed(by(lmsr_starts_least(lemma.s, lemma.k, lemma.b)));
}
template Theorem prove_lemma<spec::LeastSubstringIsScrPrefix<Term>>(const Goal&);

void prove(Proof& p, const spec::ExclusionRule<Term>& lemma) {
  p.qed(by(lmsr_excludes(lemma.s, lemma.j, lemma.i, lemma.b)));
}
template Theorem prove_lemma<spec::ExclusionRule<Term>>(const Goal&);

void prove(Proof& p, const spec::WideExclusionRule<Term>& lemma) {
  p.qed(by(lmsr_excludes(lemma.s, lemma.j, lemma.i, lemma.b)));
}
template Theorem prove_lemma<spec::WideExclusionRule<Term>>(const Goal&);

void prove(Proof& p, const spec::PropositionE1<Term>& lemma) {
  const auto& [w, n, s, k, is_answer, a, b, starts_with_aba, i, ba_occurs, is_no_greater] = lemma;
  const Term d = a + b;
  // Otherwise the text from i repeats ba for m more characters, and then breaks downwards.
  p.suppose(smaller(s, i + a + b, i, n));
  const Term m = p.obtain(any(0, n, [&](Term x) { return beats(s, i + a + b, i, x); }),
                          by(smaller_beats(s, i + a + b, i, n)));
  p.have(repeats(endless(s), i, i + m, d));
  // The last a before the break is followed by less than it is at k.
  const Term r = mod(m, d);
  const Term block = i + m - r;
  p.have(0 <= m - r && divides(d, m - r), by(remainder_leaves_multiple(m, d)));
  p.have(agree(s, block, k + a, d), [&](Term x) {
    p.have(around(s, i + x) == around(s, k + a + x), by(ba_occurs));
    p.qed(by(period_repeats(endless(s), i, i + m + d, d, i + x, block + x)));
  });
  p.have(beats(s, block + b, k, a + r), by(starts_with_aba, beats(s, i + a + b, i, m)));
  p.contradiction(by(lmsr_is_unbeaten(s, k, block + b, a + r)));
}
template Theorem prove_lemma<spec::PropositionE1<Term>>(const Goal&);

void prove(Proof& p, const spec::BlockComparatorIsStrictOrder<Term>& lemma) {
  p.qed(by(precedes_is_total(lemma.s, lemma.i, lemma.j, lemma.length),
           precedes_is_transitive(lemma.s, lemma.i, lemma.j, lemma.k, lemma.length)));
}
template Theorem prove_lemma<spec::BlockComparatorIsStrictOrder<Term>>(const Goal&);

void prove(Proof& p, const spec::BlockCandidatesContainLmsr<Term>& lemma) {
  p.recall(by(remainder_leaves_multiple(lemma.k, lemma.width)));
  p.qed(by(lmsr_excludes(lemma.s, lemma.k, p.fix(), lemma.b)));
}
template Theorem prove_lemma<spec::BlockCandidatesContainLmsr<Term>>(const Goal&);

void prove(Proof& p, const spec::EarlyAnswerIsLmsr<Term>& lemma) {
  const TermString& s = lemma.s;
  const Term answer =
      p.obtain(any(0, lemma.n, [&](Term k) { return is_lmsr(s, k); }), by(lmsr_exists(s)));
  p.have(answer == lemma.k || !smaller(s, answer, lemma.second, lemma.b), by(lemma.is_second));
  p.qed(by(unique_least_is_lmsr(s, answer, lemma.k, lemma.second, lemma.b)));
}
template Theorem prove_lemma<spec::EarlyAnswerIsLmsr<Term>>(const Goal&);

void prove(Proof& p, const spec::EliminationRule<Term>& lemma) {
  p.qed(by(lmsr_is_not_after_loser(lemma.s, p.fix(), lemma.winner, lemma.loser, lemma.matched)));
}
template Theorem prove_lemma<spec::EliminationRule<Term>>(const Goal&);

void prove(Proof& p, const spec::SkipRule<Term>& lemma) {
  p.qed(by(lmsr_is_least(lemma.s, lemma.j, lemma.best, lemma.k)));
}
template Theorem prove_lemma<spec::SkipRule<Term>>(const Goal&);

// The search finds this proof alone.
template Theorem prove_lemma<spec::DoublingLemma<Term>>(const Goal&);

}  // namespace lmsr::verify::proofs
