// Finds the functions of a file in C, C++, Go, Java or Rust. It is no parser: it reads tokens and
// matches brackets, and a compiler checks whatever is made of its findings.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lmsr::detail::call {

/// Views into the file's text, without its comments and preprocessor lines.
using Tokens = std::vector<std::string_view>;

struct Scope {
  std::string_view name;
  bool is_type = false;
};

struct Declaration {
  std::vector<Scope> scopes;
  std::string_view name;
  /// What comes before the name, such as the result's type.
  Tokens front;
  std::vector<Tokens> parameters;
  /// The text from the start of the declaration up to its body.
  std::string_view signature;
  /// The function's body, with its braces.
  std::string_view body;

  [[nodiscard]] std::string qualified(std::string_view separator = "::") const;
};

Tokens tokens_of(std::string_view text);
std::vector<Declaration> functions_in(std::string_view text);

bool is_identifier(std::string_view token);
bool has(const Tokens& tokens, std::string_view token);

}  // namespace lmsr::detail::call
