// A character of the stand-in for std::string. Comparing two decides a path.
#pragma once

#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>

#include "lmsr/detail/compared_only.hpp"
#include "lmsr/rotation.hpp"

namespace lmsr::detail {

/// std::string orders its characters as unsigned, and `<` on two of them as signed.
enum class Signedness : std::uint8_t { of_char, of_string, irrelevant };

/// Acts on the run that is under way.
bool symbolic_less(std::uint8_t a, std::uint8_t b, Signedness sign);

/// The class's name shows in a compiler's errors, where it says why arithmetic or strncmp does not
/// compile.
struct CharacterThatCanOnlyBeCompared : ComparedOnly<CharacterThatCanOnlyBeCompared> {
  // No letter of an input has one of these bytes.
  static constexpr std::uint8_t nul = 0;
  static constexpr std::uint8_t other_constant = 1;
  static constexpr std::uint8_t greatest = 0x7F;
  static constexpr std::uint8_t least = 0x80;
  static constexpr std::uint8_t dangling = 0xFE;
  static constexpr std::uint8_t unset = 0xFF;

  using Self = CharacterThatCanOnlyBeCompared;

  constexpr CharacterThatCanOnlyBeCompared() = default;
  constexpr explicit CharacterThatCanOnlyBeCompared(std::integral auto constant)
      : byte(static_cast<std::uint8_t>(constant)) {
    if (byte != nul && byte != greatest && byte != least) byte = other_constant;
  }

  static bool is_less(Self a, Self b, bool for_order) {
    return symbolic_less(a.byte, b.byte, for_order ? Signedness::of_char : Signedness::irrelevant);
  }

  std::uint8_t byte = unset;
};

using SymbolicCharacter = CharacterThatCanOnlyBeCompared;

}  // namespace lmsr::detail

/// The default order compares stand-ins as unsigned, as it does chars.
template <>
inline bool lmsr::CharacterLess::operator()(const detail::SymbolicCharacter& a,
                                            const detail::SymbolicCharacter& b) const {
  return detail::symbolic_less(a.byte, b.byte, detail::Signedness::of_string);
}

template <>
struct std::numeric_limits<lmsr::detail::SymbolicCharacter> {
  using Character = lmsr::detail::SymbolicCharacter;

  static constexpr bool is_specialized = true;
  static constexpr Character min() { return Character(Character::least); }
  static constexpr Character lowest() { return min(); }
  static constexpr Character max() { return Character(Character::greatest); }
};
