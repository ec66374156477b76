// The two-pointer scan: a folklore form of Shiloach's algorithm (1981).
// Cost: at most 3n character comparisons and O(1) memory.
// Checked: this text is proved for every length (`lmsr verify two-pointer-scan`).
#pragma once

#include <algorithm>
#include <compare>
#include <cstddef>

namespace lmsr::detail {

/// Invariant: best < rival, the answer is `best` or at least `rival`, and the rotations at the two
/// agree in their first `matched` characters. Int is symbolic in the proof.
template <class Int>
struct Scan {
  Int best = 0;
  Int rival = 1;
  Int matched = 0;

  [[nodiscard]] bool running(const Int& n) const { return rival < n && matched < n; }

  template <class Ring>
  void step(Ring& s) {
    const std::weak_ordering order = s.compare(rival + matched, best + matched);
    if (std::is_eq(order)) {
      matched = matched + 1;
    } else {
      eliminate(std::is_lt(order));
    }
  }

  /// The loser of a mismatch is out, and so are the `matched` starts after it.
  void eliminate(bool rival_is_smaller) {
    if (rival_is_smaller) {
      best = std::max<Int>(best + matched + 1, rival);
      rival = best + 1;
    } else {
      rival = rival + matched + 1;
    }
    matched = 0;
  }
};

template <class Ring>
std::size_t two_pointer(Ring s) {
  Scan<std::size_t> scan;
  while (scan.running(s.size())) scan.step(s);
  return scan.best;
}

}  // namespace lmsr::detail
