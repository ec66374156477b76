#pragma once

#include "spec/rotation.hpp"
#include "spec/world.hpp"

namespace lmsr::test {

/// The exclusion rule for occurrences with a character between them.
template <class I>
struct ExclusionTooWide {
  spec::World<I>& w;
  I n;
  spec::Sequence<I> s = w.string("s", n);
  I j = w.number("j", 0, n);
  I b = w.number("B", 1, n + 1);
  I i = w.number("i", 0, j);
  spec::Truth<I> is_near = w.assume("j <= i + B + 1", j <= i + b + 1);
  spec::Truth<I> occurs =
      w.assume("s[i..i+B) = s[j..j+B)", equal(substring(s, i, b), substring(s, j, b)));
  spec::Truth<I> is_excluded = w.conclude(!is_lmsr(s, j));
};

}  // namespace lmsr::test
