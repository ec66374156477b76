// The proofs of spec/lemmas/lower_bounds.hpp.
#include "verify/proofs/counting.hpp"
#include "verify/proofs/lmsr.hpp"
#include "verify/proofs/proofs.hpp"

namespace lmsr::verify::proofs {
namespace {

/// How many zeros stand in a row from i.
Term zeros_at(const TermString& y, Term i) {
  return first(0, y.size(), [&](Term z) { return around(y, i + z) != 0; });
}

/// In a binary string, the start of the only longest run of zeros is LMSR.
constexpr Lemma longest_zeros_are_lmsr = [](Proof& p, const TermString& y, Term k) {
  const Term n = y.size();
  p.given(is_binary(y) && within(k, 0, n));
  const Formula is_longest =
      p.given(all(0, n, [&](Term i) { return i == k || zeros_at(y, i) < zeros_at(y, k); }));
  p.claim(is_lmsr(y, k));
  const Formula all_lose =
      p.have(all(0, n, [&](Term i) { return i == k || smaller(y, k, i, n); }), [&](Term i) {
        p.suppose(i != k);
        p.have(zeros_at(y, i) < zeros_at(y, k), by(is_longest));
        p.have(beats(y, k, i, zeros_at(y, i)) && zeros_at(y, i) < n, by(is_binary(y)));
      });
  const Term i = p.fix();
  p.have(smaller(y, k, i, n), by(all_lose));
  p.qed(by(substrings_are_ordered(y, k, i, i, n)));
};

constexpr Lemma substrings_differ = [](Proof& p, const TermString& x, Term b, Term i, Term j) {
  p.given(has_distinct_substrings(x, b) && within(i, 0, x.size()) && within(j, 0, x.size()) &&
          i != j);
  p.claim(!agree(x, i, j, b));
  p.qed(by(has_distinct_substrings(x, b), agreement_is_symmetric(x, i, j, b)));
};

constexpr Lemma zero_run_is_lmsr = [](Proof& p, const TermString& x, Term b, Term start) {
  const Term n = x.size();
  const TermString y = text(with_zero_run(x, start, 2 * b));
  const Term k = mod(start + 1, n);
  p.given(is_binary(x) && 2 <= b && 5 * b <= n && has_distinct_substrings(x, b) &&
          within(start, 0, n));
  p.claim(is_lmsr(y, k));
  p.have(is_binary(y), by(is_binary(x)));
  const Term zeros = zeros_at(y, k);
  p.have(within(zeros, 2 * b, n), by(around(y, k + (n - 1)) == 1));
  p.have(all(0, n, [&](Term i) { return i == k || zeros_at(y, i) < zeros; }), [&](Term i) {
    // A run that starts inside ours ends with it.
    const Term past = mod(i - k, n);
    p.in_case(past <= zeros, by(around(y, i + (zeros - past)) != 0));
    // Any other long run of zeros is part of x, which has no two equal substrings 0^B.
    const Formula is_long = p.suppose(b < zeros_at(y, i));
    p.have(past + b < n - 1, by(around(y, i + (n - 1 - past)) == 1, is_long));
    const Term next = mod(i + 1, n);
    const Formula are_zeros = p.have(all(0, b + 1, [&](Term z) { return around(x, i + z) == 0; }),
                                     [&](Term z) { p.have(around(y, i + z) == 0, by(is_long)); });
    p.have(agree(x, i, next, b), [&](Term z) {
      p.have(around(x, i + z) == 0 && around(x, i + (z + 1)) == 0, by(are_zeros));
      p.qed(by(remainder_of_sum(i + 1, z, n)));
    });
    p.contradiction(by(substrings_differ(x, b, i, next)));
  });
  p.qed(by(longest_zeros_are_lmsr(y, k)));
};

constexpr Lemma quotient_fits = [](Proof& p, Term a, Term b) {
  p.given(0 <= a && 0 < b);
  p.claim(a / b * b <= a);
};

/// The only step that multiplies variables.
constexpr Lemma group_is_within_a_turn = [](Proof& p, Term n, Term b, Term g) {
  const Term groups = (n - b) / (4 * b);
  p.given(within(b, 1, n + 1) && within(g, 0, groups));
  p.claim(within(g * (4 * b), 0, n - 5 * b + 1));
  p.qed(by(quotient_fits(n - b, 4 * b), product_is_nonnegative(groups - g - 1, 4 * b),
           product_is_nonnegative(g, 4 * b)));
};

constexpr Lemma run_is_found = [](Proof& p, Term n, Term b, Term k, Term group) {
  const Term start = run_start(n, k, group);
  p.given(2 <= b && within(k, 0, n) && within(group, k + b, k + n - 4 * b + 1));
  p.claim(k <= start && changes_parity(n, k, start) &&
          start + 2 * b < min(run_start(n, k, group + 4 * b), k + n));
  p.have(changes_parity(n, k, group) || changes_parity(n, k, group + 1) ||
         changes_parity(n, k, group + 2));
  p.have(start < group + 3);
};

}  // namespace

void prove(Proof& p, const spec::SensitiveBlocks<Term>& lemma) {
  p.qed(by(zero_run_is_lmsr(lemma.x, lemma.b, lemma.start)));
}
template Theorem prove_lemma<spec::SensitiveBlocks<Term>>(const Goal&);

void prove(Proof& p, const spec::SensitiveBlocksAreMany<Term>& lemma) {
  const Term n = lemma.n;
  p.recall(by(group_is_within_a_turn(n, lemma.b, lemma.g),
              run_is_found(n, lemma.b, lemma.k, lemma.group)));
  p.show(lemma.moves, [&] {
    p.qed(by(zero_run_is_lmsr(lemma.x, lemma.b, mod(lemma.start, n)),
             remainder_of_sum(lemma.start, 1, n)));
  });
}
template Theorem prove_lemma<spec::SensitiveBlocksAreMany<Term>>(const Goal&);

void prove(Proof& p, const spec::WorstCaseString<Term>& lemma) {
  p.show(lemma.is_even, [&] {
    const Term k = p.fix();
    p.have(agree(lemma.x, 0, k, lemma.n), by(lemma.all_ones));
    p.qed(by(lmsr_is_earliest(lemma.x, k, 0, lemma.n)));
  });
  p.show(lemma.becomes_odd, [&] {
    const TermString y = text(flipped(lemma.x, lemma.is_flipped));
    const Term zero = 2 * lemma.i - 1;
    const Term k =
        p.obtain(any(0, lemma.n, [&](Term j) { return is_lmsr(y, j); }), by(lmsr_exists(y)));
    p.have(k == zero, by(lmsr_is_unbeaten(y, k, zero, 0), lemma.all_ones));
  });
}
template Theorem prove_lemma<spec::WorstCaseString<Term>>(const Goal&);

void prove(Proof& p, const spec::SearchReducesToLmsr<Term>& lemma) {
  const Formula has_zero = any(0, lemma.n, [&](Term i) { return lemma.x[i] == 0; });
  p.suppose(has_zero);
  p.qed(by(lmsr_is_unbeaten(lemma.x, lemma.k, p.obtain(has_zero), 0), lemma.binary));
}
template Theorem prove_lemma<spec::SearchReducesToLmsr<Term>>(const Goal&);

}  // namespace lmsr::verify::proofs
