// The text of src/classical/words.hpp, on 64 symbolic bits.
#include "classical/words.hpp"

#include "verify/trusted/logic/session.hpp"
#include "verify/trusted/statements/statements.hpp"

namespace lmsr::verify::shipped {
namespace {

/// Bit 0 is the lowest.
class Bits {
 public:
  explicit Bits(const std::function<Formula(std::size_t)>& bit) {
    for (std::size_t k = 0; k < 64; ++k) bits_.push_back(bit(k));
  }
  Bits(std::uint64_t number)  // NOLINT(*-explicit-*)
      : Bits([=](std::size_t k) { return (number >> k) % 2 == 1; }) {}

  friend Bits operator&(const Bits& a, const Bits& b) {
    return Bits([&](std::size_t k) { return a.bits_[k] && b.bits_[k]; });
  }
  friend Bits operator|(const Bits& a, const Bits& b) {
    return Bits([&](std::size_t k) { return a.bits_[k] || b.bits_[k]; });
  }
  Bits operator<<(std::size_t by) const {
    return moved(by, [=](std::size_t k) { return k - by; });
  }
  Bits operator>>(std::size_t by) const {
    return moved(by, [=](std::size_t k) { return k + by; });
  }
  friend Bits with_bytes_reversed(const Bits& a) {
    return a.moved(0, [](std::size_t k) { return k ^ 56; });
  }

  [[nodiscard]] Formula equals(const Bits& other) const {
    Formula all = true;
    for (std::size_t k = 0; k < 64; ++k) all = all && spec::iff(bits_[k], other.bits_[k]);
    return all;
  }

 private:
  [[nodiscard]] Bits moved(std::size_t by, const auto& source) const {
    if (by >= 64) throw Undecided("a shift by 64 bits or more");
    return Bits([&](std::size_t k) { return source(k) < 64 ? bits_[source(k)] : Formula(false); });
  }

  std::vector<Formula> bits_;
};

/// Bit k of character i of any string.
Formula bit_of(std::size_t i, std::size_t k) {
  return Formula(
      variable("character " + std::to_string(i) + " bit " + std::to_string(k), Sort::truth));
}

/// The characters at(0), at(1) and so on, from the highest bits down, and then zeros.
Bits spelled(std::size_t bits, std::size_t characters,
             const std::function<std::size_t(std::size_t)>& at) {
  return Bits([&](std::size_t k) {
    return (63 - k) / bits < characters ? bit_of(at((63 - k) / bits), k % bits) : Formula(false);
  });
}

}  // namespace

void words_are_characters(spec::World<Term>& w, Term /*n*/) {
  for (const std::size_t bits : {8U, 16U, 32U, 64U}) {
    const std::size_t length = 64 / bits;
    const auto word_at = [&](std::size_t from) {
      return spelled(bits, length, [=](std::size_t i) { return from + i; });
    };
    const Bits loaded([&](std::size_t k) { return bit_of(k / bits, k % bits); });
    w.conclude(detail::in_reading_order(loaded, bits).equals(word_at(0)));
    for (std::size_t k = 0; k < length; ++k)
      w.conclude(detail::straddling(word_at(0), word_at(length), bits * k).equals(word_at(k)));
  }
  for (std::size_t n = 2; n <= 8; ++n) {
    const auto rotation = [&](std::size_t k, std::size_t length) {
      return spelled(8, length, [=](std::size_t i) { return (k + i) % n; });
    };
    for (std::size_t k = 0; k < n; ++k)
      w.conclude(detail::key_of_rotation(rotation(0, n), n, k)
                     .equals(rotation(k, n - 1) | std::uint64_t{k}));
  }
}

}  // namespace lmsr::verify::shipped
