// Between rotations, the state has one basis state for each value of the measured qubits. So each
// qubit is a row with one bit for each such value, and a Toffoli gate is a vector operation on
// rows.
#include "quantum/circuits/runner.hpp"

#include <algorithm>
#include <complex>
#include <stdexcept>
#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "quantum/circuits/runner.cpp"
#include <hwy/aligned_allocator.h>
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace lmsr::detail::HWY_NAMESPACE {

/// A row's words are a multiple of 8.
void flip_rows(std::span<const Gate> gates, Direction direction, std::uint64_t* rows,
               std::size_t words) {
  namespace hn = hwy::HWY_NAMESPACE;
  const hn::CappedTag<std::uint64_t, 8> d;
  for (std::size_t k = 0; k < gates.size(); ++k) {
    const auto [target, a, b] = nth_gate(gates, direction, k);
    const auto flip_a = hn::Set(d, 0 - std::uint64_t{a.flip});
    const auto flip_b = hn::Set(d, 0 - std::uint64_t{b.flip});
    for (std::size_t w = 0; w < words; w += hn::Lanes(d)) {
      const auto row = [&](Qubit q) { return rows + q * words + w; };
      const auto both = hn::And(hn::Xor(hn::Load(d, row(a.qubit)), flip_a),
                                hn::Xor(hn::Load(d, row(b.qubit)), flip_b));
      hn::Store(hn::Xor(hn::Load(d, row(target)), both), d, row(target));
    }
  }
}

}  // namespace lmsr::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lmsr::detail {
namespace {

HWY_EXPORT(flip_rows);

class SparseState final : public Device {
 public:
  SparseState(Qubit measured, Qubit qubits)
      : amplitudes_(std::size_t{1} << measured),
        words_(std::max<std::size_t>(8, amplitudes_.size() / 64)),
        storage_(hwy::AllocateAligned<std::uint64_t>((qubits + 1) * words_)),
        rows_(storage_.get(), (qubits + 1) * words_),
        ancillas_(rows_.subspan((measured + 1) * words_)) {
    amplitudes_[0] = 1;
    std::ranges::fill(rows_, 0);
    for (Qubit q = 1; q <= measured; ++q) {
      for (std::size_t value = 0; value < amplitudes_.size(); ++value) {
        rows_[q * words_ + value / 64] |= std::uint64_t{(value >> (q - 1)) % 2} << value % 64;
      }
    }
  }

  void turn(const Turn& turn) override {
    // No other qubit may depend on the one that turns. If one did, the two values would be
    // different basis states, and would not interfere.
    if (std::exchange(flipped_, false))
      holds_work_ = std::ranges::any_of(ancillas_, std::identity());
    if (holds_work_ && some_ancilla_depends_on(turn.target))
      throw std::logic_error("an ancilla did not return to zero");
    const double cos = std::cos(turn.angle / 2);
    const double sin = std::sin(turn.angle / 2);
    const std::size_t bit = std::size_t{1} << (turn.target - 1);
    for (std::size_t value = 0; value < amplitudes_.size(); value = (value + bit + 1) & ~bit) {
      if (!holds(turn.control, value)) continue;
      const std::complex<double> zero = amplitudes_[value];
      const std::complex<double> one = amplitudes_[value | bit];
      amplitudes_[value] = cos * zero - sin * one;
      amplitudes_[value | bit] = sin * zero + cos * one;
    }
  }

  void flip(std::span<const Gate> gates, Direction direction) override {
    HWY_DYNAMIC_DISPATCH(flip_rows)(gates, direction, rows_.data(), words_);
    flipped_ = true;
  }

  void phase(Control where, double angle) override {
    const std::complex<double> factor = std::polar(1.0, angle);
    for (std::size_t value = 0; value < amplitudes_.size(); ++value) {
      if (holds(where, value)) amplitudes_[value] *= factor;
    }
  }

  [[nodiscard]] std::span<const std::complex<double>> amplitudes() const { return amplitudes_; }

 private:
  [[nodiscard]] bool holds(Control control, std::size_t value) const {
    return (rows_[control.qubit * words_ + value / 64] >> value % 64) % 2 != control.flip;
  }

  [[nodiscard]] bool some_ancilla_depends_on(Qubit q) const {
    const std::size_t distance = std::size_t{1} << (q - 1);
    for (std::size_t w = 0; w < ancillas_.size(); ++w) {
      const std::uint64_t at_one = rows_[q * words_ + w % words_];
      const std::uint64_t at_zero =
          distance < 64 ? ancillas_[w] << distance : ancillas_[w ^ (distance / 64)];
      if (((ancillas_[w] ^ at_zero) & at_one) != 0) return true;
    }
    return false;
  }

  std::vector<std::complex<double>> amplitudes_;
  std::size_t words_;
  hwy::AlignedFreeUniquePtr<std::uint64_t[]> storage_;  // NOLINT(*-c-arrays)
  std::span<std::uint64_t> rows_;
  std::span<std::uint64_t> ancillas_;
  bool flipped_ = false;
  bool holds_work_ = false;
};

}  // namespace

std::vector<double> result_probabilities(const SearchCircuit& circuit) {
  return probabilities_after(circuit.measured, static_cast<Qubit>(circuit.resources().qubits),
                             [&](Device& device) { play(circuit, device); });
}

std::vector<double> probabilities_after(Qubit rotated, Qubit qubits,
                                        FunctionRef<void(Device&)> circuit) {
  SparseState state(rotated, qubits);
  circuit(state);
  std::vector<double> probabilities;
  for (const std::complex<double> amplitude : state.amplitudes())
    probabilities.push_back(std::norm(amplitude));
  return probabilities;
}

}  // namespace lmsr::detail
#endif
