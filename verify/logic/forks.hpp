#pragma once

#include <vector>

#include "verify/logic/session.hpp"

namespace lmsr::verify {

/// Runs ordinary code along every path, by running it again for each sequence of branches.
/// The paths' conditions cover all cases by construction.
class Forks {
 public:
  /// Which way the current path goes at a branch on this condition.
  bool decide(Formula condition) {
    if (next_ == taken_.size()) taken_.push_back(true);
    const bool way = taken_[next_++];
    condition_ = condition_ && (way ? condition : !condition);
    return way;
  }

  /// What the current path has assumed so far.
  [[nodiscard]] Formula condition() const { return condition_; }

  /// Puts another formula in its place, of which the caller has made sure.
  void restate(Formula condition) { condition_ = condition; }

  /// Moves to the next path, if there is one.
  bool advance() {
    static_cast<void>(Session::current().milliseconds_left());
    while (!taken_.empty() && !taken_.back()) taken_.pop_back();
    if (taken_.empty()) return false;
    taken_.back() = false;
    next_ = 0;
    condition_ = true;
    return true;
  }

 private:
  std::vector<bool> taken_;
  std::size_t next_ = 0;
  Formula condition_ = true;
};

}  // namespace lmsr::verify
