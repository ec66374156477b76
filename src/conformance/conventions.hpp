// The ways in which programs differ without being wrong.
#pragma once

#include "conformance/cases.hpp"
#include "conformance/program.hpp"

namespace lmsr::detail {

/// The options with their defaults filled in. Throws std::invalid_argument for senseless ones.
CheckOptions validated(CheckOptions options);

/// The fewest flags under which the program passes these cases, on which it had the failures, and
/// some longer ones.
std::optional<std::string> explaining_flags(Program& program, const CheckOptions& options,
                                            std::span<const Case> cases,
                                            std::span<const Failure> failures);

}  // namespace lmsr::detail
