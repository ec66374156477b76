#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "lmsr/check.hpp"

namespace lmsr::detail {

/// The letters in ascending order. For Unicode, those at the edges of each encoded length.
const Word& letters_of(Alphabet alphabet);

/// UTF-8 for the Unicode alphabet, and one byte a letter for the others.
std::string encode(WordView word, Alphabet alphabet);
std::optional<Word> decode(std::string_view text, Alphabet alphabet);

}  // namespace lmsr::detail
