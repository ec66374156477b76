// How a check says that it cannot tell.
#pragma once

#include <chrono>
#include <stdexcept>

namespace lmsr::verify {

using Clock = std::chrono::steady_clock;

inline constexpr Clock::time_point no_deadline = Clock::time_point::max();

/// A limit was reached, the solver gave up, or a proof failed. It is never taken for an answer.
struct Undecided : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The deadline has passed. It is only a last guard: searches are budgeted in work.
struct OutOfTime : Undecided {
  OutOfTime() : Undecided("time-out") {}
};

}  // namespace lmsr::verify
