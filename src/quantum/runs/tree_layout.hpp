#pragma once

#include <span>
#include <vector>

#include "lmsr/applications.hpp"
#include "quantum/algorithms/paper/tree.hpp"

namespace lmsr::detail {

/// A tree split into its public shape and the leaves' values, which go behind the oracle.
struct TreeLayout {
  std::vector<quantum::TreeLevel> levels;
  Word leaves;
};

/// Throws std::length_error for a tree that is too deep or too large to simulate.
TreeLayout lay_out(const Tree& tree, std::span<const Level> levels);

}  // namespace lmsr::detail
