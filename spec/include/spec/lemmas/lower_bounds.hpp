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
struct SensitiveBlocks {
  World<I>& w;
  I n;
  Sequence<I> x = w.string("x", n);
  Truth<I> binary = w.assume("x is binary", is_binary(x));
  I b = w.number("B", 2, n / 5 + 1);
  Truth<I> is_sensitive = w.assume("C(x) <= B", has_distinct_substrings(x, b));
  I start = w.number("start", 0, n);
  Truth<I> moves = w.conclude(is_lmsr(with_zero_run(x, start, 2 * b), mod(start + 1, n)));
};

/// A run that is written from `start` moves LMSR to another parity than that of k.
auto changes_parity(auto n, auto k, auto start) { return mod(mod(start + 1, n), 2) != mod(k, 2); }

/// The first such start from `group`. It takes up to three tries, as n - 1 and 0 may both be even.
auto run_start(auto n, auto k, auto group) {
  return first(group, group + 3, [&](auto start) { return changes_parity(n, k, start); });
}

/// Lemma 6.3's count: each of floor(n/4B - 1/4) groups has a run that changes the parity of LMSR.
/// All runs lie in one turn from LMSR(x), and each ends before the next group's starts.
template <class I>
struct SensitiveBlocksAreMany {
  World<I>& w;
  I n;
  Sequence<I> x = w.string("x", n);
  Truth<I> binary = w.assume("x is binary", is_binary(x));
  I b = w.number("B", 2, n / 5 + 1);
  Truth<I> is_sensitive = w.assume("C(x) <= B", has_distinct_substrings(x, b));
  I k = w.number("k", 0, n);
  Truth<I> is_answer = w.assume("k = LMSR(x)", is_lmsr(x, k));
  I g = w.number("g", 0, (n - b) / (4 * b));
  I group = k + b + g * (4 * b);
  I start = run_start(n, k, group);
  Truth<I> are_disjoint =
      w.conclude(k <= start && start + 2 * b < min(run_start(n, k, group + 4 * b), k + n));
  Truth<I> moves = w.conclude(changes_parity(n, k, start) &&
                              is_lmsr(with_zero_run(x, mod(start, n), 2 * b), mod(start + 1, n)));
};

/// Lemma 6.6: flipping any one odd position of 1^n makes LMSR odd.
template <class I>
struct WorstCaseString {
  World<I>& w;
  I n;
  Sequence<I> x = w.string("x", n);
  Truth<I> all_ones = w.assume("x = 1^n", all(0, n, [this](I j) { return x[j] == 1; }));
  Truth<I> is_even = w.conclude(!has_odd_lmsr(x));
  I i = w.number("i", 1, n / 2 + 1);
  Predicate<I> is_flipped = [this](I j) { return j == 2 * i - 1; };
  Truth<I> becomes_odd = w.conclude(has_odd_lmsr(flipped(x, is_flipped)));
};

/// Appendix F: x has a 0 exactly if its least rotation starts with one.
template <class I>
struct SearchReducesToLmsr {
  World<I>& w;
  I n;
  Sequence<I> x = w.string("x", n);
  Truth<I> binary = w.assume("x is binary", is_binary(x));
  I k = w.number("k", 0, n);
  Truth<I> is_answer = w.assume("k = LMSR(x)", is_lmsr(x, k));
  Truth<I> finds_a_zero = w.conclude(iff(x[k] == 0, any(0, n, [this](I i) { return x[i] == 0; })));
};

}  // namespace lmsr::spec
