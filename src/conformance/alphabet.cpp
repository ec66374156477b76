#include "conformance/alphabet.hpp"

#include <utf8.h>

#include <array>
#include <iterator>

namespace lmsr::detail {
namespace {

Word visible(Symbol first, Symbol last) {
  Word letters;
  for (Symbol c = first; c <= last; ++c) {
    if (c != ' ' && (c < '\t' || c > '\r')) letters.push_back(c);
  }
  return letters;
}

}  // namespace

const Word& letters_of(Alphabet alphabet) {
  // U+E000 to U+FFFD come before U+10000 as code points, but after it in UTF-16.
  static const std::array<Word, 5> letters{
      visible('a', 'z'), to_word("ACGT"), visible('!', '~'),
      Word{'!', 'Z', 'a', '~', 0xA1, 0xE9, 0xFF, 0x100, 0x301, 0x7FF, 0x800, 0x4E2D, 0xD7FF, 0xE000,
           0xFFFD, 0x10000, 0x1F600, 0x10FFFF},
      visible(0, 255)};
  return letters[static_cast<std::size_t>(alphabet)];
}

std::string encode(WordView word, Alphabet alphabet) {
  std::string text;
  text.reserve(word.size());
  for (const Symbol c : word) {
    if (alphabet == Alphabet::unicode) {
      utf8::append(static_cast<std::uint32_t>(c), std::back_inserter(text));
    } else {
      text += static_cast<char>(c);
    }
  }
  return text;
}

std::optional<Word> decode(std::string_view text, Alphabet alphabet) {
  if (alphabet != Alphabet::unicode) return to_word(text);
  if (!utf8::is_valid(text.begin(), text.end())) return std::nullopt;
  Word word;
  utf8::utf8to32(text.begin(), text.end(), std::back_inserter(word));
  return word;
}

}  // namespace lmsr::detail
