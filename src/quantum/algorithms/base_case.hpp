#pragma once

#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// Reads the whole string, for n queries, and solves it classically.
Index classical_lmsr(Machine& m, const Text& s);

/// Of characters that have been paid for: where the least suffix starts, if the end counts as
/// greater than any character.
std::size_t best_suffix(std::span<const Character> read);

}  // namespace lmsr::detail::quantum
