// The canonical boundary-edges code (Section 7.1).
#pragma once

#include "spec/rotation.hpp"
#include "spec/world.hpp"

namespace lmsr::spec {

/// Some walk around the boundary gives the canonical code.
template <class I>
struct CanonicalCodeExists {
  World<I>& w;
  I n;
  Sequence<I> code = w.string("code", n);
  Truth<I> exists = w.conclude(any(0, n, [this](I k) {
    return is_canonical_code(code, rotation(code, k)) ||
           is_canonical_code(code, rotation(reversed(code), k));
  }));
};

/// A string is the canonical code from one start and direction exactly if it is from every other,
/// and no second string is.
template <class I>
struct CanonicalCodeIsInvariant {
  World<I>& w;
  I n;
  [[nodiscard]] Truth<I> agrees(const auto& walk) const {
    return is_canonical_code(walk, t) && implies(is_canonical_code(code, walk), equal(walk, t));
  }

  Sequence<I> code = w.string("code", n);
  Sequence<I> t = w.string("t", n);
  Truth<I> is_canonical = w.assume("t is the canonical code", is_canonical_code(code, t));
  I k = w.number("k", 0, n);
  Truth<I> forwards = w.conclude(agrees(rotation(code, k)));
  Truth<I> backwards = w.conclude(agrees(rotation(reversed(code), k)));
};

}  // namespace lmsr::spec
