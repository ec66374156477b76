// Suggestions for a mistyped name.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lmsr::cli {

/// The names, with those that contain the given one first, and then by the edits that lead to them.
std::vector<std::string> nearest_first(std::string_view given, std::vector<std::string> names);

/// " Did you mean NAME?", or nothing if no name is near.
std::string did_you_mean(std::string_view given, std::vector<std::string> names);

}  // namespace lmsr::cli
