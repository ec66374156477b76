// The strings on which least-rotation code goes wrong.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "lmsr/word.hpp"
#include "utility/random.hpp"

namespace lmsr::detail {

struct Family {
  std::string_view name;
  /// The kind of bug that it catches.
  std::string_view catches;
  /// A string of n >= 1 ranks, or a few less where exact ties need it. Ranks are below `letters`,
  /// and below 3 unless the family is `wide`.
  Word (*make)(std::size_t n, std::size_t letters, Random& random);
  bool wide = false;
  /// Whether some members take a quadratic program far longer than others of their length.
  bool erratic = false;
};

std::span<const Family> all_families();
/// Throws std::invalid_argument for an unknown name.
const Family& family_named(std::string_view name);

/// Where the least rotation is put.
enum class Placement : std::uint8_t { first, last, anywhere, unmoved };

/// A member of the family, spelt in some of these letters, of which there are at least three.
Word member(const Family& family, std::size_t n, WordView letters, Placement placement,
            Random& random);

/// Every string of this length over the letters, in ascending order.
std::vector<Word> all_strings(WordView letters, std::size_t length);

}  // namespace lmsr::detail
