#pragma once

#include <hwy/targets.h>

#include <vector>

namespace lmsr::fuzz {

/// Calls check(name) with each instruction set of this machine in force.
void on_each_target(const auto& check) {
  static const std::vector<std::int64_t> targets = hwy::SupportedAndGeneratedTargets();
  for (const std::int64_t target : targets) {
    hwy::SetSupportedTargetsForTest(target);
    check(hwy::TargetName(target));
  }
  hwy::SetSupportedTargetsForTest(0);
}

}  // namespace lmsr::fuzz
