// Hints for lmsr/detail/two_pointer.hpp.
#include "verify/proofs/code.hpp"
#include "verify/proofs/strings.hpp"

namespace lmsr::verify::proofs::two_pointer_code {
namespace {

Formula invariant(const Cut& cut) {
  const auto [size, best, rival, matched] = first_variables<4>(cut);
  const Text s = text("s");
  const Term n = s.size();
  const Term k = lmsr_of(s);
  return size == n && cut.arguments[0] == rival + matched && cut.arguments[1] == best + matched &&
         within(best, 0, rival) && rival < n && within(matched, 0, n) &&
         (k == best || k >= rival) && agree(s, best, rival, matched) &&
         cut.comparisons < best + rival + matched;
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

void steps(Proof& p, const Goal& goal) {
  if (!needs_lemmas(p, goal)) return;
  const auto [best, rival, matched] = variables("v1", "v2", "v3");
  const Text s = text("s");
  const Term k = lmsr_of(s);
  use_lmsr(p, s);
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

CodeScript script() { return {invariant, steps}; }

}  // namespace lmsr::verify::proofs::two_pointer_code
