// `lmsr check --call`: a function in a file, as a program.
#pragma once

#include <memory>

#include "cli/call/build_folder.hpp"
#include "conformance/program.hpp"

namespace lmsr::cli::call {

/// Builds FILE:FUNCTION, if its language needs that.
/// Throws input::Error if there is no such function, or a tool is missing or fails.
std::unique_ptr<detail::Program> function_at(const std::string& target, const CheckOptions& options,
                                             bool one_per_run, const Listener& listener);

}  // namespace lmsr::cli::call
