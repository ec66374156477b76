// The subset of C++ in which proved code is written, as a tree. docs/subset.md gives its grammar.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lmsr::verify::code {

struct Source {
  std::string_view path;
  std::string_view text;
};

struct Syntax {
  enum class Kind : std::uint8_t {
    // Expressions.
    literal,
    name,
    member,     ///< object
    operation,  ///< operands...: an operator, a subscript, or a call of a function
    method,     ///< object, arguments...
    choice,     ///< condition, then, otherwise: also && and ||
    braces,     ///< a `member` for each field, whose part is the field's value
    lambda,     ///< a block of captures, a block of parameters, body
    capture,    ///< its type is "&" or empty; without a name it is all that the body mentions
    // Statements.
    block,        ///< statements...
    declaration,  ///< the initial value, if there is one
    assignment,   ///< place, value
    branch,       ///< condition, then, otherwise
    loop,         ///< condition, body, step; its text is its number in the function, from 1
    jump,         ///< break, continue, or return with its value
  };

  Kind kind = Kind::block;
  /// The name, digits, operator or keyword.
  std::string text;
  std::vector<Syntax> parts;
  /// As "file:line".
  std::string place;
  /// What a declaration declares, or what braces make.
  std::string type;
  bool is_constant = false;
};

struct Function {
  /// The struct of which it is a member, or nothing.
  std::string owner;
  std::string result_type;
  std::vector<Syntax> parameters;
  Syntax body;
  /// The file that alone can call it, or nothing.
  std::string only_in = {};
};

struct Program {
  /// A member's name is "Struct::member".
  std::map<std::string, Function, std::less<>> functions;
  /// The declarations of each struct's fields.
  std::map<std::string, std::vector<Syntax>, std::less<>> structs;
  /// The declarations of constants, each with a literal.
  std::map<std::string, Syntax, std::less<>> constants;
};

/// Throws Undecided, with the file and line, at the first thing that is outside the subset.
Program parse(std::span<const Source> sources);

/// Throws Undecided: what stands at this place is outside the subset.
[[noreturn]] void refuse(std::string_view place, std::string_view what);

}  // namespace lmsr::verify::code
