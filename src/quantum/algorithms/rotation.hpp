// The quantum algorithms for LMSR(s). Each is wrong with probability at most `error`.
#pragma once

#include "quantum/algorithms/parameters.hpp"
#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// Algorithm 5. O(n^(3/4)) queries.
Index basic_lmsr(Machine& m, const Text& s, double error);
Index basic_lmsr(Machine& m, const Text& s, const BasicParameters& parameters);

/// Algorithm 6. O(n^(3/4)) queries, and nearly O(sqrt(n) log n) on average.
Index improved_lmsr(Machine& m, const Text& s, double error);
Index improved_lmsr(Machine& m, const Text& s, const ImprovedParameters& parameters);

/// Beyond the paper: lengthens the least substring step by step, with the exclusion rule as refined
/// by Akmal and Jin (arXiv:2110.09696). O(sqrt(n) polylog n) queries in the worst case.
Index doubling_lmsr(Machine& m, const Text& s, double error);
Index doubling_lmsr(Machine& m, const Text& s, const DoublingParameters& parameters);

}  // namespace lmsr::detail::quantum
