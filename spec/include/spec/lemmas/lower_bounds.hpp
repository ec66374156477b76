// The witnesses of the lower bounds (Section 6, Appendix F), on strings of 0 and 1.
#pragma once

#include <bit>

#include "spec/rotation.hpp"
#include "spec/world.hpp"

namespace lmsr::spec {

template <class C>
Truth<C> is_binary(String<C> x) {
  return all(0, x.size(), [&](Int i) { return x[i] == C(0) || x[i] == C(1); });
}

/// x^S: x with the positions in S flipped.
template <class C, class F>
std::vector<C> flipped(String<C> x, const F& in_set) {
  std::vector<C> characters;
  for (Int i = 0; i < x.size(); ++i) characters.push_back(in_set(i) ? C(1) - x[i] : x[i]);
  return characters;
}

/// x with 1 0^zeros written over it from `start`, around the end.
template <class C>
std::vector<C> with_zero_run(String<C> x, Int start, Int zeros) {
  std::vector<C> characters;
  for (Int i = 0; i < x.size(); ++i) {
    const Int past = mod(i - start, x.size());
    characters.push_back(past > zeros ? x[i] : C(past == 0 ? 1 : 0));
  }
  return characters;
}

/// Lemma 6.3, repaired (E8). Group g of floor((floor(n/B) - 1)/4) disjoint groups covers 4B
/// positions from k + (4g + 1)B. A run 1 0^2B at any of its first three moves LMSR to the run, and
/// one of the three changes the parity. It takes three because n - 1 and 0 may both be even.
template <class C>
void sensitive_blocks(World<C>& w, Int n) {
  const auto x = w.string("x", n);
  w.assume("x is binary", is_binary(x));
  // n different substrings need at least log2 n bits each, so there are no groups below n = 25.
  const auto fewest_bits = static_cast<Int>(std::bit_width(static_cast<std::size_t>(n - 1)));
  for (const Int b : w.each("B", std::max<Int>(fewest_bits, 2), n / 5 + 1)) {
    w.assume("C(x) <= B", has_distinct_substrings(x, b));
    for (const Int start : w.each("start", 0, n)) {
      w.conclude(is_lmsr(w.keep(with_zero_run(x, start, 2 * b)), mod(start + 1, n)));
    }
  }
}

/// Lemma 6.6: flipping any one odd position of 1^n makes LMSR odd.
template <class C>
void worst_case_string(World<C>& w, Int n) {
  const auto x = w.string("x", n);
  w.assume("x = 1^n", all(0, n, [&](Int i) { return x[i] == C(1); }));
  w.conclude(!has_odd_lmsr(x));
  for (const Int i : w.each("i", 1, n / 2 + 1)) {
    w.conclude(has_odd_lmsr(w.keep(flipped(x, [&](Int j) { return j == 2 * i - 1; }))));
  }
}

/// Appendix F: x has a 0 exactly if its least rotation starts with one.
template <class C>
void search_reduces_to_lmsr(World<C>& w, Int n) {
  const auto x = w.string("x", n);
  w.assume("x is binary", is_binary(x));
  for (const Int k : w.each("k", 0, n)) {
    w.assume("k = LMSR(x)", is_lmsr(x, k));
    w.conclude(iff(x[k] == C(0), any(0, n, [&](Int i) { return x[i] == C(0); })));
  }
}

}  // namespace lmsr::spec
