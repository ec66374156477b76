#include "quantum/algorithms/planning.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <set>

#include "quantum/plans/minimum_plan.hpp"

namespace lmsr::detail::quantum {
namespace {

/// The sizes that an alphabet is taken to have. They are few, because each must be costed.
constexpr std::array<Index, 6> alphabet_sizes{2, 4, 8, 16, 32, 64};

Index count_letters(const Text& s) {
  const Index reads = std::min(s.size(), alphabet_reads);
  std::set<Character> letters;
  for (Index k = 0; k < reads; ++k) letters.insert(s[k * s.size() / reads]);
  return alphabet_estimate(letters.size());
}

}  // namespace

Index alphabet_estimate(std::size_t distinct) {
  return std::max<Index>(std::bit_floor(distinct), alphabet_sizes.front());
}

Index for_its_alphabet(Machine& m, const Text& s, FunctionRef<Index(Index)> routine) {
  const Index letters = m.stage("alphabet size", [&] { return count_letters(s); });
  return m.depending_on(letters, alphabet_sizes, routine);
}

// Blocks as wide as the length would be best, if no pass had to be checked.
Index blocks_for(Index n, Index length) {
  return Index::floor(planned_size(ceil_div(n, std::max<Index>(13 * length / 16, 1)).real()));
}

List<Index> play_all(Machine& m, Index count, FunctionRef<Index(Index)> play) {
  return m.failing_at_most(m.circuit([&] { play(0); }).error, [&] {
    List<Index> results;
    for (const Index i : m.rounds(count)) results.push_back(play(i));
    return results;
  });
}

}  // namespace lmsr::detail::quantum
