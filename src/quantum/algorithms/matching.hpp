// Periodicity and pattern matching (Section 4.3 and Appendix D).
#pragma once

#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// The first occurrence; 0 for an empty pattern. O(sqrt(n log m) + sqrt(m log^3 m log log m)).
Found first_occurrence(Machine& m, const Text& text, const Text& pattern, double error);

/// The period, if it is at most n/2, with erratum E4 repaired. O(sqrt(n log^3 n log log n)).
Found period(Machine& m, const Text& s, double error);

}  // namespace lmsr::detail::quantum
