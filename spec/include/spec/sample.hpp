// Deterministic samples (Definition 4.1).
#pragma once

#include <functional>

#include "spec/strings.hpp"

namespace lmsr::spec {

template <class I>
struct Sample {
  I delta;
  /// Whether a predicate holds of every checkpoint i_k.
  std::function<Truth<I>(const Predicate<I>&)> everywhere = [](const auto&) { return true; };

  /// This sample with one more checkpoint, and with `kept` as its offset.
  [[nodiscard]] Sample with(I checkpoint, I kept) const {
    return {kept, [=, before = everywhere](const Predicate<I>& holds) {
              return before(holds) && holds(checkpoint);
            }};
  }
};

/// The sample whose checkpoints are the first `size` of a sequence.
template <class I>
Sample<I> listed(I delta, const auto& checkpoints, I size) {
  return {delta, [=](const Predicate<I>& holds) {
            return all(0, size, [&](I k) { return holds(checkpoints[k]); });
          }};
}

/// The sample that has the checkpoint delta + i for each i below n that is `present`.
template <class I>
Sample<I> chosen(I delta, const auto& present, I n) {
  return {delta, [=](const Predicate<I>& holds) {
            return all(0, n, [&](I i) { return implies(present(i), holds(delta + i)); });
          }};
}

/// How many offsets a sample chooses from: floor(n/2), and by convention one for n = 1 (E10).
auto sample_offsets(const auto& s) { return max(s.size() / 2, 1); }

/// The copy of s at offset j reaches index i.
auto covers(const auto& s, auto j, auto i) { return within(i, j, j + s.size()); }

/// Eq. (3): the copy of s at offset j contradicts no checkpoint.
auto survives(const auto& s, const auto& sample, auto j) {
  return sample.everywhere(
      [&](auto i) { return implies(covers(s, j, i), s[i - j] == s[i - sample.delta]); });
}

/// Whether the copy of s at offset j contradicts none of Algorithm 4's first `size` checkpoints
/// i_k, whose characters are c_k.
auto fits(const auto& s, const auto& i, const auto& c, auto size, auto j) {
  return !any(0, size, [&](auto k) { return s[i[k] - j] != c[k] && covers(s, j, i[k]); });
}

/// Definition 4.1, where d is the period of s.
auto is_sample(const auto& s, auto d, const auto& sample) {
  return within(sample.delta, 0, sample_offsets(s)) &&
         sample.everywhere([&](auto i) { return covers(s, sample.delta, i); }) &&
         all(0, sample_offsets(s),
             [&](auto j) { return divides(d, j - sample.delta) || !survives(s, sample, j); });
}

/// Theorem 4.2: the number of checkpoints that a sample of s needs at most.
auto enough_checkpoints(const auto& s) { return floor_log2(s.size()); }

/// Offset j of the text agrees with the pattern at every checkpoint.
auto passes(const auto& text, const auto& pattern, const auto& sample, auto j) {
  return sample.everywhere(
      [&](auto i) { return around(text, j + i - sample.delta) == pattern[i - sample.delta]; });
}

}  // namespace lmsr::spec
