#pragma once

#include <optional>

#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// Section 7.2: two of `count` cycles of one length that are equal under rotation, the smaller
/// index first. At a fixed error, the worst case is O(m^(2/3) n^(3/4)) up to logarithms of m.
std::optional<Pair> equal_cycles(Machine& m, Index count, FunctionRef<Text(Index)> cycle,
                                 double error);

}  // namespace lmsr::detail::quantum
