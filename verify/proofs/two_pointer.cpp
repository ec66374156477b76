// Hints for lmsr/detail/two_pointer.hpp.
#include "verify/proofs/code.hpp"
#include "verify/proofs/strings.hpp"

namespace lmsr::verify::proofs::two_pointer_code {
namespace {

code::Annotations annotations() {
  const auto [n, best, rival, matched] = variables("n", "scan.best", "scan.rival", "scan.matched");
  const Text s = text("s");
  const Term k = lmsr_of(s);
  const Term comparisons = variable("comparisons");
  code::Annotations all = ring_annotations();
  all.loops["two_pointer"] = {{best < rival && matched <= n && (k == best || k >= rival) &&
                                   agree(s, best, rival, matched) &&
                                   comparisons < best + rival + matched && comparisons <= 3 * n,
                               3 * n - best - rival - matched}};
  return all;
}

/// If two rotations are equal, then so are those at LMSR(s) and as far before it.
Theorem tie_ends_scan(const Text& s, Term k0, Term best0, Term rival0) {
  return lemma({k0, best0, rival0}, [&](Proof& p, Term k, Term best, Term rival) {
    p.suppose(is_lmsr(s, k) && within(best, 0, rival) && agree(s, best, rival, s.size()));
    p.use(lmsr_is_earliest(s, k, k - (rival - best), s.size()));
    p.close(is_lmsr(s, k));
    return k < rival;
  });
}

void steps(Proof& p, const code::Obligation& at) {
  const Text s = text("s");
  const Term k = lmsr_of(s);
  use_lmsr(p, s);
  if (at.after_loop == 0) return p.use(agreement_grows(s, 0, 1, 0));
  const auto [best, rival, matched] =
      values_in(at.there, "scan.best", "scan.rival", "scan.matched");
  p.use(agreement_grows(s, best, rival, matched));
  p.use(lmsr_is_not_after_loser(s, k, best, rival, matched));
  p.use(lmsr_is_not_after_loser(s, k, rival, best, matched));
  p.use(agreement_is_symmetric(s, best, rival, matched));
  p.use(tie_ends_scan(s, k, best, rival));
  // Each new pair agrees for no characters.
  for (const auto& [i, j] : {std::pair<Term, Term>(0, 1),
                             {best, rival + matched + 1},
                             {rival, rival + 1},
                             {best + matched + 1, best + matched + 2}}) {
    p.use(agreement_grows(s, i, j, 0));
  }
}

}  // namespace

CodeScript script() { return {annotations, steps}; }

}  // namespace lmsr::verify::proofs::two_pointer_code
