// The proof of VotingRound. Z3 needs none. With these signs of products each step is linear, so
// that a solver with weaker arithmetic can confirm it too.
#include "verify/proofs/counting.hpp"
#include "verify/proofs/proofs.hpp"

namespace lmsr::verify::proofs {

void prove(Proof& p, const shipped::VotingRound& lemma) {
  const auto hundredths = [](int count) { return Term(count, Sort::real) / 100; };
  const Term good = lemma.good;
  const Term bad = lemma.bad;
  p.show(lemma.stays_a_probability, [&] {
    const Term w = lemma.weight;
    const Term gain = 3 - 4 * w;
    const Term rest = 1 - 4 * w;
    p.qed(by(product_is_nonnegative(w, 3 - 2 * w), product_is_nonnegative(gain, gain),
             product_is_nonnegative(w, gain * gain), product_is_nonnegative(rest, rest),
             product_is_nonnegative(1 - w, rest * rest)));
  });
  p.show(lemma.grows, [&] {
    const Term root = 3 - 4 * (good + bad);
    const Term kept = 1 - lemma.error;
    p.qed(by(product_is_nonnegative(root - hundredths(104), root + hundredths(104)),
             product_is_nonnegative(root * root - hundredths(108), kept),
             product_is_nonnegative(good, root * root * kept - hundredths(106))));
  });
  p.show(lemma.follows_its_bound, [&] {
    // The weight after a round is concave up to the goal: the slopes of its chords fall.
    const Term actual = lemma.actual;
    const Term end = lemma.goal;
    const Term c = 3 - 4 * bad;
    const auto slope = [&](Term x, Term y) {
      return c * c - 8 * c * (x + y) + 16 * (x * x + x * y + y * y);
    };
    p.qed(by(product_is_nonnegative(end - good, 8 * c - 16 * (good + actual + end)),
             product_is_nonnegative(actual - good, slope(good, actual)),
             product_is_nonnegative(end - actual, 0 - slope(actual, end))));
  });
}
template Theorem prove_lemma<shipped::VotingRound>(const Goal&);

}  // namespace lmsr::verify::proofs
