// Numbers as users type them. Each function throws Error, which quotes the text at fault.
#pragma once

#include <cstdint>
#include <string_view>

#include "lmsr/word.hpp"

namespace lmsr::input {

/// A signed 64-bit decimal integer.
Symbol parse_integer(std::string_view text);
/// Those, separated by spaces, tabs, commas or semicolons. Each may be in double quotes. Only the
/// last cells may be empty. What looks like decimal commas or digit groups is refused.
Word parse_integers(std::string_view line);

/// A whole number such as 1000, 1e6 or 2^200, rounded to a double.
double parse_huge_count(std::string_view text);
/// Parses a whole number exactly, up to 2^64 - 1 in decimal and up to 2^53 in the other forms.
std::uint64_t parse_count(std::string_view text);

/// Reads a finite number, or throws an Error.
double parse_real(std::string_view text);

}  // namespace lmsr::input
