// Which cases a check runs, shortest first.
// With `few`, there are about a thousand in all, for when each needs a process or many repeats.
#pragma once

#include <functional>

#include "check/cases.hpp"

namespace lmsr::detail {

/// Cases that run together, in one process. They are made only when asked for, since some are long.
struct Group {
  /// Whether all the cases are of one family, so that their time says something about that family.
  bool timed = false;
  std::function<std::vector<Case>()> cases;
};

/// Every short string over a few letters.
std::vector<Group> short_groups(const CheckOptions& options, bool few);
/// Every ordering, with ties, of up to so many characters. For a key they are one group.
std::vector<Group> ordering_groups(const CheckOptions& options, std::size_t longest);
/// Strings whose best rotation agrees for a long way with that of their image under the symmetry.
std::vector<Case> strand_cases(const CheckOptions& options);
/// The cases of the hard families, up to the greatest length.
std::vector<Group> long_groups(const CheckOptions& options, bool few);

}  // namespace lmsr::detail
