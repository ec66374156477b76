// SearchFirst and SearchLast (Section 3.3). Each is wrong with probability at most `error`, and
// has the worst case of minimum.hpp: O(sqrt(n log 1/error)) calls of an exact oracle.
#pragma once

#include "quantum/machine/machine.hpp"

namespace lmsr::detail::quantum {

Found search_first(Machine& m, const Oracle& x, double error);
Found search_last(Machine& m, const Oracle& x, double error);

/// Whether x has a solution.
bool any(Machine& m, const Oracle& x, double error);

}  // namespace lmsr::detail::quantum
