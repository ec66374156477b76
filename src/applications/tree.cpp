#include <algorithm>
#include <stdexcept>

#include "lmsr/applications.hpp"

namespace lmsr {
namespace {

Tree grid_below(std::span<const std::size_t> widths, std::vector<std::size_t>& path,
                const std::function<Symbol(std::span<const std::size_t>)>& leaf) {
  if (widths.empty()) return {.value = leaf(path), .children = {}};
  if (widths.front() == 0)
    throw std::invalid_argument("a level of a tree needs at least one child");
  Tree node;
  node.children.reserve(widths.front());
  for (path.push_back(0); path.back() < widths.front(); ++path.back()) {
    node.children.push_back(grid_below(widths.subspan(1), path, leaf));
  }
  path.pop_back();
  return node;
}

Symbol value_at(const Tree& node, std::span<const Level> levels, std::size_t depth) {
  if (node.children.empty()) return node.value;
  const Level& level = levels[depth % levels.size()];
  const auto value = [&](const Tree& child) { return value_at(child, levels, depth + 1); };
  if (level.sought()) {
    return std::ranges::any_of(node.children, level.sought(), value) != level.negated() ? 1 : 0;
  }
  Symbol least = value(node.children.front());
  for (const Tree& child : std::span(node.children).subspan(1)) {
    least = std::min(least, value(child), level.less());
  }
  return least;
}

}  // namespace

Tree Tree::grid(std::span<const std::size_t> widths,
                const std::function<Symbol(std::span<const std::size_t>)>& leaf) {
  std::vector<std::size_t> path;
  return grid_below(widths, path, leaf);
}

Level Level::minimum(Less less) {
  Level level;
  level.less_ = std::move(less);
  return level;
}

Level Level::maximum() { return minimum(std::greater<>()); }

Level Level::any(Test test) {
  Level level;
  level.sought_ = std::move(test);
  return level;
}

Level Level::all(Test test) {
  Level level = any(std::not_fn(std::move(test)));
  level.negated_ = true;
  return level;
}

Symbol evaluate(const Tree& tree, std::span<const Level> levels) {
  if (levels.empty()) throw std::invalid_argument("a tree needs at least one level");
  return value_at(tree, levels, 0);
}

}  // namespace lmsr
