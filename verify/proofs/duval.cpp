// Hints for duval in lmsr/detail/duval.hpp.
#include "verify/proofs/code.hpp"
#include "verify/proofs/lyndon_run.hpp"

namespace lmsr::verify::proofs::duval_code {
namespace {

Formula invariant(const Cut& cut) {
  const auto [size, twice, start, from, echo, next] = first_variables<6>(cut);
  const Text s = text("s");
  const Term n = s.size();
  return size == n && twice == 2 * n && start == from && within(from, 0, lmsr_of(s) + 1) &&
         from < n && next < 2 * n && run_invariant(s, {from, echo, next}) &&
         cut.comparisons < from + next;
}

/// A run does not pass LMSR(s) = k, unless it starts there and is the last.
Theorem run_passes_no_answer(const Text& s, Term k0, const Run& run0) {
  const Term n = s.size();
  return lemma({k0, run0.from, run0.echo, run0.next}, [&](Proof& p, Term k, Term from, Term echo,
                                                          Term next) {
    const Run run{from, echo, next};
    const Term d = run.length();
    p.suppose(0 < n && is_lmsr(s, k) && within(from, 0, k + 1) && run_invariant(s, run) &&
              stops(s, run, 2 * n));
    p.close(is_lmsr(s, k) && is_factor(s, from, d) && is_necklace_prefix(s, from, next));
    p.use(run_ends(run));
    p.have(implies(k < next, agree(s, from, k, next - k)) && implies(next == 2 * n, k == from),
           [&](Proof& q) {
             q.use(suffix_loses_or_agrees(s, from, k, next));
             q.use(lmsr_never_loses(s, k, from, next));
           });
    // Up to the echo, the start one copy later beats k. In the last copy, k would be a border.
    p.have(next == 2 * n || echo < k,
           [&](Proof& q) { q.use(lmsr_is_unbeaten(s, k, k + d, echo - k)); });
    p.have(next == 2 * n || run.end() <= k, [&](Proof& q) {
      q.use(copies_agree(s, run));
      q.instantiate(is_factor(s, from, d), from + k - (run.end() - d));
    });
    return run.end() <= k || (k == from && n <= run.end());
  });
}

void steps(Proof& p, const Goal& goal) {
  if (!needs_lemmas(p, goal)) return;
  const Text s = text("s");
  use_lmsr(p, s);
  if (starts_at(goal, "the start")) return p.use(run_starts(s, 0));
  const Run run{variable("v3"), variable("v4"), variable("v5")};
  p.use(run_goes_on(s, run));
  for (const Run& outcome : run.outcomes()) {
    p.use(run_ends(outcome));
    p.use(run_passes_no_answer(s, lmsr_of(s), outcome));
    p.use(run_starts(s, outcome.end()));
  }
}

}  // namespace

CodeScript script() { return {invariant, steps}; }

}  // namespace lmsr::verify::proofs::duval_code
