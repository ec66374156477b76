// The ways in which programs differ without being wrong.
#pragma once

#include "check/cases.hpp"
#include "check/program.hpp"

namespace lmsr::detail {

/// The options with their defaults filled in. Throws std::invalid_argument for senseless ones.
CheckOptions validated(CheckOptions options,
                       std::size_t longest_exhaustive = max_exhaustive_length);

struct Unframed {
  std::vector<Case> cases;
  /// What does not fit the options, if there are no cases.
  std::string misfit;
};

/// The cases of an input that `framed` could have made under these options, with any line ends.
Unframed unframed(std::string_view input, const CheckOptions& options);

/// Why a wrong answer was given, if it is right for a string of UTF-16 units. Otherwise empty.
std::string utf16_hint(const Case& asked, const std::string& answer, const CheckOptions& options);

/// The fewest flags under which the program passes these cases, on which it had the failures, and
/// some longer ones.
std::optional<std::string> explaining_flags(Program& program, const CheckOptions& options,
                                            std::span<const Case> cases,
                                            std::span<const Failure> failures);

}  // namespace lmsr::detail
