#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "quantum/machine/text.hpp"
#include "utility/off_limits.hpp"

namespace lmsr::detail {

/// The simulator's own way to the first mismatch of two texts. When many substrings are held
/// against one, it takes amortised constant time, however periodic they are.
class MismatchFinder {
 public:
  /// The first index at which the texts differ, or else the smaller size.
  Index find(const Text& s, const Text& t);

 private:
  using Tape = std::span<const Character>;

  /// The text whose substrings vary, and the substring that they are held against.
  struct Query {
    const Character* text = nullptr;
    const Character* pattern = nullptr;
    std::size_t start = 0;
    std::size_t length = 0;

    bool operator==(const Query&) const = default;
  };

  void tabulate(Tape text, Tape pattern);

  Query query_;
  std::size_t work_ = 0;  // Characters compared for this query without a table.
  /// For the pattern's positions and then the text's, how far they agree with the pattern.
  std::vector<std::uint32_t> agreement_;
};

}  // namespace lmsr::detail
