// `lmsr check --call`: a function in a file, as a program.
#pragma once

#include <memory>

#include "check/program.hpp"
#include "check/programs/call/build_folder.hpp"

namespace lmsr::detail::call {

/// Builds FILE:FUNCTION, if its language needs that.
/// Throws input::Error if there is no such function, or a tool is missing or fails.
std::unique_ptr<Program> function_at(const std::string& target, const CheckOptions& options,
                                     bool one_per_run, const Listener& listener);

}  // namespace lmsr::detail::call
