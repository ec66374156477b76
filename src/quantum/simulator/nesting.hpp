// Rule 4: the acceptance probabilities of a nested routine come from running its own code.
#pragma once

#include "quantum/simulator/error_free.hpp"
#include "quantum/simulator/spectrum.hpp"

namespace lmsr::detail {

/// An interpreter that works with real probabilities, and so needs those of its oracles.
class Probabilistic : public Interpreter {
 public:
  /// The probability that one call of the oracle accepts i. It is exact for a tractable circuit.
  /// For any other, it is the error-free outcome with the whole error bound on the wrong side.
  double acceptance(const Oracle& oracle, Index i);
  Spectrum& spectrum(const Oracle& oracle);

 protected:
  /// `error_free` works out the error-free outcomes of nested routines.
  explicit Probabilistic(ErrorFree& error_free) : error_free_(&error_free) {}

 private:
  /// Calls use(f), where f gives the acceptance at an index.
  template <class F>
  void with_acceptance(const Oracle& oracle, const F& use);

  ErrorFree* error_free_;
};

}  // namespace lmsr::detail
