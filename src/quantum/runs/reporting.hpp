// What runs and costs share: checking their options, and reporting their stages.
#pragma once

#include <fmt/format.h>

#include <stdexcept>
#include <vector>

#include "lmsr/quantum.hpp"
#include "quantum/machine/machine.hpp"
#include "quantum/profiles/profiles.hpp"

namespace lmsr::detail {

/// Reading at a loss spares a search around it all voting, so it pays only in a routine that
/// `may_nest`.
inline Profile profile_of(lmsr::quantum::Profile name, bool search_always, bool may_nest = true) {
  Profile profile = name == lmsr::quantum::Profile::tuned ? tuned_profile() : paper_profile();
  if (!may_nest) profile.reading_advantage = std::min(profile.reading_advantage, 1.0);
  if (search_always) {
    profile.reading_advantage = 0;
    profile.reads_whole_input = false;
  }
  return profile;
}

/// The error that the algorithms are asked for, which is never above 1/3.
inline double checked_error(double error) {
  if (!(error >= lmsr::quantum::min_error && error < 0.5)) {
    throw std::invalid_argument(fmt::format("the error must be at least {} and below 0.5, not {}",
                                            lmsr::quantum::min_error, error));
  }
  return std::min(error, bounded_error);
}

inline std::vector<lmsr::quantum::Stage> stages_of(const Machine& m) {
  std::vector<lmsr::quantum::Stage> stages;
  for (const StageRecord& stage : m.stages()) {
    stages.push_back({stage.name, stage.depth, stage.queries, stage.result});
  }
  return stages;
}

}  // namespace lmsr::detail
