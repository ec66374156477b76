// Periodicity and pattern matching (Section 4.3 and Appendix D).
#pragma once

#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// The first occurrence; 0 for an empty pattern. At a fixed error, its worst case is
/// O(sqrt(n log m)) and that of sampling the pattern.
Found first_occurrence(Machine& m, const Text& text, const Text& pattern, double error);

/// The period, if it is at most n/2, with erratum E4 repaired. It costs as sampling does.
Found period(Machine& m, const Text& s, double error);

}  // namespace lmsr::detail::quantum
