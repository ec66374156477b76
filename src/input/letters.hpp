// What the formats of sequences share: which characters are letters, and which texts look like one.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "input/buffer.hpp"

namespace lmsr::input {

using Warn = std::function<void(const std::string&)>;

/// Gaps and stops count as letters.
constexpr bool is_sequence_letter(char c) {
  return static_cast<unsigned char>((c | 0x20) - 'a') < 26 || c == '-' || c == '.' || c == '*';
}

/// Hears of characters that are no letters.
class StrangeCharacters {
 public:
  explicit StrangeCharacters(Warn warn) : warn_(std::move(warn)) {}

  /// Warns of the first, and throws Error for any that is not printable ASCII.
  void admit(char c);
  /// Appends the text without its white space.
  void append(std::string_view text, Buffer& sequence);

 private:
  Warn warn_;
  bool warned_ = false;
};

/// The kinds of letters that some lines hold, before any comment.
struct Composition {
  std::size_t letters = 0;
  std::size_t nucleotides = 0;
  std::size_t capitals = 0;

  void add(std::string_view line);
  [[nodiscard]] bool is_nucleic(std::size_t least) const {
    return letters >= least && 5 * nucleotides >= 4 * letters;
  }
  [[nodiscard]] bool is_protein(std::size_t least) const {
    return letters >= least && capitals == letters;
  }
};

/// Whether the line could be part of a sequence, in which case it is not taken for a title.
bool could_be_sequence(std::string_view line);

/// Whether it has only nucleotides, and is too long or too capital to be a word such as "tag".
bool is_surely_nucleic(std::string_view text);

}  // namespace lmsr::input
