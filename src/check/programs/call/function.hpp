// `lmsr check --call`: a function in a file, as a program.
#pragma once

#include <memory>

#include "check/program.hpp"
#include "check/programs/call/request.hpp"

namespace lmsr::detail::call {

struct Called {
  std::unique_ptr<Program> program;
  /// The alphabet that suits a function of integers, if it takes nothing else.
  std::optional<Alphabet> alphabet;
};

/// Builds the function if its language needs that, and finds the form in which it takes a string.
/// Throws input::Error if there is no such function, it cannot be called, or a tool is missing.
Called function_at(const Request& request, const CheckOptions& options, bool one_per_run,
                   const Listener& listener);

}  // namespace lmsr::detail::call
