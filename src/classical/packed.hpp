// A cyclic string of integers, read several characters at a time.
#pragma once

#include <bit>
#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>

#include "classical/words.hpp"

namespace lmsr::detail {

/// A character c orders as the Lane c ^ flip, which covers both signednesses and both orders.
/// Without `Flips`, the flip is 0 and is compiled away.
template <std::unsigned_integral Lane, bool Flips>
class Packed {
 public:
  static constexpr std::size_t lane_bits = 8 * sizeof(Lane);

  Packed(const void* first, std::size_t size, Lane flip)
      : first_(static_cast<const Lane*>(first)),
        size_(size),
        word_flip_(~std::uint64_t{0} / std::numeric_limits<Lane>::max() * flip) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  static constexpr std::size_t word_length() { return 8 / sizeof(Lane); }
  [[nodiscard]] Lane flip() const { return static_cast<Lane>(word_flip()); }
  [[nodiscard]] const Lane* address(std::size_t i) const { return first_ + i; }
  /// The position of index i < 2n of the string written twice.
  [[nodiscard]] std::size_t wrap(std::size_t i) const { return i < size_ ? i : i - size_; }

  [[nodiscard]] Lane raw(std::size_t i) const { return load<Lane>(i); }
  [[nodiscard]] Lane operator[](std::size_t i) const { return static_cast<Lane>(raw(i) ^ flip()); }
  [[nodiscard]] std::weak_ordering order(std::size_t i, std::size_t j) const {
    return (*this)[i] <=> (*this)[j];
  }

  /// The word from i, which must not reach past the end.
  [[nodiscard]] std::uint64_t straight_word(std::size_t i) const {
    const auto loaded = load<std::uint64_t>(i);
    return (std::endian::native == std::endian::little ? in_reading_order(loaded, lane_bits)
                                                       : loaded) ^
           word_flip();
  }

  /// The word that reaches `past` characters around the end, which are fewer than a word's.
  [[nodiscard]] std::uint64_t wrapped_word(std::size_t past) const {
    return straddling(straight_word(size_ - word_length()), straight_word(0), lane_bits * past);
  }

  /// The word that starts at i < n, read around the end. The string has at least one word.
  [[nodiscard]] std::uint64_t word(std::size_t i) const {
    return word_length() == 1 || i + word_length() <= size_
               ? straight_word(i)
               : wrapped_word(i + word_length() - size_);
  }

  /// How many characters two words share before they differ.
  static std::size_t first_difference(std::uint64_t a, std::uint64_t b) {
    return static_cast<std::size_t>(std::countl_zero(a ^ b)) / lane_bits;
  }

 private:
  [[nodiscard]] std::uint64_t word_flip() const { return Flips ? word_flip_ : 0; }

  /// The characters' own type may be another of this size.
  template <class T>
  [[nodiscard]] T load(std::size_t i) const {
    T value = 0;
    std::memcpy(&value, first_ + i, sizeof value);
    return value;
  }

  const Lane* first_;
  std::size_t size_;
  std::uint64_t word_flip_;
};

/// A string of 2 to 8 bytes.
template <std::size_t N>
class InWord {
 public:
  InWord(const void* bytes, std::uint8_t flip) {
    for (std::size_t i = 0; i < N; ++i)
      word_ |= std::uint64_t{static_cast<const std::uint8_t*>(bytes)[i]} << (56 - 8 * i);
    word_ ^= 0x0101'0101'0101'0101U * flip << (64 - 8 * N);
  }

  static constexpr std::size_t size() { return N; }
  [[nodiscard]] std::uint64_t rotation_key(std::size_t k) const {
    return key_of_rotation(word_, N, k);
  }
  static std::size_t offset_of(std::uint64_t key) { return key % 8; }

 private:
  std::uint64_t word_ = 0;
};

}  // namespace lmsr::detail
