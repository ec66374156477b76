// `lmsr check --call`: a function in a file, as a program.
#pragma once

#include <map>
#include <memory>

#include "check/program.hpp"
#include "check/programs/call/request.hpp"

namespace lmsr::detail::call {

struct Called {
  std::unique_ptr<Program> program;
  /// The alphabet that suits a function of integers, if it takes nothing else.
  std::optional<Alphabet> alphabet;
  /// Translates the function for a proof, by one of these scripts, and gives what that script
  /// wrote. The request must have passed `require_a_reader`.
  std::function<std::string(const std::map<std::string_view, std::string_view>& scripts)>
      translate = nullptr;
};

/// Builds the function if its language needs that, and finds the form in which it takes a string.
/// Throws input::Error if there is no such function, it cannot be called, or a tool is missing.
Called function_at(const Request& request, const CheckOptions& options, bool one_per_run,
                   const Listener& listener);

/// Throws input::Error if the request's language has no reader, or a tool that the reader needs is
/// missing.
void require_a_reader(const Request& request);

}  // namespace lmsr::detail::call
