// Turns a driver's answer into the line that a program would print. languages.hpp describes the
// answers.
#pragma once

#include <string>
#include <string_view>

#include "lmsr/check.hpp"

namespace lmsr::detail::call {

/// The alphabet in which a driver of this form reads and writes the strings of a check.
Alphabet alphabet_of(std::string_view form, const CheckOptions& options);

std::string as_a_program_prints(std::string_view answer, std::string_view form,
                                const CheckOptions& options);

/// Whether the answer holds several values where the problem wants one, as a pair of the rotation
/// and its offset does.
bool is_composite(std::string_view answer, Problem problem);

}  // namespace lmsr::detail::call
