#pragma once

#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// Reads the whole string, for n queries, and solves it classically.
Index classical_lmsr(Machine& m, const Input& s);

/// Reads the whole text. Its least suffix, cut to `length`, if an end counts as greater than any
/// character.
Text least_suffix(const Text& s, Index length);

}  // namespace lmsr::detail::quantum
