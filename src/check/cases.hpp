// One input of a problem.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "check/families.hpp"
#include "lmsr/check.hpp"

namespace lmsr::detail {

struct Case {
  Word text;
  /// The pattern, which only Problem::match has.
  Word pattern;
  std::string_view family;

  /// The text, and for Problem::match a tab and the pattern.
  [[nodiscard]] std::string line(const CheckOptions& options) const;
  /// The same case in the alphabet's first letters, if it has enough of them.
  [[nodiscard]] Case respelt(Alphabet alphabet) const;
};

/// The family of the exhaustive cases, which need no shrinking.
inline constexpr std::string_view every_short_string = "short";
/// The family name of the cases that a user gave or saved. Such cases are never shrunk.
inline constexpr std::string_view saved_cases = "saved";

/// A member of a family as a case. Its best rotation is placed, in the options' order.
Case family_case(const Family& family, std::size_t n, Placement placement, std::size_t variant,
                 const CheckOptions& options, Random& random);

/// Turns a string into a case of the problem. For a match, `variant` chooses the pattern.
Case case_from(Word text, std::string_view family, Problem problem, std::size_t variant,
               Choices& choices);

/// Whether the problem takes this input.
bool is_admissible(const Case& candidate, const CheckOptions& options);

}  // namespace lmsr::detail
