// `lmsr check --call`: a function in a file, as a program.
#pragma once

#include <memory>

#include "conformance/program.hpp"

namespace lmsr::cli::call {

/// Builds FILE:FUNCTION, if its language needs that. `tick` is called often while anything runs.
/// Throws input::Error if there is no such function, or a tool is missing or fails.
std::unique_ptr<detail::Program> function_at(const std::string& target, const CheckOptions& options,
                                             bool one_per_run, const std::function<void()>& tick);

}  // namespace lmsr::cli::call
