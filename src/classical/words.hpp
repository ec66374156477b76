// A *word* is 64 bits of characters, as a number that orders as they do.
// These functions run on std::uint64_t, and on symbolic bits for the claim `scan-words`.
#pragma once

#include <cstddef>
#include <cstdint>

namespace lmsr::detail {

inline std::uint64_t with_bytes_reversed(std::uint64_t word) { return __builtin_bswap64(word); }

/// The word of the characters that a little-endian load gave. Each has so many bits.
template <class Bits>
Bits in_reading_order(const Bits& loaded, std::size_t bits) {
  if (bits == 8) return with_bytes_reversed(loaded);
  if (bits == 64) return loaded;
  Bits halves_swapped = (loaded << 32) | (loaded >> 32);
  if (bits == 32) return halves_swapped;
  constexpr std::uint64_t even = 0x0000'FFFF'0000'FFFF;
  return ((halves_swapped & even) << 16) | ((halves_swapped >> 16) & even);
}

/// The word that starts fewer than 64 bits into one word, and goes on into the next.
template <class Bits>
Bits straddling(const Bits& word, const Bits& next, std::size_t skipped_bits) {
  return (word << skipped_bits) | (next >> 1 >> (63 - skipped_bits));
}

/// The key of the rotation at k of a word that has n bytes and then zeros, where 2 <= n <= 8. The
/// key has the rotation's first n - 1 bytes, then zeros, and then k.
template <class Bits>
Bits key_of_rotation(const Bits& word, std::size_t n, std::size_t k) {
  const Bits rotated = k == 0 ? word : (word << 8 * k) | (word >> 8 * (n - k));
  return (rotated & (~std::uint64_t{0} << (72 - 8 * n))) | std::uint64_t{k};
}

}  // namespace lmsr::detail
