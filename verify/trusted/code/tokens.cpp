#include "verify/trusted/code/tokens.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "verify/trusted/code/library.hpp"

namespace lmsr::verify::code {
namespace {

using namespace std::string_view_literals;

// No rule of the grammar puts two signs side by side that C++ would read as one, as it does <<.
// The exception is /*, which is a sign here so that no rule takes it.
constexpr std::array long_signs{"template <class Iterator, class Less>"sv,
                                "template <class Ring>"sv,
                                "template <class Lanes>"sv,
                                "::"sv,
                                "<Lanes>"sv,
                                "[[nodiscard]]"sv,
                                "[[maybe_unused]]"sv,
                                "++"sv,
                                "+="sv,
                                "<="sv,
                                ">="sv,
                                "=="sv,
                                "!="sv,
                                "&&"sv,
                                "||"sv,
                                "/*"sv};
constexpr std::string_view short_signs = "+-*/%<>=!&?:.,;()[]{}";

constexpr std::string_view digits = "0123456789";
constexpr std::string_view in_words =
    "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/// Decimal digits, perhaps with a point. Nine fit an int, and a leading 0 would make them octal.
Token number(std::string_view rest, const std::string& place) {
  const std::string_view all = rest.substr(0, rest.find_first_not_of(std::string(in_words) + '.'));
  const std::string_view whole = all.substr(0, all.find('.'));
  if (all.find_first_not_of(std::string(digits) + '.') != std::string_view::npos ||
      whole.size() > 9 || (whole.size() > 1 && whole.front() == '0'))
    refuse(place, fmt::format("the number {}", all));
  return {Token::Kind::literal, all, place};
}

/// The token with which `rest` starts.
Token first_token(std::string_view rest, const std::string& place) {
  for (const std::string_view sign : long_signs) {
    if (rest.starts_with(sign)) return {Token::Kind::sign, sign, place};
  }
  if (rest.find_first_of(short_signs) == 0) return {Token::Kind::sign, rest.substr(0, 1), place};
  if (rest.find_first_of(digits) == 0) return number(rest, place);
  if (const std::size_t closing = rest.find('"', 1);
      rest.front() == '"' && closing != std::string_view::npos)
    return {Token::Kind::literal, rest.substr(0, closing + 1), place};
  std::string_view word = rest.substr(0, rest.find_first_not_of(in_words));
  if (word.empty()) refuse(place, fmt::format("'{}'", rest.front()));
  for (const std::string_view name : library().names) {
    const bool is_whole =
        rest.starts_with(name) && rest.substr(name.size()).find_first_of(in_words) != 0;
    if (is_whole && name.size() > word.size()) word = name;
  }
  return {Token::Kind::word, word, place};
}

}  // namespace

std::vector<Token> tokens_of(const Source& file) {
  std::vector<Token> tokens;
  std::string place;
  std::string_view text = file.text;
  for (int number = 1; !text.empty(); ++number) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    place = fmt::format("{}:{}", file.path, number);
    // The rule holds in a comment too, since a backslash would lengthen a comment and a carriage
    // return would end it.
    if (!std::ranges::all_of(line, [](char c) { return ' ' <= c && c <= '~' && c != '\\'; }))
      refuse(place, "a backslash, or a character that is not printable ASCII,");
    if (line.starts_with('#')) {
      tokens.push_back({Token::Kind::directive, line, place});
      continue;
    }
    for (line = line.substr(0, line.find("//")); !line.empty();) {
      if (line.front() != ' ') tokens.push_back(first_token(line, place));
      line.remove_prefix(line.front() == ' ' ? 1 : tokens.back().text.size());
    }
  }
  tokens.push_back({Token::Kind::end, "the end of the file", place});
  return tokens;
}

}  // namespace lmsr::verify::code
