#pragma once

#include <functional>
#include <ostream>
#include <string>
#include <string_view>

#include "lmsr/check.hpp"

namespace lmsr::detail {

/// Any bytes as one short printable line, such as `a^129 b a`. What does not fit is elided.
std::string compact(std::string_view text);

/// The text, with each byte that could disturb a terminal or XML written as \xNN, unless it is in
/// `kept`.
std::string printable(std::string_view text, std::string_view kept = "\n\t");

std::string_view name_of(Report::Verdict verdict);

/// `more` gives further lines to show under each failure.
void print(std::ostream& out, const Report& report,
           const std::function<std::string(const Failure&)>& more);

}  // namespace lmsr::detail
