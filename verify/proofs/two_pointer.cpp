// The proof of lmsr/detail/two_pointer.hpp.
#include "verify/proofs/code.hpp"
#include "verify/proofs/lmsr.hpp"

namespace lmsr::verify::proofs {

CodeProver of_two_pointer() {
  const TermString s = code::input();
  const Term n = s.size();
  const Term k = lmsr_of(s);
  const Term best = variable("scan.best");
  const Term rival = variable("scan.rival");
  const Term matched = variable("scan.matched");
  const Term comparisons = variable("comparisons");
  CodeProof proof = of_ring();
  proof.loop("two_pointer",
             {.invariant = best < rival && matched <= n && (k == best || k >= rival) &&
                           agree(s, best, rival, matched) && comparisons < best + rival + matched &&
                           comparisons <= 3 * n,
              .measure = 3 * n - best - rival - matched,
              .why = [=] {
                return by(agreement_grows(s, best, rival, matched),
                          agreement_is_symmetric(s, best, rival, matched),
                          lmsr_is_not_after_loser(s, k, best, rival, matched),
                          lmsr_is_not_after_loser(s, k, rival, best, matched),
                          lmsr_is_before_a_tie(s, k, best, rival));
              }});
  return proof.prover();
}

}  // namespace lmsr::verify::proofs
