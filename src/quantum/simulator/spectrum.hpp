// What the simulator knows about an oracle, and the algorithm does not.
#pragma once

#include <cstdint>
#include <memory>
#include <unordered_map>
#include <vector>

#include "quantum/simulator/search_state.hpp"
#include "utility/function_ref.hpp"

namespace lmsr::detail {

/// The acceptance probability at every index. Indices with equal probabilities evolve alike, so
/// they share one level.
class Spectrum {
 public:
  Spectrum(std::size_t size, FunctionRef<double(std::size_t)> acceptance);

  [[nodiscard]] double acceptance(std::size_t index) const {
    return levels_[level_at(index)].acceptance;
  }
  [[nodiscard]] const std::vector<AcceptanceLevel>& levels() const { return levels_; }
  /// The index that is number `rank` within its level.
  [[nodiscard]] std::size_t member(std::size_t level, std::size_t rank) const;
  /// The state for a plan, which is kept for as long as the same voting is asked for.
  const SearchState& state(const SearchPlan& plan);

 private:
  /// Long oracles have few levels, so a byte holds the level, or this mark for one in `beyond_`.
  static constexpr std::uint8_t large_level = 255;

  [[nodiscard]] std::size_t level_at(std::size_t index) const {
    return level_of_[index] < large_level ? level_of_[index] : beyond_.at(index);
  }

  std::vector<AcceptanceLevel> levels_;
  std::vector<std::uint8_t> level_of_;
  std::unordered_map<std::size_t, std::uint32_t> beyond_;
  std::unique_ptr<SearchState> state_;
};

}  // namespace lmsr::detail
