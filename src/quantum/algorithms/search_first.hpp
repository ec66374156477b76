// SearchFirst and SearchLast (Section 3.3). Each is wrong with probability at most `error`, and
// takes O(sqrt(n log 1/error)) calls on average. The worst case is that of minimum.hpp.
#pragma once

#include "quantum/machine/machine.hpp"

namespace lmsr::detail::quantum {

Found search_first(Machine& m, const Oracle& x, double error);
Found search_last(Machine& m, const Oracle& x, double error);

/// Whether x has a solution.
bool any(Machine& m, const Oracle& x, double error);

}  // namespace lmsr::detail::quantum
