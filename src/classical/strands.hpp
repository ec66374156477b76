#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace lmsr::detail {

/// The complement of each IUPAC nucleotide code, and of the gaps - and .
class Complement {
 public:
  enum class Case : std::uint8_t { kept, upper };

  /// Prepares the complement of this sequence and of its pieces. A sequence that has a U is RNA.
  explicit Complement(std::string_view sequence);

  /// Writes the reverse complement. Throws std::invalid_argument for a character that has none.
  void reverse(std::string_view piece, char* out, Case letters = Case::kept) const;

 private:
  std::string_view sequence_;
  const std::array<std::uint8_t, 256>* table_;  // NOLINT(modernize-use-default-member-init)
};

}  // namespace lmsr::detail
