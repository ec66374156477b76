#include "verify/proofs/strings.hpp"

namespace lmsr::verify::proofs {

Theorem agreement_grows(const Text& s, Term i0, Term j0, Term length0) {
  return lemma({i0, j0, length0}, [&](Proof& /*p*/, Term i, Term j, Term length) {
    return agree(s, i, j, 0) &&
           implies(agree(s, i, j, length) && around(s, i + length) == around(s, j + length),
                   agree(s, i, j, length + 1));
  });
}

Theorem agreement_is_symmetric(const Text& s, Term i0, Term j0, Term length0) {
  return lemma({i0, j0, length0}, [&](Proof& /*p*/, Term i, Term j, Term length) {
    return implies(agree(s, i, j, length), agree(s, j, i, length));
  });
}

Theorem precedes_is_transitive(const Text& s, Term i0, Term j0, Term k0, Term length0) {
  return lemma({i0, j0, k0, length0}, [&](Proof& p, Term i, Term j, Term k, Term length) {
    p.suppose(precedes(s, i, j, length) && precedes(s, j, k, length));
    for (const auto& [a, b] : {std::pair(i, j), {j, k}, {i, k}}) {
      p.consider({mismatch(s, a, b, length), mismatch(s, b, a, length)});
    }
    return precedes(s, i, k, length);
  });
}

Theorem precedes_is_total(const Text& s, Term i0, Term j0, Term length0) {
  return lemma({i0, j0, length0}, [&](Proof& p, Term i, Term j, Term length) {
    p.consider({mismatch(s, i, j, length), mismatch(s, j, i, length)});
    return i == j || iff(precedes(s, i, j, length), !precedes(s, j, i, length));
  });
}

Theorem lmsr_exists(const Text& s) {
  const Term n = s.size();
  const auto leads = [&](Term k, Term end) {
    return all(0, end, [&](Term i) { return i == k || precedes(s, k, i, n); });
  };
  const auto leader = [&](Term end) {
    return first(0, end, [&](Term k) { return leads(k, end); });
  };
  Proof p(0 < n);
  p.have_all(
      1, n + 1, [&](Term end) { return leader(end) < end; },
      [&](Proof& q, Term end) {
        // Either the leader so far stays, or the new offset precedes it and so all the others.
        const Term k = leader(end - 1);
        const Term rival =
            first(0, end, [&](Term i) { return i != end - 1 && !precedes(s, end - 1, i, n); });
        q.close(precedes(s, n, 0, n));
        q.consider({end - 1, k, rival});
        q.use(precedes_is_total(s, k, end - 1, n));
        q.use(precedes_is_transitive(s, end - 1, k, rival, n));
        q.have(leads(k, end) || leads(end - 1, end),
               [&](Proof& r) { r.use(Theorem::first_holds(rival)); });
      });
  const Term k = leader(n);
  p.have(within(k, 0, n) && leads(k, n), [&](Proof& q) { q.consider({n}); });
  Proof last(0 < n);
  last.use(p.show(within(k, 0, n) && leads(k, n)));
  last.have(is_lmsr(s, k));
  last.instantiate(lmsr_of(s), k);
  last.close(is_lmsr(s, n));
  return last.show(lmsr_of(s) < n && is_lmsr(s, lmsr_of(s)));
}

void use_lmsr(Proof& p, const Text& s) {
  const Term k = lmsr_of(s);
  Proof own;
  own.use(lmsr_exists(s));
  p.use(own.show(implies(0 <= s.size(), within(k, 0, offsets(s)) && is_lmsr(s, k))));
  p.close(k);
  p.close(is_lmsr(s, s.size()));
}

Theorem lmsr_is_least(const Text& s, Term k0, Term i0, Term length0) {
  return lemma({k0, i0, length0}, [&](Proof& p, Term k, Term i, Term length) {
    p.suppose(is_lmsr(s, k) && within(i, 0, s.size()) && length <= s.size());
    p.consider({i});
    return !less(substring(s, i, length), substring(s, k, length));
  });
}

Theorem lmsr_is_unbeaten(const Text& s, Term k0, Term i0, Term length0) {
  const Term n = s.size();
  return lemma({k0, i0, length0}, [&](Proof& p, Term k, Term i, Term length) {
    p.suppose(0 < n && is_lmsr(s, k) && length <= 2 * n);
    p.use(lmsr_is_least(s, k, mod(i, n), n));
    p.close(is_lmsr(s, k));
    const Term m = mismatch(s, mod(i, n), k, n);
    p.instantiate(agree(s, i, k, length), m);
    p.instantiate(agree(s, i, k, length), length - n);
    p.instantiate(m, length);
    for (const Term x : {m, length}) p.use(remainder_of_sum(i, x, n));
    for (const Term x : {i, k}) p.use(Theorem::remainder(x + length - n, n));
    p.close(m);
    return !beats(s, i, k, length);
  });
}

Theorem lmsr_is_earliest(const Text& s, Term k0, Term i0, Term length0) {
  return lemma({k0, i0, length0}, [&](Proof& p, Term k, Term i, Term length) {
    p.suppose(is_lmsr(s, k) && within(i, 0, k) && s.size() <= length);
    p.consider({i});
    return !agree(s, i, k, length);
  });
}

Theorem lmsr_starts_least(const Text& s, Term k0, Term length0) {
  return lemma({k0, length0}, [&](Proof& p, Term k, Term length) {
    p.suppose(is_lmsr(s, k) && length <= s.size());
    p.close(is_lmsr(s, k));
    const auto at_most = [&](Term i) {
      return !less(substring(s, i, length), substring(s, k, length));
    };
    p.have_all(0, s.size(), at_most,
               [&](Proof& q, Term i) { q.use(lmsr_is_least(s, k, i, length)); });
    return starts_least_substring(s, k, length);
  });
}

Theorem least_substrings_agree(const Text& s, Term i0, Term k0, Term length0) {
  return lemma({i0, k0, length0}, [&](Proof& p, Term i, Term k, Term length) {
    p.suppose(0 < s.size() && starts_least_substring(s, i, length) &&
              starts_least_substring(s, k, length));
    p.consider({i, k});
    return agree(s, k, i, length);
  });
}

Theorem unique_least_is_lmsr(const Text& s, Term k, Term second, Term length) {
  const Term answer = lmsr_of(s);
  const auto smaller = [&](Term i, Term j) {
    return less(substring(s, i, length), substring(s, j, length));
  };
  Proof p(within(k, 0, s.size()) && length <= s.size() && smaller(k, second) &&
          (answer == k || !smaller(answer, second)));
  p.use(lmsr_exists(s));
  p.use(lmsr_is_least(s, answer, k, length));
  p.close(is_lmsr(s, k));
  p.close(answer);
  p.consider({mismatch(s, k, second, length), mismatch(s, k, answer, length),
              mismatch(s, answer, second, length)});
  return p.show(answer == k && is_lmsr(s, answer));
}

Theorem lmsr_is_not_after_loser(const Text& s, Term k0, Term winner0, Term loser0, Term matched0) {
  const Term n = s.size();
  return lemma({k0, winner0, loser0, matched0},
               [&](Proof& p, Term k, Term winner, Term loser, Term matched) {
                 p.suppose(is_lmsr(s, k) && within(winner, 0, n) && 0 <= loser && matched < n &&
                           beats(s, winner, loser, matched));
                 p.close(is_lmsr(s, k));
                 p.use(lmsr_is_unbeaten(s, k, winner + k - loser, matched - (k - loser)));
                 return !within(k, loser, loser + matched + 1);
               });
}

Theorem lmsr_excludes(const Text& s, Term k0, Term i0, Term length0) {
  const Term n = s.size();
  return lemma({k0, i0, length0}, [&](Proof& p, Term k, Term i, Term length) {
    p.suppose(is_lmsr(s, k) && within(i, 0, k) && k <= i + length && agree(s, i, k, length));
    // Since k beats i, the start as far again after k beats k.
    const Term m = mismatch(s, k, i, n);
    p.have(m < n && beats(s, k, i, m), [&](Proof& q) { q.consider({i}); });
    p.close(is_lmsr(s, k));
    p.use(lmsr_is_unbeaten(s, k, k + k - i, m - (k - i)));
    return false;
  });
}

Theorem period_repeats(const Text& s, Term from0, Term to0, Term d0, Term i0, Term j0) {
  const auto forwards = [&](Term i1, Term j1) {
    return lemma(
        {from0, to0, d0, i1, j1}, [&](Proof& p, Term from, Term to, Term d, Term i, Term j) {
          p.suppose(0 < d && repeats(s, from, to - d, d) && from <= i && i <= j && j < to);
          const auto holds = [&](Term x) { return implies(divides(d, x - i), s[x] == s[i]); };
          p.have_all(i, to, holds, [&](Proof& q, Term x) {
            q.instantiate(x, x - d);
            q.instantiate(repeats(s, from, to - d, d), x - d);
            q.use(Theorem::remainder(x - d - i, d));
          });
          p.instantiate(all(i, to, holds), j);
          return holds(j);
        });
  };
  const Formula premise = 0 < d0 && repeats(s, from0, to0 - d0, d0) && within(i0, from0, to0) &&
                          within(j0, from0, to0) && divides(d0, j0 - i0);
  return deduced(implies(premise, s[i0] == s[j0]), [&] {
    return std::vector{forwards(i0, j0), forwards(j0, i0), remainder_ignores(j0 - i0, i0 - j0, d0),
                       remainder_after(0, 0, d0)};
  });
}

Theorem multiple_repeats(const Text& s, Term d0, Term multiple0) {
  const Term n = s.size();
  return lemma({d0, multiple0}, [&](Proof& p, Term d, Term multiple) {
    p.suppose(0 < d && repeats(s, 0, n - d, d) && divides(d, multiple));
    const auto holds = [&](Term x) {
      return implies(within(x + multiple, 0, n), s[x] == s[x + multiple]);
    };
    p.have_all(0, n, holds,
               [&](Proof& q, Term x) { q.use(period_repeats(s, 0, n, d, x, x + multiple)); });
    return all(0, n, holds);
  });
}

Theorem period_divides(const Text& s, Term d0, Term from0, Term shift0) {
  const Term n = s.size();
  return lemma({d0, from0, shift0}, [&](Proof& p, Term d, Term from, Term shift) {
    p.suppose(is_period(s, d) && 0 <= from && 0 <= shift && from + d + shift <= n &&
              repeats(s, from, from + d, shift));
    p.have(repeats(s, 0, n - d, d));
    // The string also repeats after the remainder, which is smaller than its period.
    const Term r = mod(shift, d);
    p.have_all(
        0, n - r, [&](Term x) { return s[x] == s[x + r]; },
        [&](Proof& q, Term x) {
          const Term twin = from + mod(x - from, d);
          q.instantiate(repeats(s, from, from + d, shift), twin);
          q.use(period_repeats(s, 0, n, d, twin, x));
          q.use(period_repeats(s, 0, n, d, x + r, twin + shift));
          q.use(remainder_leaves_multiple(x - from, d));
          q.use(remainder_leaves_multiple(shift, d));
          q.use(remainder_ignores(x - twin, twin + shift - x - r, d));
          q.close(x);
          q.close(is_period(s, d));
        });
    p.consider({r});
    return divides(d, shift);
  });
}

}  // namespace lmsr::verify::proofs
