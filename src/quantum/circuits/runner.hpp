#pragma once

#include <vector>

#include "quantum/circuits/circuit.hpp"
#include "utility/function_ref.hpp"

namespace lmsr::detail {

/// Runs every gate of the circuit, and gives the probability of each result.
/// Throws std::logic_error if an ancilla is not 0 whenever a measured qubit is rotated.
std::vector<double> result_probabilities(const SearchCircuit& circuit);

/// The probability of each outcome of a circuit that turns only its first qubits, and each only
/// while no other qubit depends on it.
std::vector<double> probabilities_after(Qubit rotated, Qubit qubits,
                                        FunctionRef<void(Device&)> circuit);

}  // namespace lmsr::detail
