#include "check/structure.hpp"

#include <algorithm>

namespace lmsr::detail {

std::size_t ByteChoices::below(std::size_t count) {
  std::size_t value = 0;
  for (std::size_t range = count - 1; range > 0 && !bytes_.empty(); range >>= 8) {
    value = (value << 8) | bytes_.front();
    bytes_ = bytes_.subspan(1);
  }
  return value % count;
}

Word structured_word(Choices& choices, WordView letters, std::size_t longest) {
  // Few letters make ties likely. They are neighbours, from anywhere in the alphabet.
  const std::size_t shape = choices.below(8);
  const std::size_t count =
      shape == 7 ? letters.size() : std::min<std::size_t>(shape < 5 ? 2 : 3, letters.size());
  const std::size_t lowest = choices.below(letters.size());
  const auto letter = [&] { return letters[(lowest + choices.below(count)) % letters.size()]; };

  const std::size_t n = 1 + choices.below(longest);
  const std::size_t root = 1 + choices.below(std::min<std::size_t>(n, shape % 2 == 0 ? 4 : 32));
  Word word(n);
  for (std::size_t i = 0; i < n; ++i) word[i] = i < root ? letter() : word[i - root];
  for (std::size_t defects = choices.below(6); defects > 0; --defects) {
    // A defect writes a run of one letter, or copies one stretch over another.
    const std::size_t kind = choices.below(4);
    const std::size_t at = choices.below(n);
    const std::size_t length = kind < 2 ? 1 : 1 + choices.below(n - at);
    const std::size_t source = kind == 3 ? choices.below(n) : 0;
    const Symbol c = letter();
    for (std::size_t i = 0; i < length; ++i) word[at + i] = kind == 3 ? word[(source + i) % n] : c;
  }
  return rotated(word, choices.below(n));
}

}  // namespace lmsr::detail
