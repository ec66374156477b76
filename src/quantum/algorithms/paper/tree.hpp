// Nested searches and minimum findings (Appendix B).
#pragma once

#include <functional>
#include <vector>

#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// One level of a tree, with its shape. The shape is public; only the leaves' values cost queries.
struct TreeLevel {
  /// A minimum finding has `less`. A search has `accepts`, and yields 1 if some child is accepted
  /// or, with `negated`, if none is.
  std::function<bool(Character, Character)> less;
  std::function<bool(Character)> accepts;
  bool negated = false;

  /// The most children of any node. Nodes with fewer repeat their last, so all share one circuit.
  Index width;
  /// Child k of a node, as a node of the next level or, on the last level, as a leaf.
  std::function<Index(Index node, Index k)> child;
  /// Whether a node is a leaf that only hands its one child's value up. Absent if none is.
  std::function<bool(Index node)> passes_through;
};

/// Lemma B.1: the root's value. For constant depth and l = log 1/error, the worst case is
/// O((sqrt(N) + l) l), where N is the product of the widths.
Character tree_value(Machine& m, const std::vector<TreeLevel>& levels, const Text& leaves,
                     double error);

}  // namespace lmsr::detail::quantum
