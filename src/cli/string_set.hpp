#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "input/buffer.hpp"

namespace lmsr::cli {

/// Whole strings, so that no collision can drop one. They lie end to end in one buffer, since a
/// standard set takes several times as long as reading and rotating them.
class StringSet {
 public:
  /// Whether the string is new.
  bool insert(std::string_view string);

 private:
  struct Slot {
    std::size_t hash = 0;
    /// The string's number, counted from 1, or 0 in a free slot.
    std::size_t number = 0;
  };

  /// The first slot from the hash's own that is free or matches.
  Slot& slot_for(std::size_t hash, const auto& matches);
  void grow();

  input::Buffer text_{SIZE_MAX / 2};
  std::vector<std::size_t> ends_{0};
  /// A power of two, at most half of them taken.
  std::vector<Slot> slots_{64};
};

}  // namespace lmsr::cli
