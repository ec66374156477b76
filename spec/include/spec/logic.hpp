// Truth values and bounded quantifiers. A truth value is `bool` when a definition is run, and a
// formula when Z3 solves it. Definitions therefore combine truth values and never branch on one.
#pragma once

#include <cstddef>
#include <utility>

namespace lmsr::spec {

using Int = std::ptrdiff_t;

/// What comparing two characters of type C gives.
template <class C>
using Truth = decltype(std::declval<C>() < std::declval<C>());

/// Whether a truth value is known to be false. It only serves to end a loop early.
inline bool is_false(bool truth) { return !truth; }

template <class T>
T implies(const T& premise, const T& consequence) {
  return !premise || consequence;
}

template <class T>
T iff(const T& a, const T& b) {
  return implies(a, b) && implies(b, a);
}

/// holds(i) for every i in [from, to).
template <class F>
auto all(Int from, Int to, const F& holds) {
  decltype(holds(from)) truth = true;
  for (Int i = from; i < to && !is_false(truth); ++i) truth = truth && holds(i);
  return truth;
}

/// holds(i) for some i in [from, to).
template <class F>
auto any(Int from, Int to, const F& holds) {
  return !all(from, to, [&](Int i) { return !holds(i); });
}

/// k is the first index in [from, to) that holds; k = to says that none does.
template <class F>
auto is_first(Int k, Int from, Int to, const F& holds) {
  const auto none_before = [&] { return !any(from, k, holds); };
  return k == to ? none_before() : holds(k) && none_before();
}

/// k is the last index below `to` that holds.
template <class F>
auto is_last(Int k, Int to, const F& holds) {
  return holds(k) && !any(k + 1, to, holds);
}

/// The first index in [from, to) that holds, or `to`. For plain truth values only.
template <class F>
Int first(Int from, Int to, const F& holds) {
  while (from < to && !holds(from)) ++from;
  return from;
}

/// i mod n, in [0, n).
inline Int mod(Int i, Int n) { return 0 <= i && i < n ? i : ((i % n) + n) % n; }

}  // namespace lmsr::spec
