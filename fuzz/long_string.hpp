// Long strings, which the bytes describe and do not spell.
#pragma once

#include "check/families.hpp"
#include "fuzz/finding.hpp"
#include "lmsr/rotation.hpp"

namespace lmsr::fuzz {

/// Thresholds are powers of two, so half of these are within 4 of one. They are below 2^(bits + 1).
inline std::size_t near_a_threshold(ByteChoices& choices, std::size_t bits) {
  const std::size_t power = std::size_t{1} << (bits - choices.below(bits + 1));
  return choices.below(2) == 0 ? std::max<std::size_t>(power + choices.below(9), 5) - 4
                               : power + choices.below(power);
}

struct LongString {
  Word letters;
  std::string description;
};

/// A member of a hard family, with some defects, and with its least rotation at a chosen place.
inline LongString long_string(ByteChoices& choices, std::size_t bits) {
  const detail::Family& family =
      detail::all_families()[choices.below(detail::all_families().size())];
  const std::size_t length = near_a_threshold(choices, bits);
  const std::size_t seed = choices.below(256);
  detail::Random random(seed);
  Word s = detail::member(family, length, Word{0, 1, 2, 3}, detail::Placement::unmoved, random);
  const auto place = [&] {
    const bool from_the_end = choices.below(2) == 1;
    const std::size_t distance = (near_a_threshold(choices, bits) - 1) % s.size();
    return from_the_end ? s.size() - 1 - distance : distance;
  };
  const std::size_t defects = choices.below(4);
  for (std::size_t k = 0; k < defects; ++k) {
    const std::size_t at = place();
    s[at] = static_cast<Symbol>(choices.below(4));
  }
  const std::size_t answer = place();
  return {rotated(s, (two_pointer(s) + s.size() - answer) % s.size()),
          fmt::format("{} of length {} with seed {} and {} defects, least at {}", family.name,
                      s.size(), seed, defects, answer)};
}

}  // namespace lmsr::fuzz
