#include "quantum/algorithms/parameters.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <tuple>

#include "quantum/algorithms/least_window.hpp"
#include "quantum/algorithms/rotation.hpp"
#include "quantum/algorithms/tournament.hpp"

namespace lmsr::detail::quantum {
namespace {

/// Section 5.1: each step of Algorithm 5 succeeds with probability 0.99.
constexpr double paper_step_error = 0.01;
/// The tuned profile's share of the error for sampling, which costs far less than the rest.
constexpr double sample_share = 0.02;
/// Keeps a sum of shares below the whole despite rounding.
constexpr double nearly_all = 0.999;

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
  if (profile.reads_whole_input && n.real() <= surely_read) return std::nullopt;
  // The best knobs change slowly with n, so nearby lengths share those of one model length.
  const double bits = std::clamp(8 * std::round(std::log2(n.real()) / 8), 8.0, 64.0);
  thread_local std::map<std::tuple<double, double, Profile>, Knobs> known;
  const std::tuple key(bits, error, profile);
  if (!known.contains(key)) {
    known[key] =
        descend(start, [&](const Knobs& k) { return cost(Index::floor(std::exp2(bits)), k); });
  }
  if (profile.reads_whole_input && cost(n, known[key]) >= n.real()) return std::nullopt;
  return make(n, known[key]);
}

Index length_within(double length, Index n) {
  return std::clamp<Index>(Index::floor(length), 1, n);
}

/// A share in (0, 1) from a knob that may be any number.
double share(double knob) { return 1 / (1 + std::exp2(-std::clamp(knob, -8.0, 8.0))); }

}  // namespace

SamplingParameters sampling_parameters(const Profile& profile, Index n, double error) {
  // A round halves the expected number of survivors, and always removes one.
  const double offsets = (n / 2).real();
  const double enough = std::min(offsets, std::ceil(std::log2(offsets / (error / 2))));
  const double rounds =
      profile.tuned ? enough : std::max(enough, std::ceil(8 * std::log2(n.real())));
  const double out_of_rounds = rounds >= offsets ? 0 : offsets * std::exp2(-rounds);
  const double affordable = nearly_all * (error - out_of_rounds) / (5 * rounds + 1);
  return {.rounds = Index::ceil(rounds),
          .epsilon = profile.tuned ? affordable : std::min(affordable, 1 / (6 * rounds * rounds)),
          .out_of_rounds = out_of_rounds};
}

std::optional<BasicParameters> basic_parameters(Machine& m, Index n, double error) {
  if (n <= 15) return std::nullopt;
  if (!m.profile().tuned) {
    const Index b = Index::floor(std::sqrt(n.real()));
    const double step_error = std::min(paper_step_error, error / 4);
    return BasicParameters{b, b / 4, step_error, step_error, step_error};
  }
  // The knobs: log2 of B / sqrt(n), and the first search's share of the error.
  const auto make = [&](Index length, const std::array<double, 2>& knobs) {
    const Index b = length_within(std::sqrt(length.real()) * std::exp2(knobs[0]), length);
    const double searches = (nearly_all - sample_share) * error;
    return BasicParameters{b, std::max<Index>(b / 2, 1), share(knobs[1]) * searches,
                           sample_share * error, share(-knobs[1]) * searches};
  };
  return tune<BasicParameters, 2>(m, n, error, {0, 0}, make, basic_lmsr);
}

