#pragma once

#include <string>
#include <vector>

#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// A substring that has been paid for. When costing, it has no characters.
struct Window {
  Index start;
  std::vector<Character> characters;
};

std::string describe(const Window& window);

/// The least substring of this length, by minimum finding over blocks that the comparator reads
/// whole. So its oracle is exact. O(sqrt(n length)) queries in the worst case, at a fixed error.
Window least_window(Machine& m, const Text& s, Index length, double error);

}  // namespace lmsr::detail::quantum
