#pragma once

#include <optional>

#include "quantum/algorithms/parameters.hpp"

namespace lmsr::detail::quantum {

/// Chooses the parameters. An answer depends on it only through having rounds enough for sampling.
/// src/quantum/profiles/ has the paper's constants and the tuned ones.
class Tuning {
 public:
  virtual ~Tuning() = default;

  [[nodiscard]] virtual SamplingParameters sampling(Index n, double error) const = 0;

  // Each of these gives no parameters if the string is to be read whole.
  virtual std::optional<BasicParameters> basic(Machine& m, Index n, double error) const = 0;
  virtual std::optional<DoublingParameters> doubling(Machine& m, Index n, double error) const = 0;
  virtual std::optional<TournamentParameters> tournament(Machine& m, Index n,
                                                         double error) const = 0;

  /// The longest string that Algorithm 6 reads whole.
  [[nodiscard]] virtual Index improved_base_case(const Profile& profile) const = 0;
  [[nodiscard]] virtual ImprovedParameters improved(Index n, Index letters, double error) const = 0;
};

}  // namespace lmsr::detail::quantum
