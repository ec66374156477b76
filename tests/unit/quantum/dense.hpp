// A dense state-vector simulator. It only applies unitary steps to amplitudes, and so shares no
// formula with the fast simulator.
#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <functional>
#include <vector>

namespace lmsr::test::dense {

using Amplitudes = std::vector<std::complex<double>>;
using Condition = std::function<bool(std::size_t basis)>;

/// One digit of a basis state's number.
struct Register {
  std::size_t stride = 1;
  std::size_t size = 1;

  [[nodiscard]] std::size_t of(std::size_t basis) const { return basis / stride % size; }
  /// The number of basis states of this register and those below it.
  [[nodiscard]] std::size_t span() const { return stride * size; }
  [[nodiscard]] Register next(std::size_t values) const { return {span(), values}; }
};

/// A unitary: `sign` is 1, or -1 for its inverse.
using Gate = std::function<void(Amplitudes&, double sign)>;

inline Gate sequence(std::vector<Gate> gates) {
  return [gates = std::move(gates)](Amplitudes& state, double sign) {
    for (std::size_t k = 0; k < gates.size(); ++k)
      gates[sign > 0 ? k : gates.size() - 1 - k](state, sign);
  };
}

inline Gate inverse(Gate gate) {
  return [gate = std::move(gate)](Amplitudes& state, double sign) { gate(state, -sign); };
}

inline Gate phase(Condition where, double angle) {
  return [where = std::move(where), angle](Amplitudes& state, double sign) {
    const std::complex<double> factor = std::polar(1.0, sign * angle);
    for (std::size_t basis = 0; basis < state.size(); ++basis) {
      if (where(basis)) state[basis] *= factor;
    }
  };
}

inline Gate flip(Condition where) { return phase(std::move(where), std::acos(-1.0)); }

/// The mirror that swaps |0> with the uniform superposition.
inline Gate spread(Register r) {
  return [r](Amplitudes& state, double /*sign*/) {
    const double even = 1 / std::sqrt(static_cast<double>(r.size));
    const auto normal = [&](std::size_t k) { return (k == 0 ? 1 : 0) - even; };
    for (std::size_t base = 0; base < state.size() && r.size > 1; ++base) {
      if (r.of(base) != 0) continue;
      std::complex<double> overlap = 0;
      for (std::size_t k = 0; k < r.size; ++k) overlap += normal(k) * state[base + k * r.stride];
      for (std::size_t k = 0; k < r.size; ++k)
        state[base + k * r.stride] -= normal(k) * overlap / (1 - even);
    }
  };
}

/// Turns a qubit so that |0> gets this probability of 1, which may depend on other registers.
inline Gate turn(Register qubit, std::function<double(std::size_t)> probability) {
  return [qubit, probability = std::move(probability)](Amplitudes& state, double sign) {
    for (std::size_t basis = 0; basis < state.size(); ++basis) {
      if (qubit.of(basis) != 0) continue;
      const double one = sign * std::sqrt(probability(basis));
      const double zero = std::sqrt(1 - probability(basis));
      const std::complex<double> low = state[basis];
      const std::complex<double> high = state[basis + qubit.stride];
      state[basis] = zero * low - one * high;
      state[basis + qubit.stride] = one * low + zero * high;
    }
  };
}

/// `prepare`, then one round of amplitude amplification for each pair of phases. `fresh` holds
/// where the registers that `prepare` writes are all zero.
inline Gate amplified(const Gate& prepare, const Condition& flagged, const Condition& fresh,
                      const std::vector<std::pair<double, double>>& phases) {
  std::vector<Gate> gates{prepare};
  for (const auto& [on_flag, on_start] : phases) {
    gates.insert(gates.end(),
                 {phase(flagged, on_flag), inverse(prepare), phase(fresh, on_start), prepare});
  }
  return sequence(gates);
}

inline std::vector<std::pair<double, double>> grover_phases(double iterations) {
  return {static_cast<std::size_t>(iterations), {std::acos(-1.0), std::acos(-1.0)}};
}

/// The phases of Yoder, Low and Chuang's Eq. (11).
inline std::vector<std::pair<double, double>> fixed_point_phases(double iterations, double miss) {
  const double length = 2 * iterations + 1;
  const double gamma = 1 / std::cosh(std::acosh(1 / std::sqrt(miss)) / length);
  const auto alpha = [&](double j) {
    return 2 *
           std::atan2(1, std::tan(2 * std::acos(-1.0) * j / length) * std::sqrt(1 - gamma * gamma));
  };
  std::vector<std::pair<double, double>> phases;
  for (int j = 1; j <= iterations; ++j) phases.emplace_back(-alpha(iterations - j + 1), -alpha(j));
  return phases;
}

/// For each value of the register, the probability of measuring it together with the condition.
inline std::vector<double> measured(const Gate& circuit, std::size_t dimension, Register r,
                                    const Condition& where) {
  Amplitudes state(dimension, 0);
  state[0] = 1;
  circuit(state, 1);
  std::vector<double> probabilities(r.size, 0);
  for (std::size_t basis = 0; basis < dimension; ++basis) {
    if (where(basis)) probabilities[r.of(basis)] += std::norm(state[basis]);
  }
  return probabilities;
}

}  // namespace lmsr::test::dense
