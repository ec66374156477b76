// Deterministic samples (Definition 4.1).
#pragma once

#include <vector>

#include "spec/strings.hpp"

namespace lmsr::spec {

/// A checkpoint i_k. `present` lets one symbolic sample stand for every set of checkpoints.
template <class C>
struct Checkpoint {
  Int index = 0;
  Truth<C> present = true;
};

template <class C>
struct Sample {
  Int delta = 0;
  std::vector<Checkpoint<C>> checkpoints;

  /// holds(i_k) for every checkpoint.
  template <class F>
  [[nodiscard]] Truth<C> everywhere(const F& holds) const {
    return all(0, std::ssize(checkpoints), [&](Int k) {
      const Checkpoint<C>& checkpoint = checkpoints[static_cast<std::size_t>(k)];
      return implies<Truth<C>>(checkpoint.present, holds(checkpoint.index));
    });
  }
};

/// How many offsets a sample chooses from: floor(n/2), and by convention one for n = 1 (E10).
inline Int sample_offsets(Int n) { return std::max<Int>(n / 2, 1); }

/// The copy of s at offset j reaches index i.
template <class C>
bool covers(String<C> s, Int j, Int i) {
  return j <= i && i < j + s.size();
}

/// Eq. (3): the copy of s at offset j contradicts no checkpoint.
template <class C>
Truth<C> survives(String<C> s, const Sample<C>& sample, Int j) {
  return sample.everywhere([&](Int i) -> Truth<C> {
    if (!covers(s, j, i)) return true;
    return s[i - j] == s[i - sample.delta];
  });
}

/// Definition 4.1, where d is the period of s.
template <class C>
Truth<C> is_sample(String<C> s, Int d, const Sample<C>& sample) {
  const Int offsets = sample_offsets(s.size());
  if (sample.delta < 0 || sample.delta >= offsets) return false;
  const auto congruent_or_excluded = [&](Int j) -> Truth<C> {
    if (mod(j - sample.delta, d) == 0) return true;
    return !survives(s, sample, j);
  };
  return sample.everywhere([&](Int i) { return covers(s, sample.delta, i); }) &&
         all(0, offsets, congruent_or_excluded);
}

/// Offset j of the text agrees with the pattern at every checkpoint.
template <class C>
Truth<C> passes(String<C> text, String<C> pattern, const Sample<C>& sample, Int j) {
  return sample.everywhere(
      [&](Int i) { return text[j + i - sample.delta] == pattern[i - sample.delta]; });
}

}  // namespace lmsr::spec
