// The paper's constants, and plain ones for the algorithms that it does not have.
#include <algorithm>
#include <cmath>

#include "quantum/profiles/formulas.hpp"
#include "quantum/profiles/profiles.hpp"

namespace lmsr::detail::quantum {
namespace {

/// Section 5.1: each step of Algorithm 5 succeeds with probability 0.99.
constexpr double paper_step_error = 0.01;

class PaperTuning final : public Tuning {
 public:
  [[nodiscard]] SamplingParameters sampling(Index n, double error) const override {
    SamplingParameters parameters = sampling_with(std::ceil(8 * std::log2(n.real())), n, error);
    const double rounds = parameters.rounds.real();
    parameters.epsilon = std::min(parameters.epsilon, 1 / (6 * rounds * rounds));
    return parameters;
  }

  std::optional<BasicParameters> basic(Machine& /*m*/, Index n, double error) const override {
    if (n <= longest_base_case) return std::nullopt;
    const Index b = Index::floor(std::sqrt(n.real()));
    const double step_error = std::min(paper_step_error, error / 4);
    return BasicParameters{b, b / 4, step_error, step_error, step_error};
  }

  std::optional<DoublingParameters> doubling(Machine& /*m*/, Index n, double error) const override {
    if (n <= longest_base_case) return std::nullopt;
    List<Index> later;
    for (Index length = 2; length < n; length = 2 * length) later.push_back(length);
    const double step_error = error / (2 * (later.size().real() + 2));
    return DoublingParameters{1, later, step_error, step_error, step_error};
  }

  std::optional<TournamentParameters> tournament(Machine& m, Index n, double error) const override {
    if (n <= longest_base_case) return std::nullopt;
    return tournament_with(0, m, n, error);
  }

  [[nodiscard]] Index improved_base_case(const Profile& /*profile*/) const override {
    return longest_improved_base_case;
  }

  [[nodiscard]] ImprovedParameters improved(Index n, Index letters, double error) const override {
    const double epsilon = std::min(1 / (2 * n.real()), 0.4 * error);
    return {length_holding(3 * std::log2(n.real()), letters, n), epsilon, epsilon,
            std::min(paper_step_error, error / 6)};
  }
};

}  // namespace
}  // namespace lmsr::detail::quantum

lmsr::detail::Profile lmsr::detail::paper_profile() {
  static const quantum::PaperTuning tuning;
  return {.tuning = &tuning};
}
