#include "input/numbers.hpp"

#include <fmt/format.h>

#include <charconv>
#include <cmath>
#include <cstdlib>
#include <optional>

#include "input/error.hpp"

namespace lmsr::input {
namespace {

[[noreturn]] void refuse(std::string_view text, std::string_view why) {
  constexpr std::size_t most_quoted = 40;
  throw Error(fmt::format("'{}{}' {}", text.substr(0, most_quoted),
                          text.size() > most_quoted ? "..." : "", why));
}

/// The integer that the whole text spells in decimal, if it is one of this signedness.
template <class T>
std::optional<T> parse(std::string_view text) {
  const bool plus = text.size() > 1 && text[0] == '+' && text[1] != '-';
  const char* const end = text.data() + text.size();
  T value{};
  const auto [stop, error] = std::from_chars(text.data() + (plus ? 1 : 0), end, value);
  if (stop != end || text.empty()) return std::nullopt;
  if (error != std::errc()) refuse(text, "is out of range for a 64-bit integer");
  return value;
}

/// The finite decimal number that the whole text spells, if it is one. Not every C++ library has
/// from_chars for these, and the program never leaves the C locale.
std::optional<double> decimal(std::string_view text) {
  if (text.empty() || text.find_first_not_of("0123456789+-.eE") != std::string_view::npos)
    return std::nullopt;
  const std::string terminated(text);
  char* stop = nullptr;
  const double value = std::strtod(terminated.c_str(), &stop);
  return *stop == '\0' && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

}  // namespace

Symbol parse_integer(std::string_view text) {
  const std::optional<Symbol> value = parse<Symbol>(text);
  if (!value) refuse(text, "is not an integer");
  return *value;
}

double parse_huge_count(std::string_view text) {
  const auto whole = [&](std::string_view part) {
    const std::optional<double> value = decimal(part);
    if (!value || *value < 0 || *value != std::floor(*value)) {
      refuse(text, "is not a whole number such as 1000, 1e6 or 2^20");
    }
    return *value;
  };
  const std::size_t caret = text.find('^');
  if (caret == std::string_view::npos) return whole(text);
  const double base = whole(text.substr(0, caret));
  const double power = std::pow(base, whole(text.substr(caret + 1)));
  if (!std::isfinite(power)) refuse(text, "is too large");
  return power;
}

std::uint64_t parse_count(std::string_view text) {
  if (const std::optional<std::uint64_t> value = parse<std::uint64_t>(text)) return *value;
  const double value = parse_huge_count(text);
  if (value > 0x1p53) refuse(text, "is too large");
  return static_cast<std::uint64_t>(value);
}

double parse_real(std::string_view text) {
  const std::optional<double> value = decimal(text);
  if (!value) refuse(text, "is not a number");
  return *value;
}

}  // namespace lmsr::input
