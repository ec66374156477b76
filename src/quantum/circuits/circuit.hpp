// One attempt of a search, as gates. Qubit 0 stands for the constant 0. The measured qubits follow,
// and only they are ever rotated. The rest are ancillas, which only Toffoli gates change.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "quantum/machine/index.hpp"
#include "quantum/plans/search_plan.hpp"
#include "utility/off_limits.hpp"

namespace lmsr::detail {

using Qubit = std::uint32_t;

/// A qubit's value, flipped by a classical bit.
struct Control {
  Qubit qubit = 0;
  /// Twice the number of one of the builder's constants, plus 1 to negate. Constant 0 is 0, and a
  /// Predicate has no other.
  std::uint32_t flip = 0;

  Control operator!() const { return {qubit, flip ^ 1U}; }
};

inline constexpr Control always{0, 1};

/// Flips the target where both controls hold.
struct Gate {
  Qubit target;
  Control a;
  Control b = always;

  [[nodiscard]] bool toffoli() const { return a.qubit != 0 && b.qubit != 0; }
};

/// ry(angle) on the target, where the control holds.
struct Turn {
  Qubit target;
  double angle;
  Control control = always;
};

/// Gates that work out a truth value of the measured qubits.
struct Predicate {
  std::vector<Gate> gates;
  Control holds;
  /// The highest that it uses.
  Qubit qubits = 0;
  /// The characters that it loads from the input.
  Queries look_ups = 0;
};

/// The logical resources of circuits. Every Toffoli gate counts, those that uncompute too.
struct Resources {
  /// The qubits of the widest circuit.
  double qubits = 0;
  double toffolis = 0;
  /// The gates ry and p. A controlled turn takes two.
  double rotations = 0;
};

struct SearchCircuit {
  /// The index, least significant first, and then the damping qubit if there is one.
  Qubit measured = 0;
  std::vector<Turn> start;
  Predicate solution;
  /// Whether all measured qubits are 0.
  Predicate zero;
  /// The pass that this attempt makes, with the number of iterations that was drawn for it.
  Pass pass;

  [[nodiscard]] Resources resources() const;
};

enum class Direction : std::uint8_t { forwards, backwards };

inline Gate nth_gate(std::span<const Gate> gates, Direction direction, std::size_t k) {
  return gates[direction == Direction::forwards ? k : gates.size() - 1 - k];
}

/// What runs a circuit, or writes it down.
class Device {
 public:
  virtual ~Device() = default;
  virtual void turn(const Turn& turn) = 0;
  virtual void flip(std::span<const Gate> gates, Direction direction) = 0;
  /// Multiplies by exp(i angle) where the control holds.
  virtual void phase(Control where, double angle) = 0;
};

/// Computes, shifts the phase, and uncomputes.
void shift_phase(const Predicate& where, double angle, Device& device);

/// The phase on the start state in iteration j, from 1. That on the solutions mirrors it.
double start_phase(const Pass& pass, double j);

/// The whole circuit, up to its measurement.
void play(const SearchCircuit& circuit, Device& device);

/// The qubits of an index below `size`; at least 1.
Qubit index_qubits(Index size);

/// Takes qubits 1, 2, ... from 0 to the uniform superposition of [0, size), with no ancilla
/// (Shukla and Vedula, arXiv:2306.11747).
std::vector<Turn> uniform_state(std::size_t size);

/// Whether the pass needs a damping qubit.
inline bool damped(const Pass& pass) {
  return pass.kind == Pass::Kind::fixed && pass.parameter < 1;
}

}  // namespace lmsr::detail
