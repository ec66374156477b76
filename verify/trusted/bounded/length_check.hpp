#pragma once

#include "verify/trusted/claim/claim.hpp"
#include "verify/trusted/claim/statement.hpp"

namespace lmsr::verify {

/// Checks a statement on every string of one length, without the hypothesis called `dropped`.
/// Each value of the first `split` parameters gets a query of its own.
/// Throws Undecided on a time-out, and where Z3 finds a model that does not replay.
LengthResult check_length(Statement statement, Int length, std::size_t split,
                          const std::string& dropped);

}  // namespace lmsr::verify
