// The logic for a string that fits one word. Its primitives are those of InWord in packed.hpp.
// Checked: this text is proved for every length, given the primitives' contracts
// (`lmsr verify vector-scan-code`).
#pragma once

#include <algorithm>
#include <cstddef>

namespace lmsr::detail {

/// A rotation's key is all its characters but the last, which never decides, and then its offset.
template <class Lanes>
inline std::size_t least_rotation_in_word(const Lanes& s) {
  auto least = s.rotation_key(0);
  for (std::size_t k = 1; k < s.size(); ++k) least = std::min(least, s.rotation_key(k));
  return s.offset_of(least);
}

}  // namespace lmsr::detail
