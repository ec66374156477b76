#include "verify/trusted/code/value.hpp"

#include <algorithm>
#include <stdexcept>

namespace lmsr::verify::code {

const Value& Value::operator[](std::string_view field) const {
  const auto found = std::ranges::find(fields, field, &Value::name);
  if (found == fields.end()) throw std::logic_error(type + " has no " + std::string(field));
  return *found;
}

void each_term(Value& value, const std::string& name,
               const std::function<void(const std::string&, Value&)>& visit) {
  if (value.held) visit(name, value);
  for (Value& field : value.fields)
    each_term(field, name.empty() ? field.name : name + '.' + field.name, visit);
}

Meanings terms_of(Value value, const std::string& name) {
  Meanings terms;
  each_term(value, name,
            [&](const std::string& each, Value& part) { terms.emplace(each, *part.held); });
  return terms;
}

Lifetime deepest_borrow(const Value& value) {
  Lifetime deepest = value.borrows_from;
  for (const Value& each : value.fields) deepest = std::max(deepest, deepest_borrow(each));
  return deepest;
}

std::optional<Value> either(Formula condition, Value first, const Value& second) {
  if (first.call) return std::nullopt;
  if (first.held && (*first.held)->sort == Sort::truth) {
    first.held = same(first.truth(), Formula(true))
                     ? condition || second.truth()
                     : (condition && first.truth()) || (!condition && second.truth());
  } else if (first.held) {
    first.held = choose(condition, first.term(), second.term());
  }
  first.borrows_from = std::max(first.borrows_from, second.borrows_from);
  for (Value& field : first.fields) {
    const std::optional<Value> chosen = either(condition, field, second[field.name]);
    if (!chosen) return std::nullopt;
    field = *chosen;
  }
  return first;
}

}  // namespace lmsr::verify::code
