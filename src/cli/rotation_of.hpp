// The least or greatest rotation of a record as it was read: never widened, and copied at most
// once.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "classical/strands.hpp"
#include "input/buffer.hpp"
#include "input/record.hpp"
#include "utility/function_ref.hpp"

namespace lmsr::cli {

enum class Scanner : std::uint8_t { fast, booth, duval, two_pointer };

/// A place in a record, or in its image under the symmetry, along which `offset` then counts.
struct Start {
  std::size_t offset = 0;
  bool reverse = false;

  bool operator==(const Start&) const = default;
};

class RotationOf {
 public:
  using Pieces = detail::FunctionRef<void(std::string_view)>;

  /// `scratch` is reused from record to record.
  RotationOf(const input::Record& record, Order order, Symmetry symmetry, input::Buffer& scratch);

  /// The record itself wins a tie with its image. This and `symbols` throw std::invalid_argument
  /// if the record has no other strand.
  [[nodiscard]] Start best(Scanner scanner) const;

  /// The characters of the record or its image, changed so that the least rotation is the best.
  [[nodiscard]] Word symbols(bool reverse) const;

  /// Hands out the rotation as text, in pieces that end on whole characters.
  void write(Start start, Pieces piece) const;

 private:
  [[nodiscard]] std::string_view upper_cased() const;
  [[nodiscard]] std::string_view image(bool as_compared) const;
  [[nodiscard]] std::size_t scan_bytes(Scanner scanner, std::string_view text) const;
  [[nodiscard]] Start best_of_integers(Scanner scanner) const;
  [[nodiscard]] bool folds() const { return record_->format == input::Format::fasta; }

  const input::Record* record_;
  Order order_;
  Symmetry symmetry_;
  std::optional<detail::Complement> complement_;
  input::Buffer* scratch_;
};

}  // namespace lmsr::cli
