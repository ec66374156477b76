#include "verify/proofs/necklace.hpp"

namespace lmsr::verify::proofs {

Theorem suffix_loses_or_agrees(const Text& s, Term from0, Term j0, Term end0) {
  return lemma({from0, j0, end0}, [&](Proof& p, Term from, Term j, Term end) {
    p.suppose(is_necklace_prefix(s, from, end) && within(j, from, end + 1));
    p.consider({j});
    return loses(s, from, j, end) || agree(s, from, j, end - j);
  });
}

Theorem lmsr_never_loses(const Text& s, Term k0, Term from0, Term end0) {
  const Term n = s.size();
  return lemma({k0, from0, end0}, [&](Proof& p, Term k, Term from, Term end) {
    p.suppose(0 < n && is_lmsr(s, k) && within(from, 0, k) && end <= 2 * n);
    p.use(lmsr_is_unbeaten(s, k, from, mismatch(s, from, k, end - k)));
    p.use(lmsr_is_earliest(s, k, from, end - k));
    p.close(is_lmsr(s, k));
    return !loses(s, from, k, end) && (end < 2 * n || !agree(s, from, k, end - k));
  });
}

}  // namespace lmsr::verify::proofs