std::optional<DoublingParameters> doubling_parameters(Machine& m, Index n, double error) {
  if (n <= 15) return std::nullopt;
  if (!m.profile().tuned) {
    std::vector<Index> lengths{1};
    while (lengths.back() < n) lengths.push_back(std::min(2 * lengths.back(), n));
    const double step_error = error / static_cast<double>(2 * lengths.size());
    return DoublingParameters{lengths, step_error, step_error, step_error};
  }
  // The knobs: log2 of the first length, log2 of the growth, and the first search's share.
  const auto make = [&](Index length, const std::array<double, 3>& knobs) {
    const double bits = std::log2(length.real());
    const double first = std::clamp(knobs[0], 0.0, bits - 1);
    const double steps = std::max(1.0, std::round((bits - first) / std::max(knobs[1], 1.0)));
    std::vector<Index> lengths;
    for (int k = 0; k < steps; ++k) {
      lengths.push_back(length_within(std::exp2(first + k * (bits - first) / steps), length));
    }
    lengths.push_back(length);
    const double searches = (nearly_all - sample_share) * error;
    const double first_share = share(knobs[2] - std::log2(steps));
    return DoublingParameters{lengths, first_share * searches, sample_share * error / steps,
                              (1 - first_share) * searches / steps};
  };
  return tune<DoublingParameters, 3>(m, n, error, {12, 8, 0}, make, doubling_lmsr);
}

double TournamentParameters::duel_error(std::size_t round) const {
  // The first round only asks whether there is a difference, which is cheap to make sure of.
  constexpr double first_share = 0.17;
  constexpr double ratio = 0.63;
  // There are fewer than 256 rounds, so these take less than a sixty-fourth.
  constexpr double least_share = 0x1p-14;
  const double later =
      (1 - first_share - 256 * least_share) * (1 - ratio) * std::pow(ratio, round - 1);
  return duels_error * (round == 0 ? first_share : std::max(later, least_share));
}

std::optional<TournamentParameters> tournament_parameters(Machine& m, Index n, double error) {
  if (n <= 15) return std::nullopt;
  const Text blind = Text::of_length(m, n);
  // The constants come from a descent on the worst case near n = 2^22.
  const auto with_width = [&](double ideal) {
    const Index width = std::clamp<Index>(Index::floor(ideal), 1, n / 2);
    // A schedule's error moves in steps. What the first search leaves over goes to the others.
    const double least_error = 0.82 * error;
    const double rest = nearly_all * error -
                        m.circuit([&] { least_window(m, blind, 2 * width, least_error); }).error;
    return TournamentParameters{width, least_error, 0.15 * rest, 0.21 * rest, 0.64 * rest};
  };
  const auto cost = [&](const TournamentParameters& each) {
    return m.circuit([&] { tournament_lmsr(m, blind, each); }).queries;
  };
  // Four significant bits, so that nearby lengths share their searches' schedules.
  const double ideal = 2.38 * std::sqrt(n.real());
  const double unit = std::exp2(std::max(std::floor(std::log2(ideal)) - 3, 0.0));
  const double units = std::round(ideal / unit);
  TournamentParameters best = with_width(units * unit);
  // The cost moves in steps too, which matters where it is near n.
  for (int more = -4; m.profile().tuned && n.real() < 0x1p32 && more <= 2; ++more) {
    best = std::ranges::min(best, with_width((units + more) * unit), {}, cost);
  }
  if (m.profile().reads_whole_input && cost(best) >= n.real()) return std::nullopt;
  return best;
}

bool improved_reads_whole(const Profile& profile, Index n) {
  // Below this, the two minimum findings on a random string take more than n queries on average.
  constexpr double surely_read = 0x1p14;
  return n <= 3 || (profile.reads_whole_input && n.real() <= surely_read);
}

ImprovedParameters improved_parameters(const Profile& profile, Index n, Index letters,
                                       double error) {
  const auto letters_for = [&](double bits) {
    return std::clamp<Index>(Index::ceil(bits / std::log2(letters.real())), 1, n);
  };
  const double bits = std::log2(n.real());
  if (!profile.tuned) {
    const double epsilon = std::min(1 / (2 * n.real()), 0.4 * error);
    return {letters_for(3 * bits), epsilon, epsilon, std::min(paper_step_error, error / 6)};
  }
  // Only the least substring must be unique. A tie, or a wrong k, costs up to n more queries,
  // so both are kept about as rare as the searches are cheap. A wrong k' costs nothing more.
  const Index b = letters_for(1.5 * bits - 5);
  const double least_error = std::min(0.1 * error, 0.6 * b.real() / std::sqrt(n.real()));
  return {b, least_error, 0.95 * error - least_error, 0.049 * error};
}

}  // namespace lmsr::detail::quantum
