#pragma once

#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// Eq. (2): the oracle that marks each index at which s and t differ.
Oracle mismatches(const Text& s, const Text& t);

/// Algorithm 3: -1, 0 or 1 as s comes before, equals or comes after t.
/// O(sqrt(n log 1/error)) queries in the worst case.
/// The paper's strings have equal lengths; here a proper prefix comes first.
int compare(Machine& m, const Text& s, const Text& t, double error);

/// Whether two strings of one length are equal, by one search for a mismatch.
bool equal(Machine& m, const Text& s, const Text& t, double error);

}  // namespace lmsr::detail::quantum
