// Deterministic sampling (Section 4.2).
#pragma once

#include "quantum/algorithms/stages.hpp"
#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

struct Sample {
  Index delta = 0;
  /// The number of checkpoints, and the paper's i_k and c_k.
  Index size = 0;
  List<Index> indices;
  List<Character> characters;
};

/// Algorithm 4 with erratum E3 repaired. At a fixed error, its worst case is
/// O(sqrt(n) log^1.5 n log log n).
Sample deterministic_sample(Machine& m, const Text& s, double error);

/// Eq. (3): the offsets below floor(n/2) that contradict no checkpoint.
Oracle survivors(Machine& m, const Text& s, const Sample& sample);

}  // namespace lmsr::detail::quantum
