#pragma once

#include <compare>

#include "quantum/machine/index.hpp"
#include "quantum/plans/oracle_shape.hpp"

namespace lmsr::detail {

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

/// Whether a range is so short that it is read, and never searched. The limit covers every sample's
/// checkpoints, so that more of them never cost less.
constexpr bool always_reads(const Profile& profile, Index size) {
  return profile.reading_advantage > 0 && size <= 600;
}

inline constexpr Profile paper_profile{};
inline constexpr Profile tuned_profile{
    .tuned = true, .nested_error = 0x1p-7, .reading_advantage = 4, .reads_whole_input = true};

}  // namespace lmsr::detail
