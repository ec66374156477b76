// The example of docs/proving.md. The docs' test holds that page to this text.
#include "tests/unit/support.hpp"
#include "verify/proofs/lmsr.hpp"
#include "verify/trusted/checks/checks.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::spec {
namespace {

/// LMSR(s) is 0, or comes just after a greater character.
template <class I>
struct LmsrFollowsADescent {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  I k = w.number("k", 1, n);
  Truth<I> is_answer = w.assume("k = LMSR(s)", is_lmsr(s, k));
  Truth<I> descends = w.conclude(around(s, k) < around(s, k - 1));
};

}  // namespace
}  // namespace lmsr::spec

namespace lmsr::verify::proofs {
namespace {

void prove(Proof& p, const spec::LmsrFollowsADescent<Term>& lemma) {
  const TermString& s = lemma.s;
  const Term k = lemma.k;
  // A smaller character before k would start a smaller rotation.
  p.in_case(around(s, k - 1) < around(s, k), [&] {
    p.have(beats(s, k - 1, k, 0));
    p.contradiction(by(lmsr_is_unbeaten(s, k, k - 1, 0)));
  });
  // An equal one would be an earlier occurrence that touches the one at k.
  p.suppose(around(s, k - 1) == around(s, k));
  p.have(agree(s, k - 1, k, 1));
  p.contradiction(by(lmsr_excludes(s, k, k - 1, 1)));
}

void prove_wrongly(Proof& p, const spec::LmsrFollowsADescent<Term>& lemma) {
  p.have(around(lemma.s, lemma.k) < around(lemma.s, lemma.k + 1));
}

std::string outcome_of_steps(void (*steps)(Proof&, const spec::LmsrFollowsADescent<Term>&)) {
  const Session session(Binders::defined, no_deadline);
  try {
    const Script script = [=](Proof& p, spec::World<Term>& w, Term n) { steps(p, {w, n}); };
    const Prover prover = [&](const Goal& goal) { return proofs::prove(goal, script); };
    return "proved" + proof_of(statement_of<spec::LmsrFollowsADescent>.symbolic, prover)().vacuous;
  } catch (const Undecided& failure) {
    return failure.what();
  }
}

TEST(Proving, TheExampleIsProved) { EXPECT_EQ(outcome_of_steps(prove), "proved"); }

TEST(Proving, AFalseStepGetsItsPlaceWhatWasKnownAndAString) {
  EXPECT_THAT(outcome_of_steps(prove_wrongly),
              testing::AllOf(
                  testing::ContainsRegex("the step at proving_test.cpp:[0-9]+ does not go through"),
                  testing::HasSubstr("to show: s[mod(k, n)] < s[mod(k + 1, n)]"),
                  testing::HasSubstr("known from"),
                  testing::HasSubstr("it is false for k = 1, n = 3, s = baa")));
}

}  // namespace
}  // namespace lmsr::verify::proofs
