// The types and operations that proved code may use without defining them, and what each means.
#pragma once

#include <optional>

#include "verify/code/path.hpp"

namespace lmsr::verify::code {

/// What a variable holds: a term, or fields, or nothing that can be looked at.
struct Value {
  std::string type;
  std::optional<Expr> held = std::nullopt;
  std::vector<Value> fields = {};
  /// That of its variable or field.
  std::string name = {};

  [[nodiscard]] Term term() const { return Term(held.value()); }
  [[nodiscard]] Formula truth() const { return Formula(held.value()); }
};

/// Every name of a type or an operation.
std::span<const std::string_view> library_names();
bool is_library_type(std::string_view name);

Value literal(std::int64_t number);
/// Any value of the type, whose symbols are named after `name`.
Value arbitrary(std::string_view type, const std::string& name, Path& path);
/// The value as one of this type, if C++ would convert it without changing it.
std::optional<Value> converted(Value value, std::string_view type);
/// Whether assigning to a variable of this type changes only that variable.
bool is_assignable(std::string_view type);

/// The result, if the library has this operation on these types. The path gets its precondition.
/// A method's name starts with a dot, and it may change its object, which is the first operand.
std::optional<Value> operate(std::string_view name, std::span<Value> operands, Path& path);

}  // namespace lmsr::verify::code
