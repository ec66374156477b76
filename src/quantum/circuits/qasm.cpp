#include "quantum/circuits/qasm.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>
#include <stdexcept>

namespace lmsr::detail {
namespace {

constexpr double most_written_gates = 0x1p25;

/// A control on 0 needs an x before and after. The second is put off, and often cancels.
class QasmWriter final : public Device {
 public:
  QasmWriter(Qubit measured, Qubit qubits, QasmVersion version)
      : measured_(measured), inverted_(qubits + 1), is_old_(version == QasmVersion::two) {
    if (is_old_) {
      line("OPENQASM 2.0;\ninclude \"qelib1.inc\";\nqreg q[{}];\ncreg c[{}];\n", qubits, measured);
    } else {
      line("OPENQASM 3.0;\ninclude \"stdgates.inc\";\nqubit[{}] q;\nbit[{}] result;\n", qubits,
           measured);
    }
  }

  void turn(const Turn& turn) override {
    const Qubit target = on_one({turn.target});
    if (turn.control.qubit == 0) return line("ry({}) q[{}];\n", real(turn.angle), target);
    // The gate `cry` is avoided, because a runner may reduce its angle modulo 2 pi, which would
    // flip the control's phase.
    const Qubit control = on_one(turn.control);
    for (const double half : {turn.angle / 2, -turn.angle / 2}) {
      line("ry({0}) q[{1}];\ncx q[{2}], q[{1}];\n", real(half), target, control);
    }
  }

  void flip(std::span<const Gate> gates, Direction direction) override {
    for (std::size_t k = 0; k < gates.size(); ++k) {
      const Gate gate = nth_gate(gates, direction, k);
      if (gate.toffoli()) {
        const Qubit a = on_one(gate.a);
        line("ccx q[{}], q[{}], q[{}];\n", a, on_one(gate.b), gate.target - 1);
      } else if (gate.a.qubit != 0 || gate.b.qubit != 0) {
        line("cx q[{}], q[{}];\n", on_one(gate.a.qubit != 0 ? gate.a : gate.b), gate.target - 1);
      } else {
        inverted_[gate.target].flip();
      }
    }
  }

  void phase(Control where, double angle) override {
    if (is_old_ && std::abs(angle) == std::numbers::pi) return line("z q[{}];\n", on_one(where));
    line("{}({}) q[{}];\n", is_old_ ? "u1" : "p", real(angle), on_one(where));
  }

  std::string measured() && {
    for (Qubit q = 1; q < inverted_.size(); ++q) on_one({q});
    for (Qubit q = 0; q < measured_; ++q)
      line(
          fmt::runtime(is_old_ ? "measure q[{0}] -> c[{0}];\n" : "result[{0}] = measure q[{0}];\n"),
          q);
    return std::move(text_);
  }

 private:
  template <class... T>
  void line(fmt::format_string<T...> format, T&&... values) {
    fmt::format_to(std::back_inserter(text_), format, std::forward<T>(values)...);
  }

  /// Version 2 has no exponent without a point.
  [[nodiscard]] std::string real(double value) const {
    return is_old_ ? fmt::format("{:.17f}", value) : fmt::format("{}", value);
  }

  /// Makes the qubit 1 exactly where the control holds, and gives its place in q.
  Qubit on_one(Control control) {
    if (inverted_[control.qubit] != (control.flip == 1)) {
      inverted_[control.qubit].flip();
      line("x q[{}];\n", control.qubit - 1);
    }
    return control.qubit - 1;
  }

  Qubit measured_;
  std::vector<bool> inverted_;
  bool is_old_;
  std::string text_;
};

}  // namespace

std::string to_qasm(const SearchCircuit& circuit, QasmVersion version) {
  const std::size_t each =
      circuit.solution.gates.size() + circuit.zero.gates.size() + circuit.start.size();
  if (2 * circuit.pass.iterations * static_cast<double>(each) > most_written_gates) {
    throw std::length_error("a circuit of more than 2^25 gates is not written out");
  }
  QasmWriter writer(circuit.measured, static_cast<Qubit>(circuit.resources().qubits), version);
  play(circuit, writer);
  return std::move(writer).measured();
}

}  // namespace lmsr::detail
