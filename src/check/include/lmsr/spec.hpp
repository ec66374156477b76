// The executable specification, on plain values. Each function runs the definition that the proofs
// are about, by trying every candidate, so it takes quadratic time or more.
#pragma once

#include <concepts>
#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "lmsr/word.hpp"

namespace lmsr::spec {

/// Any text, as bytes from 0 to 255, or a Word.
struct Characters {
  // NOLINTBEGIN(*-explicit-*)
  Characters(const std::convertible_to<std::string_view> auto& text) : word(to_word(text)) {}
  Characters(const std::convertible_to<WordView> auto& symbols)
      : word(std::begin(symbols), std::end(symbols)) {}
  // NOLINTEND(*-explicit-*)

  Word word;
};

/// Definition 2.1: the smallest offset of the least rotation, and 0 for the empty string.
[[nodiscard]] std::size_t lmsr(const Characters& s);
[[nodiscard]] bool is_lmsr(const Characters& s, std::ptrdiff_t k);
/// t is the least rotation of s.
[[nodiscard]] bool is_scr(const Characters& s, const Characters& t);
/// Section 2.1: s is smaller at the first difference, or is a proper prefix of t.
[[nodiscard]] bool less(const Characters& s, const Characters& t);
/// The least positive shift after which s repeats.
[[nodiscard]] std::size_t period(const Characters& s);
[[nodiscard]] std::optional<std::size_t> first_occurrence(const Characters& text,
                                                          const Characters& pattern);
/// Definition 4.1: whether the sample is a deterministic sample of s.
[[nodiscard]] bool is_sample(const Characters& s, const ::lmsr::Sample& sample);
/// The starts cut s into Lyndon words, none of which is smaller than the next.
[[nodiscard]] bool is_lyndon_factorization(const Characters& s,
                                           const std::vector<std::size_t>& starts);

}  // namespace lmsr::spec
