#pragma once

#include <cmath>
#include <cstdint>

namespace lmsr::detail {

/// Wald's test of "right with probability at least 2/3" against "at most 1/2", on independent runs.
///
/// By Ville's inequality it convicts the first kind with probability at most `false_alarm`, and
/// acquits the second with probability at most 1/50, however long it goes on.
class SequentialTest {
 public:
  enum class Decision : std::uint8_t { none, acquitted, convicted };

  explicit SequentialTest(double false_alarm) : convict_at_(-std::log(false_alarm)) {}

  /// Runs after a decision are ignored.
  void observe(bool right) {
    if (decision() == Decision::none) evidence_ += std::log(right ? 0.75 : 1.5);
  }

  [[nodiscard]] Decision decision() const {
    if (evidence_ >= convict_at_) return Decision::convicted;
    return evidence_ <= -std::log(50) ? Decision::acquitted : Decision::none;
  }

 private:
  double convict_at_;
  double evidence_ = 0;
};

}  // namespace lmsr::detail
