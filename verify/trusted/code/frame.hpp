// The variables of one call of a function or a lambda.
#pragma once

#include <algorithm>

#include "verify/trusted/code/goals.hpp"
#include "verify/trusted/code/value.hpp"

namespace lmsr::verify::code {

struct Frame {
  /// The function, or the one in which the lambda stands.
  std::string function;
  std::string result_type;
  /// The fields of the object, if there is one. Then the captures and parameters, and then the
  /// local variables.
  Value variables = {};
  std::size_t fields = 0;
  std::size_t parameters = 0;
  /// The variables that never change, each with its lifetime.
  std::map<std::string, Lifetime, std::less<>> constants = {};
  State entry = {};
  std::size_t last_loop = 0;
  State at_last_loop = {};
  /// What `return` gave, and the state in which it did.
  Value result = {"void"};
  State exit = {};

  Value* find(std::string_view name) {
    const auto found = std::ranges::find(variables.fields, name, &Value::name);
    return found == variables.fields.end() ? nullptr : &*found;
  }
  [[nodiscard]] bool is_parameter(const Value* variable) const {
    return spec::within(static_cast<std::size_t>(variable - variables.fields.data()), fields,
                        fields + parameters);
  }
  [[nodiscard]] Value object(const std::string& type) const {
    return {
        type,
        {},
        {variables.fields.begin(), variables.fields.begin() + static_cast<std::ptrdiff_t>(fields)}};
  }
};

}  // namespace lmsr::verify::code
