// The witnesses of the lower bounds (Section 6, Appendix F), on strings of 0 and 1.
#pragma once

#include "spec/rotation.hpp"
#include "spec/world.hpp"

namespace lmsr::spec {

auto is_binary(const auto& x) {
  return all(0, x.size(), [&](auto i) { return x[i] == 0 || x[i] == 1; });
}

/// x^S: x with the positions in S flipped.
auto flipped(const auto& x, const auto& in_set) {
  return String{x.size(), [=](auto i) { return choose(in_set(i), 1 - x[i], x[i]); }};
}

/// x with 1 0^zeros written over it from `start`, around the end.
auto with_zero_run(const auto& x, auto start, auto zeros) {
  return String{x.size(), [=](auto i) {
                  const auto past = mod(i - start, x.size());
                  return choose(past > zeros, x[i], choose(past == 0, 1, 0));
                }};
}

/// Lemma 6.3, repaired (E8): a run 1 0^2B moves LMSR to its zeros, wherever it is written.
template <class I>
void sensitive_blocks(World<I>& w, I n) {
  const auto x = w.string("x", n);
  w.assume("x is binary", is_binary(x));
  for (const I b : w.each("B", 2, n / 5 + 1)) {
    w.assume("C(x) <= B", has_distinct_substrings(x, b));
    for (const I start : w.each("start", 0, n)) {
      w.conclude(is_lmsr(with_zero_run(x, start, 2 * b), mod(start + 1, n)));
    }
  }
}

/// Lemma 6.3's count: each of floor(n/4B - 1/4) groups has a run that changes the parity of LMSR.
/// All runs lie in one turn from LMSR(x), and each ends before the next group's starts.
template <class I>
void sensitive_blocks_are_many(World<I>& w, I n) {
  const auto x = w.string("x", n);
  w.assume("x is binary", is_binary(x));
  for (const I b : w.each("B", 2, n / 5 + 1)) {
    w.assume("C(x) <= B", has_distinct_substrings(x, b));
    for (const I k : w.each("k", 0, n)) {
      w.assume("k = LMSR(x)", is_lmsr(x, k));
      const auto changes_parity = [&](I start) { return mod(mod(start + 1, n), 2) != mod(k, 2); };
      // It takes up to three tries, because n - 1 and 0 may both be even.
      const auto run = [&](I group) { return first(group, group + 3, changes_parity); };
      for (const I g : w.each("g", 0, (n - b) / (4 * b))) {
        const I group = k + b + g * (4 * b);
        const I start = run(group);
        w.conclude(k <= start && start + 2 * b < min(run(group + 4 * b), k + n));
        w.conclude(changes_parity(start) &&
                   is_lmsr(with_zero_run(x, mod(start, n), 2 * b), mod(start + 1, n)));
      }
    }
  }
}

/// Lemma 6.6: flipping any one odd position of 1^n makes LMSR odd.
template <class I>
void worst_case_string(World<I>& w, I n) {
  const auto x = w.string("x", n);
  w.assume("x = 1^n", all(0, n, [&](I i) { return x[i] == 1; }));
  w.conclude(!has_odd_lmsr(x));
  for (const I i : w.each("i", 1, n / 2 + 1)) {
    w.conclude(has_odd_lmsr(flipped(x, [&](I j) { return j == 2 * i - 1; })));
  }
}

/// Appendix F: x has a 0 exactly if its least rotation starts with one.
template <class I>
void search_reduces_to_lmsr(World<I>& w, I n) {
  const auto x = w.string("x", n);
  w.assume("x is binary", is_binary(x));
  for (const I k : w.each("k", 0, n)) {
    w.assume("k = LMSR(x)", is_lmsr(x, k));
    w.conclude(iff(x[k] == 0, any(0, n, [&](I i) { return x[i] == 0; })));
  }
}

}  // namespace lmsr::spec
