// What `lmsr verify` says of a claim that it has checked.
#pragma once

#include "cli/row.hpp"
#include "verify/trusted/runner.hpp"

namespace lmsr::cli {

/// What the verdict covers and assumes, or else the counterexample or the reason.
std::string in_words(const verify::Outcome& outcome);
std::string lines_of(const verify::Outcome& outcome, bool is_unexpected);
Row row_of(const verify::Outcome& outcome);

}  // namespace lmsr::cli
