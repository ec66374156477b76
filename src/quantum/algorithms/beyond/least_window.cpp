#include "quantum/algorithms/beyond/least_window.hpp"

#include <algorithm>

#include "quantum/algorithms/base_case.hpp"
#include "quantum/algorithms/paper/minimum.hpp"
#include "quantum/algorithms/planning.hpp"
#include "quantum/machine/subroutine.hpp"

namespace lmsr::detail::quantum {

Window least_window(Machine& m, const Input& s, Index length, double error) {
  const Index blocks = blocks_for(s.size(), length);
  const Index width = ceil_div(s.size(), blocks);
  // In the block of LMSR(s), no suffix beats the one there, so the best starts the least substring.
  // Elsewhere it may be short, and its end then only makes it greater.
  const ExactSubroutine best_in(m, [&](auto block) {
    return least_suffix(s.substring(block * width, width + length - 1), length);
  });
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

Found rival_of(Machine& m, const Input& s, Index start, Index length, double error) {
  const Index n = s.size();
  if (n == 1) return std::nullopt;
  const Text u = s.substring(start, length).memorized();
  const Index width = std::min(length, n - 1);
  // With a letter more, a substring that equals u precedes it too.
  const auto best_from = [&](auto from) {
    return least_suffix(s.substring(from, width + length), length + 1);
  };
  // The blocks follow `start`. The last one is moved back, so that it ends before meeting it again.
  const Text last = best_from(start + n - width);
  if (m.shortcut(precedes(last, u))) return Found(last.start_in(s));
  const Oracle holds_one(ceil_div(n - 1, width) - 1,
                         [&](auto i) { return precedes(best_from(i * width + (start + 1)), u); });
  const Found block = m.search(holds_one, error);
  if (!block.has_value()) return m.nothing();
  return Found(best_from(*block * width + (start + 1)).start_in(s));
}

}  // namespace lmsr::detail::quantum
