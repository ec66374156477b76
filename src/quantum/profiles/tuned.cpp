// The parameters whose worst case is cheapest, found by costing the algorithms themselves.
#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

#include "quantum/algorithms/beyond/doubling.hpp"
#include "quantum/algorithms/beyond/tournament.hpp"
#include "quantum/algorithms/paper/rotation.hpp"
#include "quantum/profiles/formulas.hpp"
#include "quantum/profiles/profiles.hpp"
#include "utility/memoized.hpp"

namespace lmsr::detail::quantum {
namespace {

/// The share of the error for sampling, which costs far less than the rest.
constexpr double sample_share = 0.02;

/// Coordinate descent: moves one knob at a time, in shrinking steps, while the cost falls.
template <std::size_t N, class Cost>
std::array<double, N> descend(std::array<double, N> knobs, const Cost& cost) {
  double least = cost(knobs);
  for (const double step : {4.0, 2.0, 1.0, 0.5}) {
    for (std::size_t k = 0; k < N; ++k) {
      for (const double move : {step, -step}) {
        for (bool better = true; better;) {
          std::array<double, N> tried = knobs;
          tried[k] += move;
          const double queries = cost(tried);
          better = queries < least;
          if (better) std::tie(knobs, least) = std::tuple(tried, queries);
        }
      }
    }
  }
  return knobs;
}

/// make(n, knobs) with the knobs whose worst case is cheapest, or nothing if reading is cheaper.
template <class Parameters, std::size_t N, class Make>
std::optional<Parameters> tune(Machine& m, Index n, double error, std::array<double, N> start,
                               const Make& make,
                               Index (*algorithm)(Machine&, const Text&, const Parameters&)) {
  using Knobs = std::array<double, N>;
  const auto cost = [&](Index length, const Knobs& knobs) {
    return m.circuit([&] { algorithm(m, Text::of_length(m, length), make(length, knobs)); })
        .queries;
  };
  // No string this short comes near to being worth a search; docs/figures.md has the crossovers.
  constexpr double surely_read = 0x1p26;
  const Profile& profile = m.profile();
  if (n <= longest_base_case) return std::nullopt;
  if (profile.reads_whole_input && n.real() <= surely_read) return std::nullopt;
  // The best knobs change slowly with n, so nearby lengths share those of one model length.
  const double bits = std::clamp(8 * std::round(std::log2(n.real()) / 8), 8.0, 64.0);
  const Knobs knobs = memoized(std::tuple(bits, error, profile), [&] {
    return descend(start, [&](const Knobs& k) { return cost(Index::floor(std::exp2(bits)), k); });
  });
  if (profile.reads_whole_input && cost(n, knobs) >= n.real()) return std::nullopt;
  return make(n, knobs);
}

Index length_within(double length, Index n) {
  return std::clamp<Index>(Index::floor(length), 1, n);
}

/// A share in (0, 1) from a knob that may be any number.
double share(double knob) { return 1 / (1 + std::exp2(-std::clamp(knob, -8.0, 8.0))); }

class SearchedTuning final : public Tuning {
 public:
  [[nodiscard]] SamplingParameters sampling(Index n, double error) const override {
    return sampling_with(0, n, error);
  }

  std::optional<BasicParameters> basic(Machine& m, Index n, double error) const override {
    // The knobs: log2 of B / sqrt(n), and the first search's share of the error.
    const auto make = [&](Index length, const std::array<double, 2>& knobs) {
      const Index b = length_within(std::sqrt(length.real()) * std::exp2(knobs[0]), length);
      const double searches = (nearly_all - sample_share) * error;
      return BasicParameters{b, std::max<Index>(b / 2, 1), share(knobs[1]) * searches,
                             sample_share * error, share(-knobs[1]) * searches};
    };
    return tune<BasicParameters, 2>(m, n, error, {0, 0}, make, basic_lmsr_with);
  }

  std::optional<DoublingParameters> doubling(Machine& m, Index n, double error) const override {
    // The knobs: log2 of the first length, log2 of the growth, and the first search's share.
    const auto make = [&](Index length, const std::array<double, 3>& knobs) {
      const double bits = std::log2(length.real());
      const double first = std::clamp(knobs[0], 0.0, bits - 1);
      const double steps = std::max(1.0, std::round((bits - first) / std::max(knobs[1], 1.0)));
      List<Index> later;
      for (int k = 1; k < steps; ++k) {
        later.push_back(length_within(std::exp2(first + k * (bits - first) / steps), length));
      }
      const double searches = (nearly_all - sample_share) * error;
      const double first_share = share(knobs[2] - std::log2(steps));
      return DoublingParameters{length_within(std::exp2(first), length), later,
                                first_share * searches, sample_share * error / steps,
                                (1 - first_share) * searches / steps};
    };
    return tune<DoublingParameters, 3>(m, n, error, {12, 8, 0}, make, doubling_lmsr_with);
  }

  std::optional<TournamentParameters> tournament(Machine& m, Index n, double error) const override {
    if (n <= longest_base_case) return std::nullopt;
    const auto cost = [&](const TournamentParameters& each) {
      return m.circuit([&] { tournament_lmsr_with(m, Text::of_length(m, n), each); }).queries;
    };
    TournamentParameters best = tournament_with(0, m, n, error);
    // The cost moves in steps, which matters where it is near n.
    for (int steps = -3; n.real() < 0x1p32 && steps <= 2; ++steps) {
      best = std::ranges::min(best, tournament_with(steps, m, n, error), {}, cost);
    }
    if (m.profile().reads_whole_input && cost(best) >= n.real()) return std::nullopt;
    return best;
  }

  /// Up to this length, the two searches on a random string take more than n queries on average.
  static constexpr int cheaper_to_read = 1 << 12;

  [[nodiscard]] Index improved_base_case(const Profile& profile) const override {
    return profile.reads_whole_input ? cheaper_to_read : longest_improved_base_case;
  }

  [[nodiscard]] ImprovedParameters improved(Index n, Index letters, double error) const override {
    // Some two substrings tie with probability about n^2 / letters^B, and the fallback then costs
    // O(n^(3/4)).
    const Index b = length_holding(2.25 * std::log2(n.real()) + 4, letters, n);
    return {b, 0.75 * error, 0.2 * error, 0.049 * error, /*needs_a_tie=*/true};
  }
};

}  // namespace
}  // namespace lmsr::detail::quantum

lmsr::detail::Profile lmsr::detail::tuned_profile() {
  static const quantum::SearchedTuning tuning;
  return {.tuning = &tuning,
          .tuned = true,
          .nested_error = 0x1p-7,
          .blocks_per_pattern = 2,
          .reads_thresholds = true,
          .longest_read_substring = longest_read_range,
          .reading_advantage = 4,
          .reads_whole_input = true};
}
