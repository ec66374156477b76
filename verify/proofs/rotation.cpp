// Hints for spec/lemmas/rotation.hpp.
#include "verify/proofs/scripts.hpp"
#include "verify/proofs/strings.hpp"

namespace lmsr::verify::proofs {

void routine(Proof& /*p*/, const Goal& /*goal*/) {}

void lmsr_is_unique(Proof& p, const Goal& goal) {
  if (goal.number == 0) p.use(lmsr_exists(text("s")));
}

void scr_ignores_rotation(Proof& p, const Goal& /*goal*/) {
  const auto [n, k, r] = variables("n", "k", "r");
  const Text s = text("s");
  const auto turned = rotation(s, r);
  p.close(is_lmsr(s, k));
  p.have(equal(rotation(s, k), rotation(turned, mod(k - r, n))));
  p.instantiate(is_rotation_of(rotation(s, k), turned), mod(k - r, n));
  const auto no_smaller = [&](Term j) {
    return less_or_equal(rotation(s, k), rotation(turned, j));
  };
  p.have_all(0, n, no_smaller, [&](Proof& q, Term j) {
    const Term m = first(0, n, [&](Term x) { return rotation(turned, j)[x] != rotation(s, k)[x]; });
    q.use(lmsr_is_unbeaten(s, k, r + j, m));
    q.close(j);
  });
}

void least_substring_is_scr_prefix(Proof& p, const Goal& /*goal*/) {
  p.use(lmsr_starts_least(text("s"), variable("k"), variable("B")));
}

void exclusion_rule(Proof& p, const Goal& /*goal*/) {
  p.use(lmsr_excludes(text("s"), variable("j"), variable("i"), variable("B")));
}

void proposition_e1(Proof& p, const Goal& /*goal*/) {
  const auto [n, k, a, b, i] = variables("n", "k", "|a|", "|b|", "i");
  const Text s = text("s");
  // Otherwise (ba)^* breaks downwards after m characters, and the last a before that beats k.
  const Term d = a + b;
  const Term m = mismatch(s, i + a + b, i, n);
  const Term r = mod(m, d);
  const Term block = i + m - r;
  p.close(is_lmsr(s, k));
  Proof q = p;
  q.suppose(m < n && around(s, i + a + b + m) < around(s, i + m));
  q.have(repeats(endless(s), i, i + m + d - d, d));
  q.use(remainder_leaves_multiple(m, d));
  q.close(repeats(endless(s), i, n, d));
  q.have(agree(s, block, k + a, d), [&](Proof& step) {
    const Term x = mismatch(s, block, k + a, d);
    step.use(period_repeats(endless(s), i, i + m + d, d, i + x, block + x));
    step.instantiate(agree(s, i, k + a, d), x);
    step.use(Theorem::first_holds(x));
    step.use(Theorem::first_holds(m));
    step.close(x);
  });
  q.have(beats(s, block + b, k, a + r));
  q.use(lmsr_is_unbeaten(s, k, block + b, a + r));
  p.use(q.show(false));
}

void block_comparator_is_strict_order(Proof& p, const Goal& goal) {
  const auto [length, i, j, k] = variables("L", "i", "j", "k");
  if (goal.number == 1) p.use(precedes_is_total(text("s"), i, j, length));
  if (goal.number == 2) p.use(precedes_is_transitive(text("s"), i, j, k, length));
}

void block_candidates_contain_lmsr(Proof& p, const Goal& /*goal*/) {
  const auto [k, b, l] = variables("k", "B", "L");
  const Text s = text("s");
  const Term earlier = first(k - mod(k, l), k, [&](Term j) { return agree(s, j, k, b); });
  p.use(remainder_leaves_multiple(k, l));
  p.use(lmsr_excludes(s, k, earlier, b));
  p.close(is_lmsr(s, k));
}

void early_answer_is_lmsr(Proof& p, const Goal& /*goal*/) {
  const Text s = text("s");
  p.use(lmsr_exists(s));
  p.use(unique_least_is_lmsr(s, variable("k"), variable("k'"), variable("B")));
  p.close(is_lmsr(s, s.size()) && agree(s, 0, 0, s.size()));
  p.close(lmsr_of(s));
  p.consider({lmsr_of(s)});
}

void elimination_rule(Proof& p, const Goal& /*goal*/) {
  const auto [winner, loser, matched] = variables("winner", "loser", "matched");
  const Text s = text("s");
  const Term k = first(loser, loser + matched + 1, [&](Term i) { return is_lmsr(s, i); });
  p.use(lmsr_is_not_after_loser(s, k, winner, loser, matched));
  p.close(is_lmsr(s, loser));
}

void skip_rule(Proof& p, const Goal& /*goal*/) {
  p.use(lmsr_starts_least(text("s"), variable("j"), variable("k")));
  p.consider({variable("best")});
}

}  // namespace lmsr::verify::proofs
