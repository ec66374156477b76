// Covers every short string by following a function's own comparisons.
#pragma once

#include "check/cases.hpp"
#include "check/program.hpp"

namespace lmsr::detail {

/// Runs cases for real, and gives false if the program failed on one.
using Replay = std::function<bool(std::span<const Case>)>;

/// Walks the tree of comparisons at each length up to `options.exhaustive`. The string of each path
/// is replayed, and so is one on which a path's answer is wrong. Gives what kept it from finishing,
/// if that was not a failed replay.
std::optional<std::string> explore_comparisons(Program& program, const CheckOptions& options,
                                               const Replay& replay);

}  // namespace lmsr::detail
