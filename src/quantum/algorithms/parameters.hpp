// The lengths and errors that each profile gives the algorithms. They depend on n alone.
#pragma once

#include <optional>
#include <vector>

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
  /// The paper's B.
  Index prefix_length;
  double least_error = 0;
  double second_error = 0;
  double basic_error = 0;
};

struct DoublingParameters {
  /// The lengths of the least substrings that are found, rising to n.
  std::vector<Index> lengths;
  double first_error = 0;
  /// For each later length.
  double sample_error = 0;
  double blocks_error = 0;
};

struct TournamentParameters {
  /// Half the length of the least substring that is found first, from 1 to n/2.
  Index block_width;
  double least_error = 0;
  /// For a block's two searches.
  double window_error = 0;
  double break_error = 0;
  /// For all the duels of one player.
  double duels_error = 0;

  /// The share of a round. Each round costs less than the one before, and so gets less.
  [[nodiscard]] double duel_error(std::size_t round) const;
};

SamplingParameters sampling_parameters(const Profile& profile, Index n, double error);

// Nothing means that the string is to be read whole: the paper's base cases, and in the tuned
// profile wherever that is cheaper.
std::optional<BasicParameters> basic_parameters(Machine& m, Index n, double error);
std::optional<DoublingParameters> doubling_parameters(Machine& m, Index n, double error);
std::optional<TournamentParameters> tournament_parameters(Machine& m, Index n, double error);
bool improved_reads_whole(const Profile& profile, Index n);

ImprovedParameters improved_parameters(const Profile& profile, Index n, Index letters,
                                       double error);

}  // namespace lmsr::detail::quantum
