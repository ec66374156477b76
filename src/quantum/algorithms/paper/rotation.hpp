// The paper's algorithms for LMSR(s). Each is wrong with probability at most `error`.
#pragma once

#include "quantum/algorithms/paper/block_search.hpp"
#include "quantum/algorithms/parameters.hpp"

namespace lmsr::detail::quantum {

/// Algorithm 5. O(n^(3/4)) queries in the worst case, at a fixed error.
Index basic_lmsr(Machine& m, const Input& s, double error);

/// Algorithm 6. The same worst case, and a mean of O(sqrt(n) log^1.5 n) on random strings.
Index improved_lmsr(Machine& m, const Input& s, double error);

// These run the algorithms with given parameters, and have no base case. The string must not be
// empty.
Index basic_lmsr_with(Machine& m, const Input& s, const BasicParameters& parameters);
Index improved_lmsr_with(Machine& m, const Input& s, const ImprovedParameters& parameters);

// The doubling algorithm repeats these two steps of Algorithm 5.

/// Algorithm 5, line 6: the pattern with its sample, as a stage of the run.
Pattern sampled(Machine& m, const Text& pattern, double error);

/// Algorithm 5, lines 7 and 8. Each block of `width` starts has the candidate h_i of Eq. (6), or n.
/// The answer is the one with the least substring of this length, by Eq. (7) with E2 repaired.
Index least_candidate(Machine& m, const Input& s, const Pattern& p, Index width, Index length,
                      double error);

}  // namespace lmsr::detail::quantum
