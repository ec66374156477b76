// A line of integers, with whatever separates them.
#include <fmt/format.h>

#include <algorithm>

#include "input/error.hpp"
#include "input/numbers.hpp"

namespace lmsr::input {
namespace {

bool separates(char c) { return c == ' ' || c == '\t' || c == ',' || c == ';'; }

/// A number's text, and the separators before it.
struct Token {
  std::string_view gap;
  std::string_view text;
};

/// Removes the next token from the line. At the end of the line, the token's text is empty.
Token take_token(std::string_view& line) {
  const auto* const from = std::ranges::find_if_not(line, separates);
  const auto* const to = std::find_if(from, line.end(), separates);
  const Token token{{line.begin(), from}, {from, to}};
  line = {to, line.end()};
  return token;
}

/// The cells that end in this gap. Tabs beside a comma or semicolon are only padding.
std::ptrdiff_t cells_ending_in(std::string_view gap) {
  const std::ptrdiff_t marks =
      std::ranges::count_if(gap, [](char c) { return c == ',' || c == ';'; });
  return marks > 0 ? marks : std::ranges::count(gap, '\t');
}

/// Numbers that are joined by one bare comma, or by one space.
struct Joined {
  std::string_view text;
  std::size_t parts = 0;
  /// Whether it reads as 12,345,678.
  bool grouped = false;
  /// Whether it does so and has a part like 050, which no list would have after a shorter first.
  bool padded = false;
};

Joined take_joined(std::string_view& line, std::string_view joiner) {
  const std::string_view first = take_token(line).text;
  const std::size_t digits =
      first.size() - std::min(first.find_first_of("0123456789"), first.size());
  Joined joined{first, 1, digits >= 1 && digits <= 3, false};
  for (std::string_view rest = line; !rest.empty(); line = rest) {
    const auto [gap, text] = take_token(rest);
    if (gap != joiner || text.empty() || text.front() < '0' || text.front() > '9') break;
    joined.text = {first.begin(), text.end()};
    ++joined.parts;
    joined.grouped &= text.size() == 3;
    joined.padded |= digits < 3 && text.front() == '0';
  }
  return joined;
}

/// Throws if a comma or space may be part of a number, since the line has another separator.
void refuse_marks_in_numbers(std::string_view line, std::string_view joiner, bool has_other,
                             bool has_other_than_comma) {
  while (!line.empty()) {
    const auto [text, parts, grouped, padded] = take_joined(line, joiner);
    const bool groups = parts > 1 && grouped && (has_other || padded);
    const bool decimal = parts == 2 && joiner == "," && has_other_than_comma;
    if (groups || decimal) {
      throw Error(fmt::format(
          "'{}' looks like a number with {}{}{}. Write whole numbers without them, and one "
          "kind of separator between them",
          text.substr(0, 40), groups ? "digit groups" : "", groups && decimal ? " or " : "",
          decimal ? "decimal commas" : ""));
    }
  }
}

/// The kinds of separator between a line's numbers.
struct Gaps {
  bool bare_comma = false;
  bool padded_comma = false;
  bool space = false;
  bool spaces = false;
  bool tab_or_semicolon = false;

  void add(std::string_view gap) {
    if (gap.size() == 1 && gap.front() == ',') {
      bare_comma = true;
    } else if (gap.size() == 1 && gap.front() == ' ') {
      space = true;
    } else if (gap.find(',') != std::string_view::npos) {
      padded_comma = true;
    } else {
      (cells_ending_in(gap) > 0 ? tab_or_semicolon : spaces) = true;
    }
  }

  /// A number like 050 is suspect even with one kind of separator.
  void refuse_marks_in(std::string_view line, bool padded) const {
    const bool beside_space = bare_comma || padded_comma || tab_or_semicolon;
    const bool no_comma = space || spaces || tab_or_semicolon;
    if (space && (padded || beside_space)) refuse_marks_in_numbers(line, " ", beside_space, false);
    if (bare_comma && (padded || no_comma || padded_comma))
      refuse_marks_in_numbers(line, ",", no_comma || padded_comma, no_comma);
  }
};

/// Whether the first number's gap only indents a line that separates by something other than tabs.
bool is_indentation(std::string_view gap, std::string_view rest) {
  return gap.find_first_of(",;") == std::string_view::npos && !rest.empty() &&
         take_token(rest).gap.find('\t') == std::string_view::npos;
}

}  // namespace

Word parse_integers(std::string_view line) {
  Word values;
  Gaps gaps;
  bool padded = false;
  for (std::string_view rest = line; !rest.empty();) {
    const auto [gap, text] = take_token(rest);
    if (text.empty()) break;
    const bool first = values.empty();
    if (!first) gaps.add(gap);
    // Skipping an empty cell would move every later number.
    if (gap.size() > (first ? 0U : 1U) && cells_ending_in(gap) > (first ? 0 : 1) &&
        !(first && is_indentation(gap, rest)))
      throw Error(fmt::format("number {} is missing: its cell is empty", values.size() + 1));
    const bool quoted = text.size() > 2 && text.front() == '"' && text.back() == '"';
    if (!quoted && text.front() == '"') {
      const std::string_view cell(text.begin(), rest.end());
      for (const std::string_view joiner : {",", " "})
        refuse_marks_in_numbers(cell.substr(1, cell.find('"', 1) - 1), joiner, true, true);
    }
    padded |= text.size() == 3 && text.front() == '0';
    values.push_back(parse_integer(quoted ? text.substr(1, text.size() - 2) : text));
  }
  gaps.refuse_marks_in(line, padded);
  return values;
}

}  // namespace lmsr::input
