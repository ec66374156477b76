#include "verify/code/tokens.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "verify/code/library.hpp"

namespace lmsr::verify::code {
namespace {

using namespace std::string_view_literals;

constexpr std::array directives{"#pragma once"sv,          "#include <algorithm>"sv,
                                "#include <compare>"sv,    "#include <cstddef>"sv,
                                "#include <functional>"sv, "#include <iterator>"sv,
                                "#include <vector>"sv};

/// A longer one stands before its prefixes. No rule of the grammar puts two side by side that C++
/// would read as one, as it does << or /*.
constexpr std::array signs{"template <class Iterator, class Less>"sv,
                           "template <class Ring>"sv,
                           "namespace lmsr::detail {"sv,
                           "[[nodiscard]]"sv,
                           "++"sv,
                           "+="sv,
                           "<="sv,
                           ">="sv,
                           "=="sv,
                           "!="sv,
                           "&&"sv,
                           "||"sv,
                           "+"sv,
                           "-"sv,
                           "*"sv,
                           "/"sv,
                           "%"sv,
                           "<"sv,
                           ">"sv,
                           "="sv,
                           "!"sv,
                           "&"sv,
                           "?"sv,
                           ":"sv,
                           "."sv,
                           ","sv,
                           ";"sv,
                           "("sv,
                           ")"sv,
                           "["sv,
                           "]"sv,
                           "{"sv,
                           "}"sv};

constexpr std::string_view digits = "0123456789";
constexpr std::string_view in_words =
    "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

bool is_allowed_directive(std::string_view line, std::span<const Source> earlier) {
  const auto is_included = [&](const Source& file) {
    return line == fmt::format("#include \"{}\"", file.path);
  };
  return std::ranges::count(directives, line) > 0 || std::ranges::any_of(earlier, is_included);
}

/// The token with which `rest` starts.
Token first_token(std::string_view rest, const std::string& place) {
  for (const std::string_view sign : signs) {
    if (rest.starts_with(sign)) return {Token::Kind::sign, sign, place};
  }
  std::string_view word = rest.substr(0, rest.find_first_not_of(in_words));
  if (word.empty()) refuse(place, fmt::format("'{}'", rest.front()));
  if (digits.find(word.front()) != std::string_view::npos) {
    // Nine decimal digits fit an int, and a leading 0 would make them octal.
    if (word.find_first_not_of(digits) != std::string_view::npos || word.size() > 9 ||
        (word.size() > 1 && word.front() == '0')) {
      refuse(place, fmt::format("the number {}", word));
    }
    return {Token::Kind::number, word, place};
  }
  for (const std::string_view name : library_names()) {
    const bool is_whole =
        rest.starts_with(name) && rest.substr(name.size()).find_first_of(in_words) != 0;
    if (is_whole && name.size() > word.size()) word = name;
  }
  return {Token::Kind::word, word, place};
}

}  // namespace

std::vector<Token> tokens_of(const Source& file, std::span<const Source> earlier) {
  std::vector<Token> tokens;
  std::string place;
  std::string_view text = file.text;
  for (int number = 1; !text.empty(); ++number) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    place = fmt::format("{}:{}", file.path, number);
    // Also in a comment, which a backslash would lengthen and a carriage return would end.
    if (!std::ranges::all_of(line, [](char c) { return ' ' <= c && c <= '~' && c != '\\'; }))
      refuse(place, "a backslash, or a character that is not printable ASCII,");
    if (line.starts_with('#')) {
      if (!is_allowed_directive(line, earlier)) refuse(place, fmt::format("'{}'", line));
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
