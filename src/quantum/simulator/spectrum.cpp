#include "quantum/simulator/spectrum.hpp"

#include <algorithm>
#include <map>

namespace lmsr::detail {

Spectrum::Spectrum(std::size_t size, FunctionRef<double(std::size_t)> acceptance) {
  std::map<double, std::uint32_t> level_by_acceptance;
  const auto level_for = [&](double p) {
    // Most oracles have two levels, which need no look-up.
    for (std::uint32_t level = 0; level < 2 && level < levels_.size(); ++level) {
      if (levels_[level].acceptance == p) return level;
    }
    const auto next = static_cast<std::uint32_t>(levels_.size());
    const std::uint32_t level =
        next < 2 ? next : level_by_acceptance.try_emplace(p, next).first->second;
    if (level == next) levels_.push_back({.acceptance = p, .count = 0});
    return level;
  };
  level_of_.resize(size);
  for (std::size_t i = 0; i < size; ++i) {
    const std::uint32_t level = level_for(acceptance(i));
    level_of_[i] = static_cast<std::uint8_t>(std::min<std::uint32_t>(level, large_level));
    if (level >= large_level) beyond_[i] = level;
    ++levels_[level].count;
  }
}

std::size_t Spectrum::member(std::size_t level, std::size_t rank) const {
  std::size_t index = 0;
  for (std::size_t seen = 0; seen <= rank; ++index) {
    seen += static_cast<std::size_t>(level_at(index) == level);
  }
  return index - 1;
}

const SearchState& Spectrum::state(const SearchPlan& plan) {
  if (!state_ || !state_->suits(plan)) state_ = std::make_unique<SearchState>(levels_, plan);
  return *state_;
}

}  // namespace lmsr::detail
