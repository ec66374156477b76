// An ordering of n characters says which are equal and which is smaller. It is written as a string
// that uses each of the ranks 0, 1, ..., k - 1, for some k.
#pragma once

#include <algorithm>
#include <utility>

#include "lmsr/word.hpp"
#include "utility/function_ref.hpp"

namespace lmsr::detail {

/// Visits, in ascending order, the orderings of this length that have this many ranks and start
/// with the prefix.
inline void for_each_ordering(Word& prefix, std::size_t length, Symbol ranks,
                              FunctionRef<void(const Word&)> visit) {
  std::size_t unused = 0;
  for (Symbol rank = 0; rank < ranks; ++rank)
    unused += std::ranges::count(prefix, rank) == 0 ? 1U : 0U;
  if (prefix.size() + unused > length) return;
  if (prefix.size() == length) return visit(prefix);
  for (Symbol rank = 0; rank < ranks; ++rank) {
    prefix.push_back(rank);
    for_each_ordering(prefix, length, ranks, visit);
    prefix.pop_back();
  }
}

/// Visits all orderings of this length, those with the fewest ranks first.
inline void for_each_ordering(std::size_t length, FunctionRef<void(const Word&)> visit) {
  Word prefix;
  for (Symbol ranks = 1; std::cmp_less_equal(ranks, length); ++ranks)
    for_each_ordering(prefix, length, ranks, visit);
}

}  // namespace lmsr::detail
