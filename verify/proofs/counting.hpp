// Lemmas about count(0, to, holds).
#pragma once

#include "verify/proofs/strings.hpp"

namespace lmsr::verify::proofs {

inline constexpr Lemma count_is_in_range = [](Proof& p, const Condition& holds, Term to) {
  const auto is_in_range = [&](Term end) { return within(count(0, end, holds), 0, end + 1); };
  p.given(0 <= to);
  p.claim(is_in_range(to));
  p.induct(all(0, to + 1, is_in_range), [](Term) {});
};

inline constexpr Lemma member_counts = [](Proof& p, const Condition& holds, Term to, Term member) {
  const auto is_positive = [&](Term end) { return 0 < count(0, end, holds); };
  p.given(within(member, 0, to) && holds(member));
  p.claim(is_positive(to));
  p.induct(all(member + 1, to + 1, is_positive),
           [&](Term end) { p.qed(by(count_is_in_range(holds, end - 1))); });
};

/// a and b exclude each other, and each implies c.
inline Formula splits(const Condition& a, const Condition& b, const Condition& c, Term to) {
  return all(0, to, [&](Term j) { return !(a(j) && b(j)) && (c(j) || !(a(j) || b(j))); });
}

inline constexpr Lemma counts_add = [](Proof& p, const Condition& a, const Condition& b,
                                       const Condition& c, Term to) {
  const auto add = [&](Term end) {
    return count(0, end, a) + count(0, end, b) <= count(0, end, c);
  };
  p.given(0 <= to && splits(a, b, c, to));
  p.claim(add(to));
  p.induct(all(0, to + 1, add), [&](Term end) {
    p.in_case(end == 0);
    const Term j = end - 1;
    p.have(add(j));
    p.have(!(a(j) && b(j)) && (c(j) || !(a(j) || b(j))), by(splits(a, b, c, to)));
  });
};

/// a * b >= 0, if both are or if they are equal.
inline constexpr Lemma product_is_nonnegative = [](Proof& p, Term a, Term b) {
  p.given((0 <= a && 0 <= b) || a == b);
  p.claim(0 <= a * b);
};

}  // namespace lmsr::verify::proofs
