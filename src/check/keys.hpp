// The checks of Problem::key. No key is right or wrong by itself, so the cases of one run are held
// against each other.
#pragma once

#include "check/cases.hpp"

namespace lmsr::detail {

/// For a key, each case is followed by strings that must get its key, and by near misses that must
/// not. The short cases have those among them already. Other problems keep their cases.
std::vector<Case> with_relatives(std::vector<Case> cases, const CheckOptions& options);

/// Two cases, by their positions, whose keys are at odds.
struct Clash {
  std::string_view kind;
  std::size_t earlier;
  std::size_t later;
};

/// The first of each kind.
std::vector<Clash> clashes_in(std::span<const Case> cases, std::span<const std::string> keys,
                              const CheckOptions& options);

}  // namespace lmsr::detail
