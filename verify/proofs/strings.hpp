// Lemmas about the order of strings. Their indices are read around the end.
#pragma once

#include "spec/rotation.hpp"
#include "verify/proofs/lemma.hpp"
#include "verify/proofs/remainders.hpp"

namespace lmsr::verify::proofs {

using namespace spec;  // NOLINT(*-using-namespace): proofs are written in its words.

/// The substrings of this length at i and j are equal.
inline Formula agree(const TermString& s, Term i, Term j, Term length) {
  return all(0, length, [&](Term x) { return around(s, i + x) == around(s, j + x); });
}

/// Whether the starts i and j agree in m characters, and the next character is smaller at i.
inline Formula beats(const TermString& s, Term i, Term j, Term length) {
  return 0 <= length && agree(s, i, j, length) && around(s, i + length) < around(s, j + length);
}

/// The substring of this length at i is smaller than that at j.
inline Formula smaller(const TermString& s, Term i, Term j, Term length) {
  return less(substring(s, i, length), substring(s, j, length));
}

/// The first index below `limit` at which the substrings at i and j differ, or else `limit`.
inline Term mismatch(const TermString& s, Term i, Term j, Term limit) {
  return first(0, limit, [&](Term x) { return around(s, i + x) != around(s, j + x); });
}

/// s, with every index read around its end.
inline TermString endless(const TermString& s) {
  return {s.size(), [s](Term i) { return around(s, i); }};
}

inline TermString part(const TermString& s, Term from, Term length) {
  return text(substring(s, from, length));
}

inline constexpr Lemma agreement_grows = [](Proof& p, const TermString& s, Term i, Term j,
                                            Term length) {
  p.given(agree(s, i, j, length) && around(s, i + length) == around(s, j + length));
  p.claim(agree(s, i, j, length + 1));
};

inline constexpr Lemma agreement_is_symmetric = [](Proof& p, const TermString& s, Term i, Term j,
                                                   Term length) {
  p.given(agree(s, i, j, length));
  p.claim(agree(s, j, i, length));
};

/// A smaller substring is smaller at its first mismatch.
inline constexpr Lemma smaller_beats = [](Proof& p, const TermString& s, Term i, Term j,
                                          Term length) {
  p.given(smaller(s, i, j, length));
  p.claim(any(0, length, [&](Term m) { return beats(s, i, j, m); }));
  p.have(beats(s, i, j, mismatch(s, i, j, length)), by(smaller(s, i, j, length)));
};

/// Of two strings of one length, one is smaller or they are equal, and only one of the three.
inline constexpr Lemma order_is_strict = [](Proof& p, const TermString& u, const TermString& v) {
  p.given(u.size() == v.size());
  p.claim(!(less(u, v) && less(v, u)) && iff(equal(u, v), !less(u, v) && !less(v, u)));
};

/// If u < w, then any v exceeds u or is below w. So <= is transitive.
inline constexpr Lemma order_is_linear = [](Proof& p, const TermString& u, const TermString& v,
                                            const TermString& w) {
  p.given(u.size() == v.size() && v.size() == w.size());
  p.claim(implies(less(u, w), less(u, v) || less(v, w)));
};

/// The laws of a linear order, for the substrings at three offsets.
inline constexpr Lemma substrings_are_ordered = [](Proof& p, const TermString& s, Term i, Term j,
                                                   Term k, Term length) {
  const auto below = [&](Term a, Term b) { return smaller(s, a, b, length); };
  p.claim(!(below(i, j) && below(j, i)) && implies(below(i, k), below(i, j) || below(j, k)));
  p.qed(by(order_is_strict(part(s, i, length), part(s, j, length)),
           order_is_linear(part(s, i, length), part(s, j, length), part(s, k, length))));
};

inline constexpr Lemma precedes_is_total = [](Proof& p, const TermString& s, Term i, Term j,
                                              Term length) {
  p.claim(!precedes(s, i, i, length) &&
          (i == j || iff(precedes(s, i, j, length), !precedes(s, j, i, length))));
  p.qed(by(substrings_are_ordered(s, i, i, i, length), substrings_are_ordered(s, i, j, j, length)));
};

inline constexpr Lemma precedes_is_transitive = [](Proof& p, const TermString& s, Term i, Term j,
                                                   Term k, Term length) {
  p.given(precedes(s, i, j, length) && precedes(s, j, k, length));
  p.claim(precedes(s, i, k, length));
  p.qed(by(substrings_are_ordered(s, i, k, j, length), substrings_are_ordered(s, j, i, k, length),
           substrings_are_ordered(s, k, j, i, length), substrings_are_ordered(s, i, j, k, length),
           substrings_are_ordered(s, j, k, i, length)));
};

/// A relation on numbers, with the lemmas that make it irreflexive at i, and transitive at i, j, k.
struct StrictOrder {
  std::function<Formula(Term, Term)> below;
  std::function<Reasons(Term, Term, Term)> laws;

  [[nodiscard]] Formula is_least(Term k, Term end) const {
    return !any(0, end, [&](Term i) { return below(i, k); });
  }
  [[nodiscard]] Formula has_least(Term end) const {
    return any(0, end, [&](Term k) { return is_least(k, end); });
  }
};

inline constexpr Lemma some_is_least = [](Proof& p, const StrictOrder& order, Term n) {
  p.given(0 < n);
  p.claim(order.has_least(n));
  p.induct(all(1, n + 1, [&](Term end) { return order.has_least(end); }), [&](Term end) {
    const Term last = end - 1;
    const Formula last_is_least = order.is_least(last, end);
    p.in_case(last == 0,
              [&] { p.have(last_is_least, [&](Term i) { p.qed(order.laws(i, i, i)); }); });
    // Either the least so far stays, or the last is below it and so below all the others.
    const Term k = p.obtain(order.has_least(last));
    p.in_case(!order.below(last, k), by(order.is_least(k, end)));
    p.have(last_is_least, [&](Term i) {
      p.in_case(i == last, order.laws(i, i, i));
      p.have(!order.below(i, k), by(order.is_least(k, last)));
      p.qed(order.laws(i, last, k));
    });
  });
};

}  // namespace lmsr::verify::proofs
