// The names and results of the stages that a run reports.
#pragma once

#include <string>

#include "quantum/machine/index.hpp"

namespace lmsr::detail::quantum {

struct Pattern;
struct Sample;
struct Window;

std::string least_substring_stage(Index length);

std::string describe(const Pattern& pattern);
std::string describe(const Sample& sample);
std::string describe(const Window& window);

}  // namespace lmsr::detail::quantum
