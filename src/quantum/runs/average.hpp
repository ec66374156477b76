// The mean cost of Algorithm 6 on uniformly random strings. docs/bounds.md derives it.
#pragma once

#include "lmsr/quantum.hpp"
#include "quantum/machine/profile.hpp"

namespace lmsr::detail {

/// The stages of the mean, which bound it together. The length is past the algorithm's base case.
std::vector<lmsr::quantum::Stage> mean_stages(const Profile& profile, double length, double letters,
                                              double error);

}  // namespace lmsr::detail
