#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "check/structure.hpp"
#include "lmsr/word.hpp"

namespace lmsr::fuzz {

using detail::ByteChoices;

struct Finding : std::runtime_error {
  Finding(std::string_view what, std::string_view input, std::string_view expected,
          std::string_view got)
      : std::runtime_error(fmt::format("{}\n  input     {}\n  expected  {}\n  got       {}", what,
                                       input, expected, got)) {}
};

/// Symbols from a to z as letters, and others as numbers.
inline std::string shown(const Word& word) {
  std::string text;
  for (const Symbol c : word)
    text += c >= 'a' && c <= 'z' ? std::string(1, static_cast<char>(c)) : fmt::format("({})", c);
  return text;
}
inline std::string shown(const std::string& text) { return text; }
inline std::string shown(std::integral auto number) { return fmt::format("{}", number); }
inline std::string shown(const Sample& sample) {
  return fmt::format("({}; {})", sample.delta, fmt::join(sample.checkpoints, " "));
}
template <class A, class B>
std::string shown(const std::pair<A, B>& pair) {
  return shown(pair.first) + " and " + shown(pair.second);
}
template <class T>
std::string shown(const std::optional<T>& maybe) {
  return maybe ? shown(*maybe) : "none";
}

template <class Input, class T>
void expect(std::string_view what, const Input& input, const T& expected, const T& got) {
  if (got != expected) throw Finding(what, shown(input), shown(expected), shown(got));
}

inline Word structured(ByteChoices& choices, std::size_t longest) {
  static const Word letters = to_word("abcd");
  return detail::structured_word(choices, letters, longest);
}

/// A text that is full of near-matches: pieces of the pattern, with a few letters changed.
inline Word text_near(const Word& pattern, std::size_t length, ByteChoices& choices) {
  Word text;
  while (text.size() < length) {
    const std::size_t piece = choices.below(4);  // Whole, a prefix, a suffix, or one letter.
    const std::size_t cut = piece == 0 ? 0 : choices.below(pattern.size());
    const WordView all(pattern);
    const WordView part =
        piece == 1 ? all.first(cut + 1) : all.subspan(cut, piece == 3 ? 1 : all.size() - cut);
    text.insert(text.end(), part.begin(), part.end());
  }
  text.resize(length);
  for (std::size_t defects = choices.below(3); defects > 0; --defects) {
    const Symbol letter = pattern[choices.below(pattern.size())];
    text[choices.below(length)] = letter;
  }
  return text;
}

}  // namespace lmsr::fuzz
