#include "quantum/profiles/formulas.hpp"

#include <algorithm>
#include <cmath>

#include "quantum/algorithms/beyond/least_window.hpp"

namespace lmsr::detail::quantum {
namespace {

/// Each round costs less than the one before, and so gets less of the error.
std::vector<double> duel_errors(Index players, double error) {
  // The first round only asks whether there is a difference, which is cheap to make sure of.
  constexpr double first_share = 0.17;
  constexpr double ratio = 0.655;
  // There are fewer than 256 rounds, so these take less than a sixty-fourth.
  constexpr double least_share = 0x1p-14;
  std::vector<double> errors{first_share * error};
  double share = (1 - first_share - 256 * least_share) * (1 - ratio);
  for (players = ceil_div(players, 2); players > 1; players = ceil_div(players, 2)) {
    errors.push_back(std::max(share, least_share) * error);
    share *= ratio;
  }
  return errors;
}

}  // namespace

SamplingParameters sampling_with(double least_rounds, Index n, double error) {
  // A round halves the expected number of survivors, and always removes one.
  const double offsets = (n / 2).real();
  const double enough = std::min(offsets, std::ceil(std::log2(offsets / (error / 2))));
  const double rounds = std::max(enough, least_rounds);
  const double out_of_rounds = rounds >= offsets ? 0 : offsets * std::exp2(-rounds);
  return {.rounds = Index::ceil(rounds),
          .epsilon = nearly_all * (error - out_of_rounds) / (5 * rounds + 1),
          .out_of_rounds = out_of_rounds};
}

Index length_holding(double bits, Index letters, Index n) {
  return std::clamp<Index>(Index::ceil(bits / std::log2(letters.real())), 1, n);
}

// The constants come from a descent on the worst case near n = 2^21.
TournamentParameters tournament_with(int steps, Machine& m, Index n, double error) {
  // Four significant bits, so that nearby lengths share their searches' schedules.
  const double ideal = 2.9 * std::sqrt(n.real());
  const double unit = std::exp2(std::max(std::floor(std::log2(ideal)) - 3, 0.0));
  const Index width =
      std::clamp<Index>(Index::floor((std::round(ideal / unit) + steps) * unit), 1, n / 2);
  // A schedule's error moves in steps. What the first search leaves over goes to the others.
  const double least_error = 0.78 * error;
  const auto first_step = [&] { least_window(m, Text::of_length(m, n), 2 * width, least_error); };
  const double first_error = m.circuit(first_step).error;
  const double rest = (nearly_all * error - first_error) / (1 - first_error);
  return {width, least_error, 0.15 * rest, 0.19 * rest,
          duel_errors(ceil_div(n, width), 0.66 * rest)};
}

}  // namespace lmsr::detail::quantum
