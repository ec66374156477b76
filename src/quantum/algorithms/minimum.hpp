// Minimum finding on bounded-error comparators (Section 3.2).
#pragma once

#include "quantum/machine/machine.hpp"

namespace lmsr::detail::quantum {

/// The index of a least of n >= 1 elements, wrong with probability at most `error`.
/// It is Algorithm 1 where that is good enough, and Algorithm 2 otherwise. The mean is
/// O(sqrt(n log 1/error)) calls. The worst case, which a nested call pays, grows faster in 1/error.
Index minimum(Machine& m, Index n, const Comparator& below, double error);

/// Algorithm 1, for n >= 3. Only the tuned profile fits its constants to `error`.
Index bounded_error_minimum(Machine& m, Index n, const Comparator& below, double error);

}  // namespace lmsr::detail::quantum
