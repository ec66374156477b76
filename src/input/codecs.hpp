// gzip, zstd, xz and bzip2, behind one interface.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>

namespace lmsr::input {

/// Unpacks one member of a file after another.
class Codec {
 public:
  enum class State : std::uint8_t { inside_member, after_member, damaged, too_large };

  Codec() = default;
  Codec(const Codec&) = delete;
  Codec& operator=(const Codec&) = delete;
  virtual ~Codec() = default;

  /// Takes what it can from the front of `in`, and drops what it has filled from the front of
  /// `out`.
  virtual State unpack(std::string_view& in, std::span<char>& out) = 0;
  /// Whether the last member says that another must follow.
  [[nodiscard]] virtual bool awaits_end_marker() const { return false; }
};

/// The memory that a codec may ask for, which covers every preset of xz and zstd.
inline constexpr int most_codec_bits = 30;

struct Packing {
  std::string_view name;
  std::unique_ptr<Codec> (*codec)();
};

/// The packing that these first bytes show, or null. It needs ten bytes to be sure of bzip2.
const Packing* packing_of(std::string_view start);

}  // namespace lmsr::input
