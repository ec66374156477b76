#pragma once

#include "quantum/algorithms/parameters.hpp"
#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// LMSR(s), wrong with probability at most `error`. It lengthens the least substring step by step,
/// with the exclusion rule as refined by Akmal and Jin (arXiv:2110.09696). docs/doubling.md derives
/// its worst case at a fixed error, O(sqrt(n) log^1.5 n log log n).
Index doubling_lmsr(Machine& m, const Input& s, double error);

/// The algorithm with given parameters, and no base case. The string must not be empty.
Index doubling_lmsr_with(Machine& m, const Input& s, const DoublingParameters& parameters);

}  // namespace lmsr::detail::quantum
