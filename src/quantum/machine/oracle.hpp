#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

#include "quantum/machine/wires.hpp"
#include "quantum/plans/oracle_shape.hpp"

namespace lmsr::detail {

class Spectrum;

/// A routine as a circuit, which cannot stop early.
struct Circuit {
  Queries queries = 0;
  /// An upper bound on the probability of a wrong result.
  double error = 0;
  /// Whether the routine only asks if solutions exist, so that the simulator can afford its exact
  /// distribution.
  bool tractable = true;
};

/// Gates were asked of an oracle that itself searches, or that errs.
struct NestedSearch : std::invalid_argument {
  explicit NestedSearch(const std::string& who = "this run")
      : std::invalid_argument(who +
                              " nests one search in another, which has no circuit; use the "
                              "tournament, or run without gates") {}
};

/// A routine on [0, size) that is called in superposition. Its holder cannot call it: only a
/// Machine can, and charges for that. `test` must have no side effects.
class Oracle {
 public:
  /// With `noise`, each answer is flipped with exactly that probability. If `test` also takes a
  /// Superposed index, the oracle has a circuit.
  template <class F>
  Oracle(Index size, const F& test, double noise = 0) : size_(size), test_(test), noise_(noise) {
    if constexpr (std::is_invocable_r_v<Wire, F, Superposed>) wired_ = test;
  }

  /// Lays out the circuit. That shows its holder nothing.
  [[nodiscard]] Wire wired(Superposed i) const {
    if (!wired_ || noise_ > 0) throw NestedSearch();
    return wired_(i);
  }

  [[nodiscard]] Index size() const { return size_; }

 private:
  friend class Interpreter;

  Index size_;
  std::function<bool(Index)> test_;
  std::function<Wire(Superposed)> wired_;
  double noise_;
  mutable std::optional<Circuit> circuit_;
  mutable std::shared_ptr<Spectrum> spectrum_;
};

/// Builds U_cmp^j of Eq. (1): the oracle for "i is smaller than j". As j is classical, it may read
/// element j once beforehand, and be wrong about it with the given probability. If the oracle
/// is exact, it must read no more than the oracle does at j.
using Comparator = std::function<Oracle(Index j, double error)>;

}  // namespace lmsr::detail
