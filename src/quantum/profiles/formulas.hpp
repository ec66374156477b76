// What both profiles' parameters are made from.
#pragma once

#include "quantum/algorithms/tuning.hpp"

namespace lmsr::detail::quantum {

/// Algorithm 5, line 1, and Algorithm 6, line 1.
inline constexpr Index longest_base_case = 15;
inline constexpr Index longest_improved_base_case = 3;

/// Keeps a sum of shares below the whole despite rounding.
inline constexpr double nearly_all = 0.999;

/// Algorithm 4 with as many rounds as the error needs, and at least `least_rounds`.
SamplingParameters sampling_with(double least_rounds, Index n, double error);

/// The length, up to n, of a substring that holds this many bits.
Index length_holding(double bits, Index letters, Index n);

/// The tournament with blocks of about 2.9 sqrt(n) starts, or some `steps` of about 8% wider.
TournamentParameters tournament_with(int steps, Machine& m, Index n, double error);

}  // namespace lmsr::detail::quantum
