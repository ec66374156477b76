#include "quantum/circuits/circuit.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>
#include <ranges>

namespace lmsr::detail {
namespace {

using std::numbers::pi;

double toffolis_of(const Predicate& predicate) {
  return static_cast<double>(std::ranges::count_if(predicate.gates, &Gate::toffoli));
}

}  // namespace

// For fixed-point search, this is Eq. (11) of Yoder, Low and Chuang (arXiv:1409.3305).
double start_phase(const Pass& pass, double j) {
  if (pass.kind != Pass::Kind::fixed_point) return pi;
  const double length = 2 * pass.iterations + 1;
  const double width = std::tanh(std::acosh(1 / std::sqrt(pass.parameter)) / length);
  return -2 * std::atan2(1, std::tan(2 * pi * j / length) * width);
}

Resources SearchCircuit::resources() const {
  double turns = 0;
  for (const Turn& turn : start) turns += turn.control.qubit == 0 ? 1 : 2;
  if (pass.iterations == 0) return {.qubits = static_cast<double>(measured), .rotations = turns};
  return {.qubits = static_cast<double>(std::max(solution.qubits, zero.qubits)),
          .toffolis = 2 * pass.iterations * (toffolis_of(solution) + toffolis_of(zero)),
          .rotations = turns + 2 * pass.iterations * (turns + 1)};
}

void shift_phase(const Predicate& where, double angle, Device& device) {
  device.flip(where.gates, Direction::forwards);
  device.phase(where.holds, angle);
  device.flip(where.gates, Direction::backwards);
}

void play(const SearchCircuit& circuit, Device& device) {
  const Pass& pass = circuit.pass;
  for (const Turn& turn : circuit.start) device.turn(turn);
  for (Index j = 1; j.real() <= pass.iterations; ++j) {
    shift_phase(circuit.solution, start_phase(pass, pass.iterations + 1 - j.real()), device);
    for (const Turn& turn : circuit.start | std::views::reverse) {
      device.turn({turn.target, -turn.angle, turn.control});
    }
    shift_phase(circuit.zero, start_phase(pass, j.real()), device);
    for (const Turn& turn : circuit.start) device.turn(turn);
  }
}

Qubit index_qubits(Index size) {
  return static_cast<Qubit>(std::max(1.0, std::ceil(std::log2(size.real()))));
}

// Each set bit of the size stands for a block of indices. In it that bit is 0, the higher bits are
// the size's, and the lower ones are free. The blocks are split off from the smallest up.
std::vector<Turn> uniform_state(std::size_t size) {
  std::vector<Turn> turns;
  Control in_larger_block = always;
  Qubit freed = 0;
  for (std::size_t left = size; left > 0; left &= left - 1) {
    const auto bit = static_cast<Qubit>(std::countr_zero(left));
    if (left != size) {
      // The previous block keeps this bit at 1.
      const double previous = std::exp2(freed);
      const double leaving =
          2 * std::atan2(std::sqrt(static_cast<double>(left)), std::sqrt(previous));
      turns.push_back({bit + 1, pi});
      turns.push_back({bit + 1, -leaving, in_larger_block});
      in_larger_block = !Control{bit + 1};
    }
    for (; freed < bit; ++freed) turns.push_back({freed + 1, pi / 2, in_larger_block});
  }
  return turns;
}

}  // namespace lmsr::detail
