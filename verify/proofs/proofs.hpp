// Joins a statement to its proof. A file defines prove(Proof&, const Stated&), and then
// instantiates prove_lemma<Stated>. A statement with no such steps is routine: the search finds its
// proof alone.
#pragma once

#include "spec/lemmas/all.hpp"
#include "verify/proofs/proof.hpp"
#include "verify/trusted/statements/provers.hpp"
#include "verify/trusted/statements/statements.hpp"

namespace lmsr::verify::proofs {

template <class Stated>
void steps_for(Proof& p, spec::World<Term>& w, Term n) {
  const Stated lemma{w, n};
  if constexpr (requires { prove(p, lemma); }) prove(p, lemma);
}

template <class Stated>
Theorem prove_lemma(const Goal& goal) {
  return prove(goal, steps_for<Stated>);
}

}  // namespace lmsr::verify::proofs
