#include "quantum/algorithms/least_window.hpp"

#include "quantum/algorithms/base_case.hpp"
#include "quantum/algorithms/minimum.hpp"
#include "quantum/machine/subroutine.hpp"

namespace lmsr::detail::quantum {

Window least_window(Machine& m, const Input& s, Index length, double error) {
  // Blocks as wide as the length would be best, if reading a threshold were free.
  const Index width = ceil_div(9 * length, 16);
  // In the block of LMSR(s), no suffix beats the one there, so the best starts the least substring.
  // Elsewhere it may be short, and its end then only makes it greater.
  const ExactSubroutine best_in(m, [&](auto block) {
    return least_suffix(s.substring(block * width, width + length - 1), length);
  });
  const Index blocks = ceil_div(s.size(), width);
  const Comparator below = [&](Index j, double) {
    const Text threshold = best_in(j);
    return Oracle(blocks,
                  [&best_in, threshold](auto i) { return precedes(best_in(i), threshold); });
  };
  return m.stage(least_substring_stage(length), [&] {
    const Text best = best_in(minimum(m, blocks, below, error));
    return Window{.start = best.start_in(s), .text = best};
  });
}

}  // namespace lmsr::detail::quantum
