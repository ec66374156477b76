#include "quantum/algorithms/planning.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <set>

namespace lmsr::detail::quantum {
namespace {

/// The sizes that an alphabet is taken to have. They are few, because each must be costed.
constexpr std::array<Index, 6> alphabet_sizes{2, 4, 8, 16, 32, 64};

/// From some paid reads, and rounded down.
Index count_letters(const Text& s) {
  const Index reads = std::min(s.size(), alphabet_sizes.back());
  std::set<Character> letters;
  for (Index k = 0; k < reads; ++k) letters.insert(s[k * s.size() / reads]);
  return std::max<Index>(std::bit_floor(letters.size()), alphabet_sizes.front());
}

}  // namespace

Index for_its_alphabet(Machine& m, const Text& s, FunctionRef<Index(Index)> routine) {
  const Index letters = m.stage("alphabet size", [&] { return count_letters(s); });
  return m.depending_on(letters, alphabet_sizes, routine);
}

List<Index> play_all(Machine& m, Index count, FunctionRef<Index(Index)> play) {
  return m.failing_at_most(m.circuit([&] { play(0); }).error, [&] {
    List<Index> results;
    for (const Index i : m.rounds(count)) results.push_back(play(i));
    return results;
  });
}

}  // namespace lmsr::detail::quantum
