#include "quantum/runs/tree_layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <stdexcept>

#include "lmsr/quantum.hpp"

namespace lmsr::detail {
namespace {

struct Children {
  std::size_t first = 0;
  /// Zero for a leaf above the last level, which is its own one child.
  std::size_t count = 0;
};

/// Describes one row of nodes, and replaces it by the next.
quantum::TreeLevel descend(std::vector<const Tree*>& row, const Level& level) {
  auto nodes = std::make_shared<std::vector<Children>>();
  std::vector<const Tree*> next;
  for (const Tree* node : row) {
    nodes->push_back({.first = next.size(), .count = node->children.size()});
    if (node->children.empty()) next.push_back(node);
    for (const Tree& child : node->children) next.push_back(&child);
  }
  row = std::move(next);
  return {.less = level.less(),
          .accepts = level.sought(),
          .negated = level.negated(),
          .width = std::ranges::max(*nodes, {}, &Children::count).count,
          .child =
              [nodes](Index node, Index k) {
                const auto [first, count] = (*nodes)[node.count()];
                return Index(first + std::min(k.count(), count - 1));
              },
          .passes_through = [nodes](Index node) { return (*nodes)[node.count()].count == 0; }};
}

}  // namespace

TreeLayout lay_out(const Tree& tree, std::span<const Level> levels) {
  if (levels.empty()) throw std::invalid_argument("a tree needs at least one level");
  TreeLayout layout;
  std::vector<const Tree*> row{&tree};
  double padded_nodes = 0;
  while (std::ranges::any_of(row, [](const Tree* node) { return !node->children.empty(); })) {
    if (layout.levels.size() == lmsr::quantum::max_tree_depth) {
      throw std::length_error(fmt::format("a simulated tree may be at most {} levels deep",
                                          lmsr::quantum::max_tree_depth));
    }
    const auto parents = static_cast<double>(row.size());
    layout.levels.push_back(descend(row, levels[layout.levels.size() % levels.size()]));
    padded_nodes += parents * layout.levels.back().width.real();
    if (padded_nodes > lmsr::quantum::max_length) {
      throw std::length_error(fmt::format(
          "a simulated tree may have at most {} nodes, with each node padded to its level's widest",
          lmsr::quantum::max_length));
    }
  }
  for (const Tree* leaf : row) layout.leaves.push_back(leaf->value);
  return layout;
}

}  // namespace lmsr::detail
