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

/// Files that are read together, with what the compiler has confirmed about them.
struct Unit {
  /// Each comes after those that it includes. One whose name ends in "-inl.hpp" is a *fragment*: it
  /// has no namespace and no directives, and is compiled after all the files before it.
  std::vector<Source> files;
  /// The one namespace of all its definitions.
  std::string_view space;
  /// Names that the code around the files does not use. Only these may name a function or a
  /// constant.
  std::vector<std::string_view> free_names;
  /// The declarations of the functions that claims are about. Every definition must serve one.
  std::vector<std::string_view> pinned;
  /// Whether it may have loops that are not range-based.
  bool has_free_loops = true;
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
  /// Where the node stands in the source, as "file:line".
  std::string place;
  /// What a declaration declares, or what braces make.
  std::string type;
  bool is_constant = false;
  /// Whether a call names its function's namespace.
  bool is_qualified = false;
};

struct Function {
  /// The struct of which it is a member, or nothing.
  std::string owner;
  std::string result_type;
  std::vector<Syntax> parameters;
  Syntax body;
  bool is_pinned = false;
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
Program parse(const Unit& unit);

/// Throws Undecided: what stands at this place is outside the subset.
[[noreturn]] void refuse(std::string_view place, std::string_view what);

}  // namespace lmsr::verify::code
