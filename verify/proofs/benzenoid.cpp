// Hints for spec/lemmas/benzenoid.hpp.
#include "verify/proofs/scripts.hpp"
#include "verify/proofs/strings.hpp"

namespace lmsr::verify::proofs {
namespace {

Term first_difference(const Text& u, const Text& v) {
  return first(0, u.size(), [&](Term x) { return u[x] != v[x]; });
}

/// For strings of one length, u <= v <= w gives u <= w.
Theorem at_most_is_transitive(const Text& u, const Text& v, const Text& w) {
  Proof p(less_or_equal(u, v) && less_or_equal(v, w));
  for (const Term x : {first_difference(v, u), first_difference(w, v), first_difference(w, u)}) {
    for (const Formula order : {less(v, u), less(w, v), less(w, u)}) p.instantiate(order, x);
  }
  return p.show(less_or_equal(u, w));
}

/// Shows that t tops u, given for each offset of u a string that lies between its rotation and t.
void have_tops(Proof& p, const Text& t, const Text& u,
               const std::function<Text(Proof&, Term)>& between) {
  const auto topped = [&](Term k) { return less_or_equal(rotation(u, k), t); };
  p.have_all(0, u.size(), topped, [&](Proof& q, Term k) {
    q.close(k);
    q.use(at_most_is_transitive(text(rotation(u, k)), between(q, k), t));
  });
}

/// The offset of the greatest rotation, which is that of the least under the opposite order.
Term have_greatest(Proof& p, const Text& s) {
  const Text negated{s.size(), [s](Term i) { return 0 - s[i]; }};
  const Term k = lmsr_of(negated);
  Proof own(0 < s.size());
  own.use(lmsr_exists(negated));
  own.close(k);
  own.close(is_lmsr(negated, k));
  const auto topped = [&](Term i) { return less_or_equal(rotation(s, i), rotation(s, k)); };
  own.have_all(0, s.size(), topped,
               [&](Proof& q, Term i) { q.use(lmsr_is_least(negated, k, i, s.size())); });
  p.use(own.show(within(k, 0, s.size()) && tops(rotation(s, k), s)));
  p.close(k);
  return k;
}

/// u is v turned by `shift`, so what t is to v, it is to u.
Theorem turning_keeps(const Text& t, const Text& u, const Text& v, Term shift) {
  const Term n = t.size();
  Proof p(within(shift, 1 - n, n) && tops(t, v));
  have_tops(p, t, u, [&](Proof& q, Term k) {
    q.instantiate(tops(t, v), mod(k + shift, n));
    q.close(tops(t, v));
    return text(rotation(v, mod(k + shift, n)));
  });
  p.close(tops(t, u) && tops(t, v));
  const Term k = first(0, offsets(v), [&](Term i) { return equal(t, rotation(v, i)); });
  p.have(implies(k < n, equal(t, rotation(u, mod(k - shift, n)))), [&](Proof& q) {
    q.use(Theorem::first_holds(k));
    q.close(k);
  });
  p.instantiate(is_rotation_of(t, u), mod(k - shift, n));
  return p.show(tops(t, u) && implies(is_rotation_of(t, v), is_rotation_of(t, u)));
}

}  // namespace

void canonical_code_exists(Proof& p, const Goal& goal) {
  const Text code = text("code");
  const Text mirror = text(reversed(code));
  const std::array walks{code, mirror};
  const std::array starts{have_greatest(p, code), have_greatest(p, mirror)};
  const auto best = [&](std::size_t i) { return text(rotation(walks[i], starts[i])); };
  p.have(less_or_equal(best(0), best(1)) || less_or_equal(best(1), best(0)), [&](Proof& q) {
    q.close(tops(best(0), code) && tops(best(1), mirror));
    q.consider({first_difference(best(0), best(1)), first_difference(best(1), best(0))});
  });
  for (const std::size_t i : {0U, 1U}) {
    Proof wins = p;
    wins.suppose(less_or_equal(best(1 - i), best(i)));
    wins.close(tops(best(0), code) && tops(best(1), mirror));
    have_tops(wins, best(i), walks[1 - i], [&](Proof& q, Term k) {
      q.instantiate(tops(best(1 - i), walks[1 - i]), k);
      return best(1 - i);
    });
    wins.instantiate(is_rotation_of(best(i), walks[i]), starts[i]);
    p.use(wins.show(is_canonical_code(code, best(i))));
    p.instantiate(goal.conclusion, starts[i]);
  }
  for (const std::size_t i : {0U, 1U}) p.close(is_canonical_code(code, best(i)));
}

void canonical_code_is_invariant(Proof& p, const Goal& goal) {
  const Term k = variable("k");
  const Text code = text("code");
  const Text t = text("t");
  const Text mirror = text(reversed(code));
  const Text along = goal.number == 0 ? code : mirror;
  const Text walk = text(rotation(along, k));
  p.use(turning_keeps(t, walk, along, k));
  p.use(turning_keeps(t, text(reversed(walk)), goal.number == 0 ? mirror : code, 0 - k));
  p.close(is_canonical_code(walk, t) && is_canonical_code(code, t) &&
          is_canonical_code(code, walk));
  // Two canonical codes each top the other.
  p.instantiate(tops(t, along), k);
  for (const Text& s : {code, mirror}) {
    const Term at = first(0, offsets(s), [&](Term i) { return equal(t, rotation(s, i)); });
    p.have(implies(at < t.size() && tops(walk, s), less_or_equal(t, walk)), [&](Proof& q) {
      q.use(Theorem::first_holds(at));
      q.instantiate(tops(walk, s), at);
      q.use(at_most_is_transitive(t, text(rotation(s, at)), walk));
    });
  }
  p.consider({first_difference(walk, t), first_difference(t, walk)});
}

}  // namespace lmsr::verify::proofs
