// The two-pointer scan: a folklore form of Shiloach's algorithm (1981).
// Cost: at most 3n character comparisons and O(1) memory.
// Checked: this text is proved for every length (`lmsr verify two-pointer-code`).
#pragma once

#include <algorithm>
#include <compare>
#include <cstddef>

namespace lmsr::detail {

/// Invariant: best < rival, the answer is `best` or at least `rival`, and the rotations at the two
/// agree in their first `matched` characters.
struct Scan {
  std::size_t best = 0;
  std::size_t rival = 1;
  std::size_t matched = 0;

  /// The loser of a mismatch is out, and so are the `matched` starts after it.
  void eliminate(std::weak_ordering rival_to_best) {
    if (std::is_lt(rival_to_best)) {
      best = std::max(best + matched + 1, rival);
      rival = best + 1;
    } else {
      rival = rival + matched + 1;
    }
    matched = 0;
  }
};

template <class Ring>
std::size_t two_pointer(Ring s) {
  Scan scan;
  while (scan.rival < s.size() && scan.matched < s.size()) {
    const std::weak_ordering order = s.compare(scan.rival + scan.matched, scan.best + scan.matched);
    if (std::is_eq(order)) {
      ++scan.matched;
    } else {
      scan.eliminate(order);
    }
  }
  return scan.best;
}

}  // namespace lmsr::detail
