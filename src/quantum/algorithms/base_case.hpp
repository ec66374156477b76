#pragma once

#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// Reads the whole string, for n queries, and solves it classically.
Index classical_lmsr(Machine& m, const Text& s);

}  // namespace lmsr::detail::quantum
