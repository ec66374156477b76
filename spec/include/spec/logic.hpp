// The logic of the specification. Integers and truth values are `Int` and `bool` when a definition
// is run, and terms and formulas when Z3 solves it or the kernel proves it. Definitions therefore
// combine truth values and never branch on one.
#pragma once

#include <cstddef>
#include <functional>
#include <utility>

namespace lmsr::spec {

using Int = std::ptrdiff_t;

/// What comparing two integers of type I gives.
template <class I>
using Truth = decltype(std::declval<I>() < std::declval<I>());

template <class I>
using Predicate = std::function<Truth<I>(I)>;

// The primitives, on plain values. verify/trusted/logic/term.hpp has each of them for terms.

inline Int choose(bool condition, Int then, Int otherwise) { return condition ? then : otherwise; }

/// i mod n, in [0, n). No statement may rely on its value for n <= 0.
inline Int mod(Int i, Int n) { return (0 <= i && i < n) || n <= 0 ? i : ((i % n) + n) % n; }

/// The first index in [from, to) that holds, or else the greater of `from` and `to`.
Int first(Int from, Int to, const auto& holds) {
  while (from < to && !holds(from)) ++from;
  return from;
}

/// then(k) for the first k in [from, to) that holds, and `otherwise` if none does.
bool at_first(Int from, Int to, const auto& holds, const auto& then, bool otherwise) {
  const Int k = first(from, to, holds);
  return k < to ? then(k) : otherwise;
}

/// What becomes of `value` under step(value, i), for each i in [from, to) in turn.
Int fold(Int from, Int to, Int value, const auto& step) {
  for (; from < to; ++from) value = step(value, from);
  return value;
}

/// The value of an integer on which a statement branches. A statement that calls this can be
/// checked up to a bound, but not proved.
inline Int known(Int i) { return i; }

// Everything else is written once.

auto implies(const auto& premise, const auto& consequence) { return !premise || consequence; }
auto iff(const auto& a, const auto& b) { return implies(a, b) && implies(b, a); }
auto within(auto i, auto from, auto to) { return from <= i && i < to; }
auto min(auto a, auto b) { return choose(b < a, b, a); }
auto max(auto a, auto b) { return choose(a < b, b, a); }
auto divides(auto d, auto i) { return mod(i, d) == 0; }

/// holds(i) for some i in [from, to).
auto any(auto from, auto to, const auto& holds) {
  return at_first(from, to, holds, [](auto) { return true; }, false);
}

/// holds(i) for every i in [from, to).
auto all(auto from, auto to, const auto& holds) {
  return !any(from, to, [&](auto i) { return !holds(i); });
}

/// How many indices in [from, to) hold.
auto count(auto from, auto to, const auto& holds) {
  return fold(from, to, 0, [&](auto sum, auto i) { return sum + choose(holds(i), 1, 0); });
}

/// The last index in [0, to) that holds, or else -1.
auto last(auto to, const auto& holds) {
  return to - 1 - first(0, to, [&](auto back) { return holds(to - 1 - back); });
}

/// k is the first index in [from, to) that holds; k = to says that none does.
auto is_first(auto k, auto from, auto to, const auto& holds) {
  return within(k, from, to + 1) && (k == to || holds(k)) && !any(from, k, holds);
}

/// k is the last index in [0, to) that holds.
auto is_last(auto k, auto to, const auto& holds) {
  return within(k, 0, to) && holds(k) && !any(k + 1, to, holds);
}

/// k is the first index in [0, to) that holds; k = -1 says that none does.
auto finds_first(auto k, auto to, const auto& holds) {
  return within(k, -1, max(to, 0)) && implies(0 <= k, holds(k)) &&
         !any(0, choose(0 <= k, k, to), holds);
}

/// Whether k is the last index in [0, to) that holds, or -1 if none does.
auto finds_last(auto k, auto to, const auto& holds) {
  return within(k, -1, max(to, 0)) && implies(0 <= k, holds(k)) && !any(k + 1, to, holds);
}

/// floor(n / 2^times).
auto halved(auto n, auto times) {
  return fold(0, times, n, [](auto value, auto) { return value / 2; });
}

/// floor(log2 n), for n >= 1.
auto floor_log2(auto n) {
  return first(0, n, [&](auto k) { return halved(n, k + 1) == 0; });
}

}  // namespace lmsr::spec
