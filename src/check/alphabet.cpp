#include "check/alphabet.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <utf8.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <iterator>
#include <limits>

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
  static const std::array<Word, 8> letters{
      visible('a', 'z'), to_word("ACGT"), visible('!', '~'),
      Word{'!', 'Z', 'a', '~', 0xA1, 0xE9, 0xFF, 0x100, 0x301, 0x7FF, 0x800, 0x4E2D, 0xD7FF, 0xE000,
           0xFFFD, 0x10000, 0x1F600, 0x10FFFF},
      visible(0, 255),
      // The numbers lie at the edges of decimal lengths, and of 8 and 16 bits.
      Word{0, 1, 2, 3, 9, 10, 11, 99, 100, 127, 128, 255, 256, 32767, 32768, 65535, 65536,
           999'999'999, 1'000'000'000},
      to_word("ABCDGHKMNRSTVWY"),
      Word{INT32_MIN,
           -1'000'000'000,
           -65536,
           -32769,
           -129,
           -128,
           -10,
           -9,
           -2,
           -1,
           0,
           1,
           2,
           9,
           10,
           127,
           128,
           256,
           32768,
           65536,
           1'000'000'000,
           INT32_MAX - 1,
           INT32_MAX}};
  return letters[static_cast<std::size_t>(alphabet)];
}

bool is_numeric(Alphabet alphabet) {
  return alphabet == Alphabet::ints || alphabet == Alphabet::signed_ints;
}

bool is_letter(Symbol c, Alphabet alphabet) {
  if (is_numeric(alphabet))
    return letters_of(alphabet).front() <= c && c <= letters_of(alphabet).back();
  if (alphabet == Alphabet::unicode) return ' ' < c && c <= 0x10FFFF && (c < 0xD800 || 0xDFFF < c);
  return std::ranges::binary_search(letters_of(alphabet), c);
}

Word without_case(Word word, Alphabet alphabet) {
  for (Symbol& c : word) {
    if ('a' <= (c | 0x20) && (c | 0x20) <= 'z')
      c = alphabet == Alphabet::lower ? c | 0x20 : c & ~0x20;
  }
  return word;
}

Word utf16_units(WordView word) {
  const std::string text = encode(word, Alphabet::unicode);
  std::u16string units;
  utf8::utf8to16(text.begin(), text.end(), std::back_inserter(units));
  return {units.begin(), units.end()};
}

bool is_visible(Symbol letter, Alphabet alphabet) {
  constexpr std::array<Symbol, 7> beyond_ascii{0xA1, 0xE9, 0xFF, 0x100, 0x4E2D, 0xFFFD, 0x1F600};
  return is_numeric(alphabet) || ('!' <= letter && letter <= '~') ||
         (alphabet == Alphabet::unicode && std::ranges::binary_search(beyond_ascii, letter));
}

Word reverse_complement(WordView word) {
  constexpr std::string_view pairs = "ATCGRYKMBVDHSSWWNN";
  Word other(word.rbegin(), word.rend());
  for (Symbol& c : other)
    c = static_cast<unsigned char>(pairs[pairs.find(static_cast<char>(c)) ^ 1U]);
  return other;
}

std::optional<Word> integers_in(std::string_view text, std::string_view separators) {
  Word numbers;
  for (std::size_t from = text.find_first_not_of(separators); from != std::string_view::npos;) {
    const std::size_t to = std::min(text.find_first_of(separators, from), text.size());
    Symbol value = std::numeric_limits<Symbol>::max();
    if (std::from_chars(&text[from], text.data() + to, value).ptr != text.data() + to)
      return std::nullopt;
    numbers.push_back(value);
    from = text.find_first_not_of(separators, to);
  }
  return numbers;
}

std::string encode(WordView word, Alphabet alphabet) {
  if (is_numeric(alphabet)) return fmt::format("{}", fmt::join(word, " "));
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
  if (is_numeric(alphabet)) return integers_in(text);
  if (alphabet != Alphabet::unicode) return to_word(text);
  if (!utf8::is_valid(text.begin(), text.end())) return std::nullopt;
  Word word;
  utf8::utf8to32(text.begin(), text.end(), std::back_inserter(word));
  return word;
}

}  // namespace lmsr::detail
