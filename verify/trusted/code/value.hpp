// What a variable of proved code holds, as terms.
#pragma once

#include <functional>
#include <optional>
#include <span>

#include "verify/trusted/logic/term.hpp"

namespace lmsr::verify::code {

/// How soon something ends: 2d with the call at depth d, from 1, and 2d + 1 with a statement of it.
using Lifetime = std::size_t;
inline constexpr Lifetime forever = 0;

/// A term, or fields, or a function, or nothing that can be looked at.
struct Value {
  std::string type;
  /// A string's letters and an oracle's answers are terms in `argument()`.
  std::optional<Expr> held = std::nullopt;
  std::vector<Value> fields = {};
  /// The name of the variable or field that holds the value.
  std::string name = {};
  std::function<Value(std::span<const Value>)> call = nullptr;
  /// The shortest lifetime of all that it refers to, which it must not outlive.
  Lifetime borrows_from = forever;

  [[nodiscard]] Term term() const { return Term(held.value()); }
  [[nodiscard]] Formula truth() const { return Formula(held.value()); }
  /// The field must exist.
  [[nodiscard]] const Value& operator[](std::string_view field) const;
};

/// Visits each part of a value that has a term, under a name such as "scan.best".
void each_term(Value& value, const std::string& name,
               const std::function<void(const std::string&, Value&)>& visit);
/// The terms of a value's parts, by names such as "scan.best".
Meanings terms_of(Value value, const std::string& name = "");

/// The greatest `borrows_from` of the value and its fields.
Lifetime deepest_borrow(const Value& value);

/// The value that is `first` if the condition holds, and otherwise the second, which has the same
/// type. Two functions cannot be merged, and give nothing.
std::optional<Value> either(Formula condition, Value first, const Value& second);

}  // namespace lmsr::verify::code
