// The proof of VectorFilter, by induction from the last digit.
#include "verify/proofs/proofs.hpp"
#include "verify/proofs/strings.hpp"

namespace lmsr::verify::proofs {

void prove(Proof& p, const shipped::VectorFilter& lemma) {
  const Term n = lemma.n;
  p.induct(all(0, n + 1, [&](Term digits) { return lemma.is_sound_from(n - digits); }),
           [&](Term digits) {
             p.in_case(digits == 0);
             p.have(lemma.is_sound_from(n - (digits - 1)));
             p.have(lemma.takes_a_step(n - digits), by(lemma.all_step));
             p.qed(by(lemma.is_sound_from(n - (digits - 1))));
           });
}
template Theorem prove_lemma<shipped::VectorFilter>(const Goal&);

}  // namespace lmsr::verify::proofs
