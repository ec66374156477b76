#include "quantum/circuits/counter.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace lmsr::detail {
namespace {

/// Counts, for each part of a circuit, its Toffoli gates, the ancillas that it keeps, and those
/// that it gives back.
class Counter final : public Wiring {
 public:
  Counter(Index size, double bits, Memory memory) : size_(size), bits_(bits), memory_(memory) {}

  Register index() override { return {this, a_number}; }
  Register number(Index /*value*/) override { return {this, a_number}; }
  Register first_letters(const Table& /*table*/, Index letters) override {
    return {this, known_letters, letters};
  }

  Register look_up(const Table& table, Index /*stride*/, Index letters) override {
    if (table.paid) stored_ = std::max(stored_, size_.real() * bits_);
    const Register word{this, loaded_letters, letters};
    if (memory_ == Memory::table) {
      add(2 * std::max(size_.real() - 2, 0.0), width(word), index_qubits(size_) - 1);
    } else {
      add(letters.real(), width(word));
    }
    return word;
  }

  Wire both(Wire /*a*/, Wire /*b*/) override { return add(1, 1); }

  Wire differ(Register a, Register b) override {
    return add(width(a) - 1, width(a) - 1 + (b.id == loaded_letters ? width(a) : 0));
  }

  Wire precedes(Register a, Register constant) override {
    const double compared = std::min(width(a), width(constant));
    return add(compared - 1, compared);
  }

  Wire precedes(LeastSuffix a, Register /*constant*/) override {
    const double letters = a.of.letters.real();
    const double counter = index_qubits(a.of.letters);
    // At its i-th letter, from 0, the counter looks up one of i + 1 entries.
    const double look_ups = memory_ == Memory::table ? (letters - 1) * (letters - 2) : letters;
    stored_ = std::max(stored_, letters * (bits_ + 1));
    return add(look_ups + letters * (3 * bits_ + 2 * counter - 1),
               counter + 1 + letters * (3 * bits_ + 2 * counter + 1));
  }

  [[nodiscard]] double stored() const { return stored_; }
  [[nodiscard]] Resources counted() const { return counted_; }

 private:
  /// What a register holds, as its id.
  enum : std::uint8_t { a_number, known_letters, loaded_letters };

  [[nodiscard]] double width(Register r) const {
    return r.id == a_number ? index_qubits(size_) : bits_ * r.letters.real();
  }

  Wire add(double toffolis, double kept, double borrowed = 0) {
    held_ += kept;
    counted_ = {std::max(counted_.qubits, held_ + borrowed), counted_.toffolis + toffolis};
    return {this, 0};
  }

  Index size_;
  double bits_;
  Memory memory_;
  double held_ = 0;
  double stored_ = 0;
  Resources counted_;
};

}  // namespace

double uniform_rotations(double size) {
  int exponent = 0;
  const auto digits = static_cast<std::uint64_t>(std::ldexp(std::frexp(size, &exponent), 53));
  const int top = exponent - 1;
  const int low = exponent - 53 + std::countr_zero(digits);
  return low == top ? top : 2 * top - low + 3 * std::popcount(digits) - 4;
}

Resources search_resources(const Oracle& oracle, const Pass& pass, double bits, Memory memory) {
  Counter counter(oracle.size(), bits, memory);
  const Wire flagged = oracle.wired({&counter});
  if (damped(pass)) counter.both(flagged, flagged);
  const double measured = index_qubits(oracle.size()) + (damped(pass) ? 1 : 0);
  const double turns = uniform_rotations(oracle.size().real()) + (damped(pass) ? 1 : 0);
  if (pass.iterations == 0) return {.qubits = measured, .rotations = turns};
  const Resources call = counter.counted();
  const double zero_test = measured - 1;
  return {measured + std::max(call.qubits, zero_test),
          2 * pass.iterations * (call.toffolis + zero_test),
          turns + 2 * pass.iterations * (turns + 1)};
}

double stored_bits(const Oracle& oracle, double bits) {
  Counter counter(oracle.size(), bits, Memory::unit_cost);
  static_cast<void>(oracle.wired({&counter}));
  return counter.stored();
}

}  // namespace lmsr::detail
