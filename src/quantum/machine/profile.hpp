#pragma once

#include <compare>

namespace lmsr::detail {

namespace quantum {
class Tuning;
}

/// The choices that the paper leaves open or makes loosely.
struct Profile {
  /// The algorithms' lengths and errors.
  const quantum::Tuning* tuning = nullptr;
  /// Derive searches' schedules from exact tails and costs, where the paper has a constant.
  bool tuned = false;
  /// The error allowed to a routine that serves as an oracle.
  double nested_error = 0.1;
  /// In pattern matching, a block is this many times shorter than the pattern.
  int blocks_per_pattern = 4;
  /// Whether a comparator of substrings reads its classical threshold once, beforehand.
  bool reads_thresholds = false;
  /// Up to this length, such a comparator reads the other substring too, and so is exact.
  int longest_read_substring = 0;
  /// A range is read whole if that costs at most this many times its search. Reading is exact,
  /// which spares the search around it all voting.
  double reading_advantage = 0;
  /// Whether a rotation algorithm reads its whole input where that is cheaper.
  bool reads_whole_input = false;

  auto operator<=>(const Profile&) const = default;
};

/// A profile whose reading advantage is above 1 reads ranges up to this size. It covers every
/// sample's checkpoints, so that more of them never cost less.
inline constexpr int longest_read_range = 600;

}  // namespace lmsr::detail
