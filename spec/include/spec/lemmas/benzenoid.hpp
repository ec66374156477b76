// The canonical boundary-edges code (Section 7.1).
#pragma once

#include "spec/rotation.hpp"
#include "spec/world.hpp"

namespace lmsr::spec {

/// Some walk around the boundary gives the canonical code.
template <class I>
void canonical_code_exists(World<I>& w, I n) {
  const auto code = w.string("code", n);
  w.conclude(any(0, n, [&](I k) {
    return is_canonical_code(code, rotation(code, k)) ||
           is_canonical_code(code, rotation(reversed(code), k));
  }));
}

/// A string is the canonical code from one start and direction exactly if it is from every other,
/// and no second string is.
template <class I>
void canonical_code_is_invariant(World<I>& w, I n) {
  const auto code = w.string("code", n);
  const auto t = w.string("t", n);
  const auto agrees = [&](const auto& walk) {
    return is_canonical_code(walk, t) && implies(is_canonical_code(code, walk), equal(walk, t));
  };
  w.assume("t is the canonical code", is_canonical_code(code, t));
  for (const I k : w.each("k", 0, n)) {
    w.conclude(agrees(rotation(code, k)));
    w.conclude(agrees(rotation(reversed(code), k)));
  }
}

}  // namespace lmsr::spec
