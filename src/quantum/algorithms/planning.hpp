// What the algorithms use besides the Machine, to choose among routines and to bill them.
#pragma once

#include "quantum/machine/list.hpp"
#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// read() or search(), which have one answer. The tuned profile reads an exact oracle whole where
/// that is about as cheap as searching it.
auto cheaper_of(Machine& m, const Oracle& x, const auto& read, const auto& search) {
  const double advantage = m.profile().reading_advantage;
  if (advantage == 0 || m.shape(x).error > 0) return search();
  const bool reads = (advantage > 1 && x.size() <= longest_read_range) ||
                     m.circuit(read).queries <= advantage * m.circuit(search).queries;
  return reads ? read() : search();
}

/// The alphabet's size is estimated from so many evenly spaced letters, by how many of them differ.
inline constexpr Index alphabet_reads = 64;
Index alphabet_estimate(std::size_t distinct);

/// routine(letters), with an estimate of the alphabet's size. The paper takes that size as given.
Index for_its_alphabet(Machine& m, const Text& s, FunctionRef<Index(Index)> routine);

/// Into how many blocks n starts are best cut, to seek their least substring of this length. It is
/// at least 1.
Index blocks_for(Index n, Index length);

/// The results of play(0) to play(count - 1), of which only one needs to be right.
List<Index> play_all(Machine& m, Index count, FunctionRef<Index(Index)> play);

}  // namespace lmsr::detail::quantum
