// What the simulator knows about an oracle, and the algorithm does not.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "simulator/function_ref.hpp"
#include "simulator/search_state.hpp"

namespace lmsr::detail {

/// The acceptance probability at every index. Indices with equal probabilities evolve alike, so
/// they share one level.
class Spectrum {
 public:
  Spectrum(std::size_t size, FunctionRef<double(std::size_t)> acceptance);

  [[nodiscard]] double acceptance(std::size_t index) const {
    return levels_[level_of_[index]].acceptance;
  }
  [[nodiscard]] const std::vector<AcceptanceLevel>& levels() const { return levels_; }
  /// The index that is number `rank` within its level.
  [[nodiscard]] std::size_t member(std::size_t level, std::size_t rank) const;
  /// The state for a plan, which is kept for as long as the same voting is asked for.
  const SearchState& state(const SearchPlan& plan);

 private:
  std::vector<AcceptanceLevel> levels_;
  std::vector<std::uint32_t> level_of_;
  std::unique_ptr<SearchState> state_;
};

}  // namespace lmsr::detail
