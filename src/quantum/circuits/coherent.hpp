// What a search costs when nothing may be measured on the way, because it runs inside another or
// has a bounded-error oracle. tests/unit/quantum/nested_circuit_test.cpp builds such circuits, and
// holds these formulas equal.
#pragma once

#include "quantum/circuits/circuit.hpp"

namespace lmsr::detail {

/// A part of a circuit. It keeps its workspace until the whole is undone.
struct Coherent {
  double kept = 0;
  /// How many of the kept qubits were rotated. The other kept qubits are functions of these.
  double coins = 0;
  double toffolis = 0;
  double rotations = 0;
  /// Qubits that it needs for a moment, beyond the kept ones.
  double borrowed = 0;

  /// The cost of this routine and then the next, each with its own workspace.
  Coherent operator+(const Coherent& next) const;
  Coherent operator*(double copies) const;
};

/// An index below `size`, in uniform superposition.
Coherent uniform_index(double size);

/// The majority of an odd number of calls.
Coherent vote(const Coherent& call, int votes);

/// One attempt of a search, up to a qubit that says whether it has found a solution.
Coherent attempt(const SearchPlan& plan, const Pass& pass, std::size_t depth, const Coherent& call);

}  // namespace lmsr::detail
