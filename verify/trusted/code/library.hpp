// The types and operations that proved code may use without defining them, and what each means.
// A proof trusts the real ones to be as the library's parts say.
#pragma once

#include <optional>

#include "verify/trusted/code/path.hpp"
#include "verify/trusted/code/value.hpp"

namespace lmsr::verify::code {

struct Type {
  std::string_view name;
  /// Makes an arbitrary value of the type, whose symbols are named after the string. A type without
  /// this has no arbitrary values.
  std::function<Value(const std::string&, Path&)> arbitrary = nullptr;
  /// Whether assigning to a variable changes that variable and nothing else.
  bool is_assignable = false;
  /// The types that C++ converts to it without changing their value.
  std::vector<std::string_view> is_made_of = {};
  /// Whether the texts that a value of it gives last only as long as that value.
  bool owns_its_letters = false;
};

using Operands = std::span<Value>;

/// A member's name starts with a dot. Its object is its first operand, and is all that it may
/// change.
struct Operation {
  std::string_view name;
  std::vector<std::string_view> operands;
  /// The path gets its precondition, and what is known of its result.
  std::function<Value(Operands, Path&)> apply;
};

struct Library {
  /// The headers that proved code may include, as they are written after #include.
  std::vector<std::string_view> headers;
  std::vector<Type> types;
  std::vector<Operation> operations;
  /// The names of all the types and operations.
  std::vector<std::string_view> names = {};

  [[nodiscard]] const Type* type_named(std::string_view name) const;
};

/// The whole library, which joins the parts below.
const Library& library();

Library standard_library();
Library texts_library();
Library machine_library();
Library alignments_library();
Library lanes_library();

Value literal(std::string_view text);
/// Whether C++ associates the library's type with no namespace but the project's.
bool is_of_our_namespaces(std::string_view type);
/// Any value of a type of the library or the program.
Value arbitrary(std::string_view type, const std::string& name, Path& path);
/// The value as one of this type, if C++ would convert it without changing it.
std::optional<Value> converted(Value value, std::string_view type);
/// The result, if the library has this operation on these types.
std::optional<Value> operate(std::string_view name, Operands operands, Path& path);

// The rest of this file serves the library's parts.

namespace types {
inline constexpr const char* nothing = "void";
inline constexpr const char* boolean = "bool";
inline constexpr const char* size = "std::size_t";
/// A term that is negative, zero or positive.
inline constexpr const char* order = "std::weak_ordering";
// The types below belong to expressions, and no variable is declared with one.
inline constexpr const char* natural = "a natural number";
inline constexpr const char* fraction = "a number with a point";
inline constexpr const char* string = "a string literal";
inline constexpr const char* lambda = "a lambda";
inline constexpr const char* entries = "a table's entries";
inline constexpr const char* letters = "a string's letters";
inline constexpr const char* answers = "an oracle's answers";
}  // namespace types

inline Value truth(Formula formula) { return {types::boolean, formula}; }
/// The value, as a field of this name.
inline Value field(std::string name, Value value) {
  value.name = std::move(name);
  return value;
}
/// A type whose values hold nothing that the code can look at.
Type opaque(std::string_view name, std::vector<std::string_view> is_made_of = {});
/// A type whose values are one integer, of which `is_valid` holds.
Type scalar(std::string_view name, const Condition& is_valid,
            std::vector<std::string_view> is_made_of = {});
/// The six comparisons of a type's integers.
void add_comparisons(Library& part, std::string_view type);
/// The value's integer, which must lie in [0, count).
Term subscript(const Value& index, Term count, Path& path);
/// The value's integer, which must be positive.
Term divisor(const Value& value, Path& path);

}  // namespace lmsr::verify::code
