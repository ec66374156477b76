// The function that a user asks for, and what each language makes of it.
#pragma once

#include "check/programs/call/build_folder.hpp"
#include "check/programs/call/declarations.hpp"
#include "lmsr/check.hpp"

namespace lmsr::detail::call {

struct Request {
  /// A file, or a module of Python.
  std::string place;
  /// Identifiers, joined by dots or double colons. It is empty if there is an expression.
  std::string function;
  /// The user's own code, over the input `s` and, for a match, the pattern `p`.
  std::string expression;
  Problem problem = Problem::rotation;
  /// The letters are numbers that no string could hold.
  bool needs_ints = false;
};

struct Driver {
  Words command;
  /// Gives the command for the mode `trace`, or throws input::Error. Absent in most languages.
  std::function<Words()> tracer = nullptr;
  /// Gives the script that translates the function for a proof, and its arguments after the first.
  /// It gets the form of the calls, and the last field of the driver's description. Absent in most
  /// languages.
  std::function<Words(const std::string& form, const std::string& call)> reader = nullptr;
};

/// Reads the argument of --call. Throws input::Error if it is neither FILE:FUNCTION nor, with an
/// expression, a FILE.
Request request_for(const std::string& target, const std::string& expression,
                    const CheckOptions& options);

/// How many strings the function takes.
std::size_t strings_of(const Request& request);
std::filesystem::path folder_of(const Request& request);
/// The file's text, without a byte-order mark.
std::string source_of(const Request& request);
/// The requested function's declaration. Of overloads, it takes the one with the fewest parameters
/// that are enough. With an expression there is none.
std::optional<Declaration> declaration_of(const Request& request, std::string_view source);

inline constexpr std::string_view returns_several_values =
    "it returns several values, and only one of them can be the answer";

[[noreturn]] void refuse_unknown(const Request& request, std::string_view known);
/// Throws input::Error, which shows the signature and the cause if they are known, and suggests
/// --as.
[[noreturn]] void refuse_call(const Request& request, std::string_view signature,
                              std::string_view cause);

/// One way to call compiled code: the type of each string, and an expression over `s` and `p`.
struct Call {
  std::string type;
  std::string expression;
};

/// The user's expression with each of these types, those of integers first if the request needs
/// them.
std::vector<Call> calls_with(const Request& request, const Words& of_text,
                             const Words& of_integers);

/// Builds the user's file in one of its settings, such as with a prelude or inside its crate.
/// Without a call it only checks that the file compiles. Throws BuildFolder::ToolFailure if it does
/// not.
using Build = std::function<Driver(std::size_t setting, const Call* call)>;

/// Builds the first call that compiles, in the first setting in which the file does. So the user
/// sees either the errors of their own file, or that the function cannot be called.
Driver first_that_builds(const Request& request, const std::optional<Declaration>& function,
                         const std::vector<Call>& calls, std::size_t settings, const Build& build);

}  // namespace lmsr::detail::call
