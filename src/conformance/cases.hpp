// Which cases a check runs, shortest first.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "conformance/families.hpp"
#include "lmsr/check.hpp"

namespace lmsr::detail {

struct Case {
  Word text;
  /// For Problem::match.
  Word pattern;
  std::string_view family;

  /// The text, and for Problem::match a tab and the pattern.
  [[nodiscard]] std::string line(const CheckOptions& options) const;
  /// The same case in the alphabet's first letters. There must be enough of them.
  [[nodiscard]] Case respelt(Alphabet alphabet) const;
};

/// The family of the exhaustive cases, which need no shrinking.
inline constexpr std::string_view every_short_string = "short";

/// Cases that run together, in one process. They are made only when asked for, since some are long.
struct Group {
  /// All the cases are of one family, so that their time says something about it.
  bool timed = false;
  std::function<std::vector<Case>()> cases;
};

/// With `few`, there are about a thousand cases, for when each needs a process or many repeats.
std::vector<Group> case_groups(const CheckOptions& options, bool few);

/// A member of a family as a case. Its best rotation is placed, in the options' order.
Case family_case(const Family& family, std::size_t n, Placement placement, std::size_t variant,
                 const CheckOptions& options, Random& random);

/// Turns a string into a case of the problem. For a match, `variant` chooses the pattern.
Case case_from(Word text, std::string_view family, Problem problem, std::size_t variant,
               Choices& choices);

/// Whether the problem takes this input.
bool is_admissible(const Case& candidate, const CheckOptions& options);

}  // namespace lmsr::detail
