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
  const bool reads = x.size() <= longest_read_range ||
                     m.circuit(read).queries <= advantage * m.circuit(search).queries;
  return reads ? read() : search();
}

/// routine(letters), with an estimate of the alphabet's size. The paper takes that size as given.
Index for_its_alphabet(Machine& m, const Text& s, FunctionRef<Index(Index)> routine);

/// The results of play(0) to play(count - 1), of which only one needs to be right.
List<Index> play_all(Machine& m, Index count, FunctionRef<Index(Index)> play);

}  // namespace lmsr::detail::quantum
