// The conditions that `distinct` and `ignore_case` put on cases.
#pragma once

#include "check/cases.hpp"

namespace lmsr::detail {

/// Changes generated cases so that they meet the options' conditions, and drops those that cannot.
/// For a key, it also adds each case's relatives.
std::vector<Case> prepared(std::vector<Case> cases, const CheckOptions& options);

}  // namespace lmsr::detail
