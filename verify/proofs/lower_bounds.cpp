// Hints for spec/lemmas/lower_bounds.hpp.
#include "spec/lemmas/lower_bounds.hpp"

#include "verify/proofs/scripts.hpp"
#include "verify/proofs/strings.hpp"

namespace lmsr::verify::proofs {
namespace {

/// spec::sensitive_blocks.
Theorem zero_run_is_lmsr(const Text& x, Term b0, Term start0) {
  const Term n = x.size();
  return lemma({b0, start0}, [&](Proof& p, Term b, Term start) {
    p.suppose(is_binary(x) && 2 <= b && 5 * b <= n && has_distinct_substrings(x, b) &&
              within(start, 0, n));
    const Text y = text(with_zero_run(x, start, 2 * b));
    const Term k = mod(start + 1, n);
    const auto zeros_at = [&](Term i) {
      return first(0, n, [&](Term z) { return around(y, i + z) != 0; });
    };
    const auto loses = [&](Term i) { return i == k || less(rotation(y, k), rotation(y, i)); };
    const Term zeros = zeros_at(k);
    p.close(has_distinct_substrings(x, b));
    p.have(within(zeros, 2 * b, n), [&](Proof& q) { q.consider({n - 1}); });
    // Every other offset starts fewer zeros: x has no two equal substrings 0^B.
    p.have_all(0, n, loses, [&](Proof& q, Term i) {
      const Term past = mod(i - k, n);
      const Term fewer = zeros_at(i);
      const Term next = mod(i + 1, n);
      q.close(i);
      q.have(implies(i != k && past <= zeros, fewer < zeros),
             [&](Proof& step) { step.instantiate(fewer, zeros - past); });
      q.have(!agree(x, min(i, next), max(i, next), b), [&](Proof& step) {
        const auto equal_to = [&](Term j) { return agree(x, j, max(i, next), b); };
        step.instantiate(has_distinct_substrings(x, b), max(i, next));
        step.instantiate(first(0, max(i, next), equal_to), min(i, next));
      });
      q.have(implies(past > zeros, fewer <= b), [&](Proof& step) {
        const Term z = mismatch(x, min(i, next), max(i, next), b);
        for (const Term index : {z, z + 1, n - 1 - past}) step.instantiate(fewer, index);
        step.close(fewer);
      });
      const Term m = mismatch(y, k, i, n);
      q.consider({m, fewer, mod(i + fewer, n)});
    });
    p.close(less(rotation(y, k), rotation(y, start)));
    const auto no_smaller = [&](Term i) { return less_or_equal(rotation(y, k), rotation(y, i)); };
    p.have_all(k + 1, n, no_smaller, [&](Proof& q, Term i) {
      q.use(precedes_is_total(y, k, i, n));
      q.consider({i});
    });
    return is_lmsr(y, k);
  });
}

}  // namespace

void sensitive_blocks(Proof& p, const Goal& /*goal*/) {
  p.use(zero_run_is_lmsr(text("x"), variable("B"), variable("start")));
}

void sensitive_blocks_are_many(Proof& p, const Goal& goal) {
  const auto [n, b, k, g] = variables("n", "B", "k", "g");
  const Text x = text("x");
  // The only steps that multiply variables: group g ends within one turn.
  const Term groups = (n - b) / (4 * b);
  Proof product(within(b, 1, n + 1) && within(g, 0, groups));
  product.use(lemma({n - b, 4 * b}, [](Proof& /*q*/, Term a, Term c) {
    return implies(0 <= a && 0 < c, a / c * c <= a);
  }));
  product.use(product_is_nonnegative(groups - g - 1, 4 * b));
  product.use(product_is_nonnegative(g, 4 * b));
  p.use(product.show(within(g * (4 * b), 0, n - 5 * b + 1)));

  p.use(lemma({n, b, k, k + b + g * (4 * b)}, [&](Proof& q, Term length, Term bits, Term lmsr,
                                                  Term group) {
    const auto changes_parity = [&](Term i) { return mod(mod(i + 1, length), 2) != mod(lmsr, 2); };
    const auto run = [&](Term from) { return first(from, from + 3, changes_parity); };
    const Term start = run(group);
    q.suppose(2 <= bits && within(lmsr, 0, length) &&
              within(group, lmsr + bits, lmsr + length - 4 * bits + 1));
    q.have(start < group + 3, [&](Proof& step) { step.consider({group, group + 1, group + 2}); });
    return lmsr <= start && changes_parity(start) &&
           start + 2 * bits < min(run(group + 4 * bits), lmsr + length);
  }));
  const auto changes_parity = [&](Term i) { return mod(mod(i + 1, n), 2) != mod(k, 2); };
  const Term group = k + b + g * (4 * b);
  const Term start = first(group, group + 3, changes_parity);
  p.close(goal.hypotheses && goal.conclusion);
  p.close(start);
  p.use(zero_run_is_lmsr(x, b, mod(start, n)));
  p.use(remainder_of_sum(start, 1, n));
}

void worst_case_string(Proof& p, const Goal& goal) {
  const Term zero = 2 * variable("i") - 1;
  p.consider({goal.number == 0 ? 0 : zero});
  if (goal.number == 1)
    p.have(is_lmsr(flipped(text("x"), [&](Term j) { return j == zero; }), zero),
           [](Proof& q) { q.consider({0}); });
}

void search_reduces_to_lmsr(Proof& p, const Goal& /*goal*/) {
  const Text x = text("x");
  const Term zero = first(0, x.size(), [&](Term i) { return x[i] == 0; });
  p.use(lmsr_is_unbeaten(x, variable("k"), zero, 0));
  p.close(is_lmsr(x, variable("k")));
}

}  // namespace lmsr::verify::proofs
