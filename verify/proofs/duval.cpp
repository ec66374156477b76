// Hints for duval in lmsr/detail/duval.hpp.
#include "verify/proofs/code.hpp"
#include "verify/proofs/lyndon_run.hpp"

namespace lmsr::verify::proofs::duval_code {
namespace {

code::Annotations annotations() {
  const auto [n, from, start, comparisons] = variables("n", "from", "start", "comparisons");
  const Term k = lmsr_of(text("s"));
  code::Annotations all = run_annotations();
  all.loops["duval"] = {{(from < n && from <= k && comparisons <= 2 * from) ||
                             (n <= from && start == k && comparisons <= 3 * n),
                         n - from}};
  return all;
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

void steps(Proof& p, const code::Obligation& at) {
  if (at.function == "lyndon_run") return run_steps(p, at);
  const Text s = text("s");
  use_lmsr(p, s);
  if (at.after_loop == 0) return;
  const Run run = called_run(value_in(at.there, "from"));
  p.use(run_ends(run));
  p.use(run_passes_no_answer(s, lmsr_of(s), run));
}

}  // namespace

CodeScript script() { return {annotations, steps}; }

}  // namespace lmsr::verify::proofs::duval_code
