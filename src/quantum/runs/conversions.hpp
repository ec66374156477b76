// Between the algorithms' own types and the public ones.
#pragma once

#include <algorithm>
#include <optional>

#include "lmsr/word.hpp"
#include "quantum/algorithms/paper/benzenoid.hpp"
#include "quantum/algorithms/paper/sampling.hpp"

namespace lmsr::detail {

inline std::optional<std::size_t> position(const Found& found) {
  return found ? std::optional(found->count()) : std::nullopt;
}

inline Sample sample_of(const quantum::Sample& found) {
  Sample sample{.delta = found.delta.count(), .checkpoints = {}};
  for (Index k = 0; k < found.size; ++k) sample.checkpoints.push_back(found.indices[k].count());
  return sample;
}

/// A boundary code in both directions, with its order reversed. A read of either is one read of the
/// code, at an index that is known beforehand.
struct Directions {
  Word forward;
  Word backward;

  explicit Directions(Word code)
      : forward(negated(std::move(code))), backward(forward.rbegin(), forward.rend()) {}

  [[nodiscard]] Word from(quantum::CanonicalStart start) const {
    return negated(rotated(start.reversed ? backward : forward, start.offset.count()));
  }

 private:
  static Word negated(Word word) {
    for (Symbol& c : word) c = -c;
    return word;
  }
};

}  // namespace lmsr::detail
