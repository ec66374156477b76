// Random bytes almost never look periodic, so fuzzers decode theirs into structure.
#pragma once

#include <cstdint>
#include <span>

#include "lmsr/word.hpp"
#include "utility/random.hpp"

namespace lmsr::detail {

/// Choices made by a fuzzer's bytes. When they run out, every choice is 0.
class ByteChoices final : public Choices {
 public:
  explicit ByteChoices(std::span<const std::uint8_t> bytes) : bytes_(bytes) {}

  std::size_t below(std::size_t count) override;
  /// The bytes that have not been used.
  [[nodiscard]] std::span<const std::uint8_t> rest() const { return bytes_; }

 private:
  std::span<const std::uint8_t> bytes_;
};

/// A root, repeated to a length from 1 to `longest`, with some defects, and then rotated.
Word structured_word(Choices& choices, WordView letters, std::size_t longest);

}  // namespace lmsr::detail
