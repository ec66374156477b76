// What the builder's circuits cost, by formula, so at any length.
#pragma once

#include "quantum/circuits/circuit.hpp"
#include "quantum/machine/oracle.hpp"

namespace lmsr::detail {

enum class Memory : std::uint8_t {
  /// The string is built into the circuit, as the builder does it.
  table,
  /// A quantum memory loads a letter for the price of one Toffoli gate, and needs no ancilla.
  unit_cost,
};

/// The resources of the circuit that `search_circuit` would build, for letters of `bits` bits.
Resources search_resources(const Oracle& oracle, const Pass& pass, double bits, Memory memory);

/// The number of rotations in the circuit that `uniform_state` would build.
double uniform_rotations(double size);

/// The classical bits that an oracle's circuit looks up, besides the input.
double stored_bits(const Oracle& oracle, double bits);

}  // namespace lmsr::detail
