#pragma once

#include <string>

#include "quantum/circuits/circuit.hpp"

namespace lmsr::detail {

enum class QasmVersion : std::uint8_t { two, three };

/// The circuit in OpenQASM. It ends by measuring: version 3 into `result`, and version 2 into `c`.
/// Throws std::length_error if it would have more than 2^25 gates.
std::string to_qasm(const SearchCircuit& circuit, QasmVersion version = QasmVersion::three);

}  // namespace lmsr::detail
