#include "quantum/algorithms/least_window.hpp"

#include <limits>

#include "quantum/algorithms/base_case.hpp"
#include "quantum/algorithms/minimum.hpp"
#include "quantum/algorithms/observer.hpp"
#include "quantum/machine/subroutine.hpp"

namespace lmsr::detail::quantum {

std::string describe(const Window& window) { return detail::describe(window.start); }

Window least_window(Machine& m, const Text& s, Index length, double error) {
  // Blocks as wide as the length would be best, if reading a threshold were free.
  const Index width = Index::ceil(length.real() * 9 / 16);
  // In the block of LMSR(s), no suffix beats the one there, so the best starts the least substring.
  // Elsewhere it may be short, and padding then only makes it greater.
  const Subroutine<Window> best_in(m, [&](Index block, double /*error*/) {
    std::vector<Character> read = s.substring(block * width, width + length - 1).read_all();
    if (read.empty()) return Window();
    const std::size_t offset = best_suffix(read);
    read.erase(read.begin(), read.begin() + static_cast<std::ptrdiff_t>(offset));
    read.resize(length.count(), std::numeric_limits<Character>::max());
    return Window{(block * width + offset) % s.size(), read};
  });
  const Index blocks = ceil_div(s.size(), width);
  const Comparator below = [&](Index j, double /*error*/) {
    return Oracle(blocks, [&, threshold = best_in(j, 0).characters](Index i) {
      return best_in(i, 0).characters < threshold;
    });
  };
  Window least = m.stage("least substring of length " + detail::describe(length),
                         [&] { return best_in(minimum(m, blocks, below, error), 0); });
  m.report(&Observer::least_substring, s, length, least.start);
  return least;
}

}  // namespace lmsr::detail::quantum
