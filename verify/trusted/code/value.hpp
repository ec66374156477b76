// What a variable of proved code holds, as terms.
#pragma once

#include <functional>
#include <optional>
#include <span>

#include "verify/trusted/logic/term.hpp"

namespace lmsr::verify::code {

/// A term, or fields, or a function, or nothing that can be looked at.
struct Value {
  std::string type;
  /// A string's letters and an oracle's answers are terms in `argument()`.
  std::optional<Expr> held = std::nullopt;
  std::vector<Value> fields = {};
  /// That of its variable or field.
  std::string name = {};
  std::function<Value(std::span<const Value>)> call = nullptr;
  /// The deepest call to whose variables it refers, from 1. It must not outlive that call.
  std::size_t borrows_from = 0;

  [[nodiscard]] Term term() const { return Term(held.value()); }
  [[nodiscard]] Formula truth() const { return Formula(held.value()); }
  /// The field must exist.
  [[nodiscard]] const Value& operator[](std::string_view field) const;
};

/// Visits each part of a value that has a term, under a name such as "scan.best".
void each_term(Value& value, const std::string& name,
               const std::function<void(const std::string&, Value&)>& visit);
/// Those terms, by their names.
Meanings terms_of(Value value, const std::string& name = "");

/// The greatest `borrows_from` of the value and its fields.
std::size_t deepest_borrow(const Value& value);

/// Of two values of one type, the first if the condition holds. Nothing for functions.
std::optional<Value> either(Formula condition, Value first, const Value& second);

}  // namespace lmsr::verify::code
