#pragma once

#include <functional>
#include <string>

#include "lmsr/applications.hpp"

namespace lmsr::input {

inline constexpr std::size_t max_json_depth = 1000;

struct ParsedTree {
  Tree tree;
  /// Every leaf is `true` or `false`, so it is an AND-OR tree. They are held as 1 and 0.
  bool boolean = true;
};

/// Passes on each tree in the text: nested arrays with integers or truth values as leaves.
/// Throws Error, which names the place, for anything else.
void parse_trees(const std::string& text, const std::function<void(const ParsedTree&)>& use);

}  // namespace lmsr::input
