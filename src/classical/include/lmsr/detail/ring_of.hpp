// Which ranges the scalar algorithms take, and the way into them.
#pragma once

#include <cstddef>
#include <ranges>
#include <type_traits>
#include <utility>

#include "lmsr/detail/ring.hpp"
#include "lmsr/detail/vector_scan.hpp"

namespace lmsr::detail {

template <class R>
concept Literal = std::is_array_v<std::remove_cvref_t<R>> &&
                  OneOf<std::ranges::range_value_t<R>, char, wchar_t, char8_t, char16_t, char32_t>;

/// The proofs take the field `length` to be that of the range, so it is set by its name.
template <std::ranges::random_access_range R, class Less>
auto ring_of(R& range, Less less) {
  return Ring<std::ranges::iterator_t<R>, Less>{
      .first = std::ranges::begin(range),
      .length = static_cast<std::size_t>(std::ranges::distance(range)),
      .less = std::move(less)};
}

}  // namespace lmsr::detail
