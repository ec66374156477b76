// Beyond the paper: LMSR(s) in O(n^(3/4)) queries in the worst case, at a fixed error. Every search
// is outermost and has an exact oracle, so nothing is voted on. docs/simulation.md derives it.
#pragma once

#include "quantum/algorithms/parameters.hpp"
#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// LMSR(s) by the tournament. The answer is wrong with probability at most `error`.
Index tournament_lmsr(Machine& m, const Input& s, double error);
/// The tournament with given parameters, and no base case. The string has at least two characters.
Index tournament_lmsr_with(Machine& m, const Input& s, const TournamentParameters& parameters);

}  // namespace lmsr::detail::quantum
