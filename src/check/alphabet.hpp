#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "lmsr/check.hpp"

namespace lmsr::detail {

/// The letters in ascending order. For Unicode, those at the edges of each encoded length.
const Word& letters_of(Alphabet alphabet);

/// Whether the letters are written as decimal numbers.
bool is_numeric(Alphabet alphabet);

/// Whether a case may hold this letter. Unicode and the numbers allow more than the letters that
/// are tried.
bool is_letter(Symbol c, Alphabet alphabet);

/// The word with each of A to Z and a to z in the case that the alphabet has, or else in upper
/// case.
Word without_case(Word word, Alphabet alphabet);

/// Whether a letter can be read on a terminal, standing by itself.
bool is_visible(Symbol letter, Alphabet alphabet);

/// The UTF-16 code units of a string of code points.
Word utf16_units(WordView word);

/// The other strand of a string of `iupac` codes.
Word reverse_complement(WordView word);

/// UTF-8 for `unicode`, decimal for numbers, and one byte a letter for the others.
std::string encode(WordView word, Alphabet alphabet);
std::optional<Word> decode(std::string_view text, Alphabet alphabet);

/// The words of a text. Nothing if one is no decimal integer; one that overflows counts as the
/// largest, which is out of any range.
std::optional<Word> integers_in(std::string_view text, std::string_view separators = " \t");

}  // namespace lmsr::detail
