// The lengths and errors that a profile gives the algorithms. They depend on n alone.
// The algorithms hold each length to the range in which they are right.
#pragma once

#include "quantum/machine/machine.hpp"

namespace lmsr::detail::quantum {

struct SamplingParameters {
  Index rounds;
  /// The error of each search.
  double epsilon = 0;
  /// Bounds the probability that the coin tosses use up the rounds.
  double out_of_rounds = 0;
};

struct BasicParameters {
  /// The paper's B and L, with 1 <= L <= max(1, B/2).
  Index prefix_length;
  Index block_width;
  double prefix_error = 0;
  double sample_error = 0;
  double blocks_error = 0;
};

struct ImprovedParameters {
  /// The length of the least substring that is sought first, which the paper calls B.
  Index prefix_length;
  double least_error = 0;
  double second_error = 0;
  double basic_error = 0;
  /// Beyond the paper: only a tie that was really found leads to the fallback.
  bool needs_a_tie = false;
};

struct DoublingParameters {
  /// The lengths of the least substrings that are found before the whole rotation, in rising order.
  Index first_length;
  List<Index> later_lengths;
  double first_error = 0;
  /// The errors of sampling and of the blocks' search, in each step after the first.
  double sample_error = 0;
  double blocks_error = 0;
};

struct TournamentParameters {
  /// Half the length of the least substring that is found first, from 1 to n/2.
  Index block_width;
  double least_error = 0;
  /// The errors of a block's two searches.
  double window_error = 0;
  double break_error = 0;
  /// The error of a duel in each round, from the first. There is at least one, and the last serves
  /// any later rounds.
  List<double> duel_errors;
};

}  // namespace lmsr::detail::quantum
