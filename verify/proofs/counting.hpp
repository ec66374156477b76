// Lemmas about count(0, to, holds), for to >= 0.
#pragma once

#include "verify/kernel/theorem.hpp"

namespace lmsr::verify::proofs {

/// The count lies in [0, to], and is positive if the member is in range and holds.
Theorem count_limits(Term to, const Condition& holds, Term member);

/// If a and b exclude each other and each implies c throughout, their counts sum to at most c's.
Theorem counts_add(Term to, const Condition& a, const Condition& b, const Condition& c);

/// That premise, at one index.
inline Formula splits(const Condition& a, const Condition& b, const Condition& c, Term j) {
  return !(a(j) && b(j)) && (c(j) || !(a(j) || b(j)));
}

}  // namespace lmsr::verify::proofs
