// The matches of a pattern that start in one block (Appendix D.2, with errata E6 and E7 repaired).
// At a fixed error, a search for a pattern of length m has a worst case of O(sqrt(m log m)).
#pragma once

#include "quantum/algorithms/paper/sampling.hpp"

namespace lmsr::detail::quantum {

struct Pattern {
  Text text;
  Sample sample;
  /// The period, if the sample leaves two survivors. The rules for one cover all other patterns.
  Found period;
};

/// Samples the pattern and finds its period.
Pattern prepare(Machine& m, const Text& pattern, double error);

/// The starts [from, to). It is searched as `width` >= to - from starts, so that every block has
/// the same circuit.
struct Block {
  Index from;
  Index to;
  Index width;
};

/// Block i of the starts [0, starts).
Block block_number(Index i, Index width, Index starts);

/// Eq. (6) and (11): h_i, the leftmost match of the pattern in a block. The block's width must be
/// at most max(1, floor(m/2)).
Found leftmost_match(Machine& m, const Text& text, const Pattern& p, const Block& block,
                     double error);

}  // namespace lmsr::detail::quantum
