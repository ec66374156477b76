#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "conformance/cases.hpp"

namespace lmsr::detail {

/// Reads a program's answers and says what is wrong with them.
class Judge {
 public:
  explicit Judge(const CheckOptions& options) : options_(options) {}

  /// The kind of failure, or nothing for a right answer. Any bytes are a valid argument.
  /// Unless the options say, the first answer of either form fixes the form for the rest.
  std::optional<std::string_view> fault_in(const Case& asked, std::string_view answer);

  /// A right answer, in the form that the program uses.
  [[nodiscard]] std::string right_answer(const Case& asked) const;

 private:
  std::optional<std::string_view> fault_in_rotation(const Word& s, std::string_view answer);

  CheckOptions options_;
};

}  // namespace lmsr::detail
