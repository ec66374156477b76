// Booth, "Lexicographically least circular substrings" (1980): the Knuth-Morris-Pratt failure
// function of the least substring so far, whose start moves when a smaller one turns up.
// Cost: at most 4n character comparisons and O(n) memory.
// Checked: this text is proved for every length (`lmsr verify booth-code`).
#pragma once

#include <compare>
#include <cstddef>
#include <vector>

namespace lmsr::detail {

template <class Ring>
std::size_t booth(Ring s) {
  // border[l]: the length of the longest proper border of the l characters from `start`.
  std::vector<std::size_t> border(2 * s.size() + 1, 0);
  std::size_t start = 0;
  for (std::size_t next = 1; next < 2 * s.size(); ++next) {
    std::size_t length = border[next - start];
    std::weak_ordering order = s.compare(next, start + length);
    while (std::is_neq(order)) {
      if (std::is_lt(order)) start = next - length;
      if (length == 0) break;
      length = border[length];
      order = s.compare(next, start + length);
    }
    border[next - start + 1] = std::is_eq(order) ? length + 1 : 0;
  }
  return start;
}

}  // namespace lmsr::detail
