#include "quantum/circuits/grover_qasm.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <vector>

namespace lmsr::detail {
namespace {

using Gates = std::vector<std::string>;

void append(Gates& gates, const Gates& more) {
  gates.insert(gates.end(), more.begin(), more.end());
}

/// Gates on `width` index qubits, above which lie width - 1 work qubits.
class Circuitry {
 public:
  explicit Circuitry(std::size_t size)
      : size_(size), width_(static_cast<std::size_t>(std::bit_width((size - 1) | 1U))) {}

  [[nodiscard]] std::size_t width() const { return width_; }

  /// Multiplies the amplitude of one index by -1.
  [[nodiscard]] Gates flip(std::size_t index) const {
    return where_top_bits_match(index, 0, [](std::size_t flag) { return Gates{gate("z", flag)}; });
  }

  /// Takes |0> to the uniform superposition of [0, size), or with sign -1 back again.
  [[nodiscard]] Gates prepare(double sign) const {
    std::vector<Gates> steps;
    const std::size_t last = size_ - 1;
    for (std::size_t bit = width_; bit-- > 0;) {
      // Below the last index both values of a bit are equally likely. Along it they may not be.
      const std::size_t half = std::size_t{1} << bit;
      const std::size_t along = last % (2 * half) + 1;
      const double ones = along > half ? static_cast<double>(along - half) : 0;
      const double angle = 2 * std::asin(std::sqrt(ones / static_cast<double>(along)));
      const bool top = bit + 1 == width_;
      const double even = std::acos(0.0);
      steps.push_back({turn(sign * (top ? angle : even), bit)});
      if (top || along == 2 * half) continue;
      const double extra = sign * (angle - even);
      steps.push_back(where_top_bits_match(last, bit + 1, [&](std::size_t flag) {
        const std::string flip_bit = fmt::format("cx q[{}],q[{}];", flag, bit);
        return Gates{turn(extra / 2, bit), flip_bit, turn(-extra / 2, bit), flip_bit};
      }));
    }
    if (sign < 0) std::ranges::reverse(steps);
    Gates gates;
    for (const Gates& step : steps) append(gates, step);
    return gates;
  }

 private:
  static std::string gate(std::string_view name, std::size_t qubit) {
    return fmt::format("{} q[{}];", name, qubit);
  }
  static std::string turn(double angle, std::size_t qubit) {
    return gate(fmt::format("ry({:.17f})", angle), qubit);
  }

  /// Runs body(flag), where qubit `flag` says whether the bits from `lowest` up are the index's.
  template <class F>
  [[nodiscard]] Gates where_top_bits_match(std::size_t index, std::size_t lowest,
                                           const F& body) const {
    Gates compute;
    for (std::size_t bit = lowest; bit < width_; ++bit) {
      if ((index >> bit) % 2 == 0) compute.push_back(gate("x", bit));
    }
    std::size_t flag = lowest;
    for (std::size_t bit = lowest + 1, work = width_; bit < width_; ++bit, ++work) {
      compute.push_back(fmt::format("ccx q[{}],q[{}],q[{}];", flag, bit, work));
      flag = work;
    }
    Gates gates = compute;
    append(gates, body(flag));
    gates.insert(gates.end(), compute.rbegin(), compute.rend());
    return gates;
  }

  std::size_t size_;
  std::size_t width_;
};

}  // namespace

std::string grover_qasm(std::size_t size, std::span<const std::size_t> marked,
                        std::size_t iterations) {
  const Circuitry circuitry(size);
  Gates iteration;
  for (const std::size_t index : marked) append(iteration, circuitry.flip(index));
  append(iteration, circuitry.prepare(-1));
  append(iteration, circuitry.flip(0));
  append(iteration, circuitry.prepare(1));

  const std::size_t width = circuitry.width();
  std::string text =
      fmt::format("OPENQASM 2.0;\ninclude \"qelib1.inc\";\nqreg q[{}];\ncreg c[{}];\n{}\n",
                  2 * width - 1, width, fmt::join(circuitry.prepare(1), "\n"));
  for (std::size_t k = 0; k < iterations; ++k)
    text += fmt::format("{}\n", fmt::join(iteration, "\n"));
  for (std::size_t bit = 0; bit < width; ++bit)
    text += fmt::format("measure q[{0}] -> c[{0}];\n", bit);
  return text;
}

}  // namespace lmsr::detail
