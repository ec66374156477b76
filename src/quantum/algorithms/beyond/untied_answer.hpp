#pragma once

#include "quantum/algorithms/parameters.hpp"
#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// The tuned profile's lines 5 to 8 of Algorithm 6: the start of the lesser of two substrings of
/// length b, or nothing if they tie. An error in a search then gives a wrong answer and no
/// fallback, so it need not be rare.
Found answer_unless_tied(Machine& m, const Input& s, Index b, const ImprovedParameters& parameters);

}  // namespace lmsr::detail::quantum
