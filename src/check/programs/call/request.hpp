// The function that a user asks for, and what each language makes of it.
#pragma once

#include "check/programs/call/build_folder.hpp"
#include "check/programs/call/declarations.hpp"
#include "lmsr/check.hpp"

namespace lmsr::detail::call {

struct Request {
  /// A file, or a module of Python.
  std::string place;
  /// Identifiers, joined by dots or double colons.
  std::string function;
  Problem problem = Problem::rotation;
  /// The letters are numbers that no string could hold.
  bool needs_ints = false;
};

struct Driver {
  Words command;
  /// Gives the command for the mode `trace`, or throws input::Error. Absent in most languages.
  std::function<Words()> tracer = nullptr;
};

/// How many strings the function takes.
std::size_t strings_of(const Request& request);
std::filesystem::path folder_of(const Request& request);
/// The requested function's declaration. Of overloads, it takes the one with the fewest parameters
/// that are enough.
Declaration declaration_of(const Request& request, std::string_view source);

[[noreturn]] void refuse_unknown(const Request& request, std::string_view known);
[[noreturn]] void refuse_signature(const Request& request);

}  // namespace lmsr::detail::call
