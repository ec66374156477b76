// The schedule of Ambainis's element distinctness (arXiv:quant-ph/0311001).
#pragma once

#include <cmath>
#include <vector>

namespace lmsr::detail {

/// One walk, on the items that are left, padded to `items` with distinct dummies.
struct Walk {
  double items = 0;
  /// The size r of the subset. With r = items there is no walk: everything is loaded and sorted.
  double subset = 0;
  double flips = 0;
  double steps = 0;
  /// The probability of finding the pair if there is exactly one.
  double success = 1;

  /// Each load and unload places an item in the sorted subset by binary search.
  [[nodiscard]] double comparisons() const;
  /// How far a comparator with this error can change the probability of any outcome. A comparison
  /// that is uncomputed moves the state by at most 2 sqrt(error), the moves add up, and a
  /// probability changes by at most twice their sum.
  [[nodiscard]] double disturbance(double error) const {
    return 4 * comparisons() * std::sqrt(error);
  }
};

/// After each walk, every item is kept with probability 4/5, so that one walk is likely to meet
/// exactly one pair however many there are.
struct WalkPlan {
  static constexpr int drop_one_in = 5;

  std::vector<Walk> walks;
  /// Bounds the probability that all the walks together miss every pair.
  double miss = 0;
};

WalkPlan walk_plan(double items);

}  // namespace lmsr::detail
