// Right answers. They come from the specification up to the length `reach`. Past it they come
// from independent algorithms, and std::logic_error is thrown if those disagree.
#pragma once

#include <optional>

#include "lmsr/word.hpp"

namespace lmsr::detail::expected {

/// The specification takes quadratic time or more, which many cases can afford up to here.
inline constexpr std::size_t usual_reach = 256;

std::size_t offset(WordView s, std::size_t reach = usual_reach);
std::optional<std::size_t> period(WordView s, std::size_t reach = usual_reach);
std::optional<std::size_t> first_occurrence(WordView text, WordView pattern,
                                            std::size_t reach = usual_reach);
bool is_sample(WordView s, const Sample& sample, std::size_t reach = usual_reach);
Word canonical_code(WordView code, std::size_t reach = usual_reach);
std::vector<std::size_t> lyndon_starts(WordView s, std::size_t reach = usual_reach);

}  // namespace lmsr::detail::expected
