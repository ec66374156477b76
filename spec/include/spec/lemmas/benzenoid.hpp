// The canonical boundary-edges code (Section 7.1).
#pragma once

#include "spec/rotation.hpp"
#include "spec/world.hpp"

namespace lmsr::spec {

/// A string is the canonical code from one start and direction exactly if it is from every other,
/// and no second string is.
template <class C>
void canonical_code_is_invariant(World<C>& w, Int n) {
  const auto code = w.string("code", n);
  const auto t = w.string("t", n);
  const auto mirror = w.keep(reversed(code));
  w.assume("t is the canonical code", is_canonical_code(code, t));
  for (const Int k : w.each("k", 0, n)) {
    for (const auto walk : {rotation(code, k), rotation(mirror, k)}) {
      w.conclude(is_canonical_code(walk, t) &&
                 implies(is_canonical_code(code, walk), equal(walk, t)));
    }
  }
}

}  // namespace lmsr::spec
