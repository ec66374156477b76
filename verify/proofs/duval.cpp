// The proof of duval in lmsr/detail/duval.hpp.
#include "verify/proofs/lyndon_run.hpp"

namespace lmsr::verify::proofs {
namespace {

/// A run does not pass LMSR(s) = k, unless it starts there and is the last.
constexpr Lemma run_passes_no_answer = [](Proof& p, const Run& run, Term k) {
  const auto& [s, from, echo, next] = run;
  const Term n = s.size();
  const Term d = run.length();
  p.given(0 < n && is_lmsr(s, k) && within(from, 0, k + 1) && run.is_sound() && run.stops(2 * n));
  p.claim(run.end() <= k || (k == from && n <= run.end()));
  p.recall(by(run_ends(run)));
  p.suppose(k < run.end());
  p.in_case(next == 2 * n,
            by(suffix_loses_or_agrees(s, from, k, next), lmsr_never_loses(s, k, from, next)));
  const Formula is_border =
      p.have(agree(s, from, k, next - k),
             by(suffix_loses_or_agrees(s, from, k, next), lmsr_never_loses(s, k, from, next)));
  // Up to the echo, the start one copy later beats k.
  p.in_case(k <= echo, [&] {
    p.have(beats(s, k + d, k, echo - k), by(run.echoes()));
    p.contradiction(by(lmsr_is_unbeaten(s, k, k + d, echo - k)));
  });
  // In the last copy, k would start a border of the Lyndon word.
  const Term copy = run.end() - d;
  p.have(loses(s, from, from + k - copy, from + d), by(run.has_factor()));
  p.contradiction(by(is_border, Theorem::remainder(copy - from, d), copy_agrees(run, copy)));
};

}  // namespace

CodeProver of_duval() {
  const Run run;
  const Term n = run.s.size();
  const Term k = lmsr_of(run.s);
  const Term comparisons = variable("comparisons");
  CodeProof proof = of_lyndon_run();
  proof.loop("duval",
             {.invariant = (run.from < n && run.from <= k && comparisons <= 2 * run.from) ||
                           (n <= run.from && variable("start") == k && comparisons <= 3 * n),
              .measure = n - run.from,
              .why = [=] { return by(run_ends(run), run_passes_no_answer(run, k)); }});
  return proof.prover();
}

}  // namespace lmsr::verify::proofs
