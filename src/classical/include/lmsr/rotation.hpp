// The least rotation of any random-access range, in O(n) time.
//
// Each function returns the smallest offset at which the least rotation starts, and 0 for an empty
// range. `less` must be a strict weak order on the characters.
#pragma once

#include <concepts>
#include <cstddef>
#include <functional>
#include <ranges>
#include <type_traits>
#include <utility>
#include <vector>

#include "lmsr/detail/booth.hpp"
#include "lmsr/detail/duval.hpp"
#include "lmsr/detail/ring_of.hpp"
#include "lmsr/detail/two_pointer.hpp"
#include "lmsr/detail/vector_scan.hpp"

namespace lmsr {

/// The default order: `<`, except that `char` counts as unsigned, as it does in std::string.
struct CharacterLess {
  template <class T>
  constexpr bool operator()(const T& a, const T& b) const {
    if constexpr (std::same_as<T, char>) {
      return static_cast<unsigned char>(a) < static_cast<unsigned char>(b);
    } else {
      return a < b;
    }
  }
};

/// A random-access range. A string literal is refused, because its final NUL would always win:
/// pass a std::string_view.
template <class R>
concept Sequence = std::ranges::random_access_range<R> && !detail::Literal<R>;

template <Sequence R, class Less = CharacterLess>
[[nodiscard]] std::size_t booth(R&& s, Less less = {}) {
  return detail::booth(detail::ring_of(s, std::move(less)));
}

template <Sequence R, class Less = CharacterLess>
[[nodiscard]] std::size_t duval(R&& s, Less less = {}) {
  return detail::duval(detail::ring_of(s, std::move(less)));
}

template <Sequence R, class Less = CharacterLess>
[[nodiscard]] std::size_t two_pointer(R&& s, Less less = {}) {
  return detail::two_pointer(detail::ring_of(s, std::move(less)));
}

/// The one to call: vector instructions for contiguous integers under `<` or `>`, and the
/// two-pointer scan otherwise. It needs O(1) extra memory.
template <Sequence R, class Less = CharacterLess>
[[nodiscard]] std::size_t least_rotation(R&& s, Less less = {}) {
  if constexpr (detail::OrderedIntegers<R, Less>) {
    if (detail::is_worth_vectors(s)) return detail::vector_scan_of<Less>(s, false);
  }
  return two_pointer(s, std::move(less));
}

/// The smallest offset of the greatest rotation, by the same means.
template <Sequence R, class Less = CharacterLess>
[[nodiscard]] std::size_t greatest_rotation(R&& s, Less less = {}) {
  if constexpr (detail::OrderedIntegers<R, Less>) {
    if (detail::is_worth_vectors(s)) return detail::vector_scan_of<Less>(s, true);
  }
  return two_pointer(s, [&less](const auto& a, const auto& b) { return std::invoke(less, b, a); });
}

/// Where each factor of the Lyndon factorisation starts. Each factor is smaller than its other
/// rotations, and no smaller than the next factor.
template <Sequence R, class Less = CharacterLess>
[[nodiscard]] std::vector<std::size_t> lyndon_factorization(R&& s, Less less = {}) {
  return detail::lyndon_starts(detail::ring_of(s, std::move(less)));
}

}  // namespace lmsr
