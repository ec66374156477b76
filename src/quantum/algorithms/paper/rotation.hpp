// The quantum algorithms for LMSR(s). Each is wrong with probability at most `error`.
#pragma once

#include "quantum/algorithms/parameters.hpp"
#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// Algorithm 5. O(n^(3/4)) queries in the worst case, at a fixed error.
Index basic_lmsr(Machine& m, const Input& s, double error);

/// Algorithm 6. The same worst case, and a mean of O(sqrt(n) log^1.5 n) on random strings.
Index improved_lmsr(Machine& m, const Input& s, double error);

/// Beyond the paper: lengthens the least substring step by step, with the exclusion rule as refined
/// by Akmal and Jin (arXiv:2110.09696). docs/doubling.md derives its worst case at a fixed error,
/// O(sqrt(n) log^1.5 n log log n).
Index doubling_lmsr(Machine& m, const Input& s, double error);

// These run the algorithms with given parameters, and have no base case. The string must not be
// empty.
Index basic_lmsr_with(Machine& m, const Input& s, const BasicParameters& parameters);
Index improved_lmsr_with(Machine& m, const Input& s, const ImprovedParameters& parameters);
Index doubling_lmsr_with(Machine& m, const Input& s, const DoublingParameters& parameters);

}  // namespace lmsr::detail::quantum
