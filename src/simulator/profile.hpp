#pragma once

#include <compare>

namespace lmsr::detail {

/// The error of a routine that is only asked to be bounded-error.
inline constexpr double bounded_error = 1.0 / 3;

/// The choices that the paper leaves open or makes loosely. docs/simulation.md compares the two.
struct Profile {
  /// Derive counts from exact tails and costs, where the paper has a constant.
  bool tuned = false;
  /// The error allowed to a routine that serves as an oracle.
  double nested_error = 0.1;
  /// A range is read whole if that costs at most this many times its search. Reading is exact,
  /// which spares the search around it all voting.
  double reading_advantage = 0;
  /// Whether a rotation algorithm reads its whole input where that is cheaper.
  bool reads_whole_input = false;

  auto operator<=>(const Profile&) const = default;
};

inline constexpr Profile paper_profile{};
inline constexpr Profile tuned_profile{
    .tuned = true, .nested_error = 0x1p-7, .reading_advantage = 4, .reads_whole_input = true};

}  // namespace lmsr::detail
