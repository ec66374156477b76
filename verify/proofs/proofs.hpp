// The proof of each statement. One that has none here is routine: the search finds it alone.
#pragma once

#include "spec/lemmas/benzenoid.hpp"
#include "spec/lemmas/counter.hpp"
#include "spec/lemmas/lower_bounds.hpp"
#include "spec/lemmas/matching.hpp"
#include "spec/lemmas/rotation.hpp"
#include "verify/proofs/proof.hpp"
#include "verify/trusted/statements/statements.hpp"

namespace lmsr::verify::proofs {

// rotation.cpp
void prove(Proof& p, const spec::LmsrIsUnique<Term>& lemma);
void prove(Proof& p, const spec::ScrIgnoresRotation<Term>& lemma);
void prove(Proof& p, const spec::LeastSubstringIsScrPrefix<Term>& lemma);
void prove(Proof& p, const spec::ExclusionRule<Term>& lemma);
void prove(Proof& p, const spec::WideExclusionRule<Term>& lemma);
void prove(Proof& p, const spec::PropositionE1<Term>& lemma);
void prove(Proof& p, const spec::BlockComparatorIsStrictOrder<Term>& lemma);
void prove(Proof& p, const spec::BlockCandidatesContainLmsr<Term>& lemma);
void prove(Proof& p, const spec::EarlyAnswerIsLmsr<Term>& lemma);
void prove(Proof& p, const spec::EliminationRule<Term>& lemma);
void prove(Proof& p, const spec::SkipRule<Term>& lemma);

// sampling.cpp
void prove(Proof& p, const spec::HalvingGivesSmallSample<Term>& lemma);
void prove(Proof& p, const spec::SamplingKeepsInvariant<Term>& lemma);
void prove(Proof& p, const spec::SamplingMakesProgress<Term>& lemma);
void prove(Proof& p, const spec::SamplingEndsInSample<Term>& lemma);

// matching.cpp
void prove(Proof& p, const spec::AperiodicRicochet<Term>& lemma);
void prove(Proof& p, const spec::PeriodicRicochet<Term>& lemma);
void prove(Proof& p, const spec::PeriodicityTest<Term>& lemma);
void prove(Proof& p, const spec::SurvivorsGivePeriod<Term>& lemma);
void prove(Proof& p, const spec::AperiodicBlockSearch<Term>& lemma);
void prove(Proof& p, const spec::PeriodicBlockClasses<Term>& lemma);
void prove(Proof& p, const spec::PeriodicBlockSearch<Term>& lemma);

// lower_bounds.cpp
void prove(Proof& p, const spec::SensitiveBlocks<Term>& lemma);
void prove(Proof& p, const spec::SensitiveBlocksAreMany<Term>& lemma);
void prove(Proof& p, const spec::WorstCaseString<Term>& lemma);
void prove(Proof& p, const spec::SearchReducesToLmsr<Term>& lemma);

// benzenoid.cpp
void prove(Proof& p, const spec::CanonicalCodeExists<Term>& lemma);
void prove(Proof& p, const spec::CanonicalCodeIsInvariant<Term>& lemma);

// counter.cpp
void prove(Proof& p, const spec::CounterRule<Term>& lemma);
void prove(Proof& p, const spec::CounterThreshold<Term>& lemma);

// formulas.cpp and filter.cpp
void prove(Proof& p, const shipped::VotingRound& lemma);
void prove(Proof& p, const shipped::VectorFilter& lemma);

template <class Stated>
void steps_for(Proof& p, spec::World<Term>& w, Term n) {
  const Stated lemma{w, n};
  if constexpr (requires { prove(p, lemma); }) prove(p, lemma);
}

}  // namespace lmsr::verify::proofs
