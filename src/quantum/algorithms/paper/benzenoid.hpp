#pragma once

#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// Where the canonical code starts: in the code, or in its reverse.
struct CanonicalStart {
  bool reversed = false;
  Index offset;
};

/// Section 7.1. Both texts give the code under the order 6 < 5 < ... < 1. It costs as
/// Algorithm 5 does.
CanonicalStart canonical_code(Machine& m, const Text& code, const Text& reverse, double error);

}  // namespace lmsr::detail::quantum
