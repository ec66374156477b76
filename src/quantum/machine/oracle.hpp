#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <utility>

#include "quantum/machine/index.hpp"
#include "quantum/plans/oracle_shape.hpp"

namespace lmsr::detail {

class Spectrum;

/// A routine as a circuit, which cannot stop early.
struct Circuit {
  Queries queries = 0;
  /// An upper bound on the probability of a wrong result.
  double error = 0;
  /// It only asks whether solutions exist, so its exact distribution is affordable.
  bool tractable = true;
};

/// A routine on [0, size) that is called in superposition. Its holder cannot call it: only a
/// Machine can, and charges for that. `test` must have no side effects.
class Oracle {
 public:
  using Test = std::function<bool(Index)>;

  /// With `noise`, each answer is flipped with exactly that probability.
  Oracle(Index size, Test test, double noise = 0)
      : size_(size), test_(std::move(test)), noise_(noise) {}

  [[nodiscard]] Index size() const { return size_; }

 private:
  friend class Interpreter;

  Index size_;
  Test test_;
  double noise_;
  mutable std::optional<Circuit> circuit_;
  mutable std::shared_ptr<Spectrum> spectrum_;
};

/// Builds U_cmp^j of Eq. (1): the oracle for "i is smaller than j". As j is classical, it may read
/// element j once beforehand, and be wrong about it with the given probability.
using Comparator = std::function<Oracle(Index j, double error)>;

}  // namespace lmsr::detail
