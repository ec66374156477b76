#pragma once

#include <compare>

namespace lmsr::detail {

/// The error of a routine that is only asked to be bounded-error.
inline constexpr double bounded_error = 1.0 / 3;

/// What a plan may know about an oracle.
struct OracleShape {
  double size = 0;
  double error = 0;
  /// Every answer errs with exactly that probability, not at most that.
  bool calibrated = false;

  auto operator<=>(const OracleShape&) const = default;
};

}  // namespace lmsr::detail
