#include "quantum/runs/gates.hpp"

#include <fmt/format.h>

#include "quantum/circuits/qasm.hpp"
#include "quantum/circuits/runner.hpp"

namespace lmsr::detail {

void check_gates_length(const lmsr::quantum::Gates& gates, std::size_t length) {
  const bool written = gates.runner || gates.on_circuit;
  const std::size_t most =
      written ? lmsr::quantum::max_written_length : lmsr::quantum::max_gates_length;
  if (length > most) {
    throw std::length_error(fmt::format("circuits are {} for lengths up to {}, not {}",
                                        written ? "written out" : "built", most, length));
  }
}

GateLevel::Measure measure_with(lmsr::quantum::Gates& gates) {
  return [&gates](const SearchCircuit& circuit, Random& random) -> std::size_t {
    const Resources resources = circuit.resources();
    gates.used.qubits = std::max(gates.used.qubits, resources.qubits);
    gates.used.toffolis += resources.toffolis;
    gates.used.rotations += resources.rotations;
    ++gates.circuits;
    const std::string program = gates.runner || gates.on_circuit ? to_qasm(circuit) : "";
    if (gates.on_circuit) gates.on_circuit(program);
    if (!gates.runner) return random.weighted(result_probabilities(circuit));
    const std::uint64_t result = gates.runner(program);
    if (result >> circuit.measured != 0) {
      throw std::invalid_argument(fmt::format(
          "the runner answered {}, but `result` has only {} bits", result, circuit.measured));
    }
    return result;
  };
}

}  // namespace lmsr::detail
