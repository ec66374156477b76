// A bounded check without a solver, for compiled code that cannot run on symbols.
#pragma once

#include <span>

#include "verify/trusted/claim/claim.hpp"

namespace lmsr::verify {

/// Tries one string of each shape: for each k, every string that has just the letters 0 to k. An
/// exception is a counterexample too.
Checks plain_checks(const std::function<bool(std::span<const std::int64_t>)>& is_right);

}  // namespace lmsr::verify
