#pragma once

#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// Algorithm 3: -1, 0 or 1 as s comes before, equals or comes after t. The mean is
/// O(sqrt(n log 1/error)) queries, and the worst case is that of minimum.hpp.
/// The paper's strings have equal lengths; here a proper prefix comes first.
int compare(Machine& m, const Text& s, const Text& t, double error);

/// Whether two strings of one length are equal, by one search for a mismatch.
bool equal(Machine& m, const Text& s, const Text& t, double error);

}  // namespace lmsr::detail::quantum
