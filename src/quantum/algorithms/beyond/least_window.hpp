#pragma once

#include "quantum/algorithms/stages.hpp"
#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// A substring that has been paid for.
struct Window {
  Index start;
  Text text;
};

/// The least substring of this length, by minimum finding over blocks that the comparator reads
/// whole. So its oracle is exact. O(sqrt(n length)) queries in the worst case, at a fixed error.
/// A wrong answer may be too short.
Window least_window(Machine& m, const Input& s, Index length, double error);

/// Another start whose substring of this length is no greater than the one at `start`. With
/// probability at most `error`, it misses one that is equal. It takes O(sqrt(n length)) queries at
/// a fixed error.
Found rival_of(Machine& m, const Input& s, Index start, Index length, double error);

}  // namespace lmsr::detail::quantum
