// The threshold of the comparator of blocks, in a form that a counter can follow.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "utility/off_limits.hpp"

namespace lmsr::detail {

/// A letter's code, or nothing for a letter above all others.
using ThresholdLetter = std::optional<std::uint64_t>;

/// A prefix e of a necklace, with `count` letters. A text of that many letters has a suffix below e
/// exactly if it has one that precedes u when cut to `length`. The string u is not empty.
inline std::vector<ThresholdLetter> counter_threshold(std::span<const std::uint64_t> u,
                                                      std::size_t length, std::size_t count) {
  // Duval's scan finds the longest prefix that starts a necklace, and its period.
  std::vector<ThresholdLetter> e{u.front()};
  std::size_t period = 1;
  for (; e.size() < std::min(u.size(), length) && u[e.size()] >= u[e.size() - period];
       e.emplace_back(u[e.size()])) {
    if (u[e.size()] > u[e.size() - period]) period = e.size() + 1;
  }
  // Whatever goes on after the whole of u precedes it.
  if (e.size() == u.size() && length > u.size()) e.resize(count);
  while (e.size() < count) e.push_back(e[e.size() - period]);
  e.resize(count);
  return e;
}

}  // namespace lmsr::detail
