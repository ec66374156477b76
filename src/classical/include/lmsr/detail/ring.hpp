// Checked: this text is proved with each function that calls it.
#pragma once

#include <compare>
#include <cstddef>
#include <functional>
#include <iterator>

namespace lmsr::detail {

/// A range of n characters, written out twice. The algorithms see it only through `compare`.
template <class Iterator, class Less>
struct Ring {
  Iterator first;
  std::size_t length;
  Less less;

  [[nodiscard]] std::size_t size() const { return length; }

  [[nodiscard]] std::iter_reference_t<Iterator> at(std::size_t i) const {
    return first[static_cast<std::iter_difference_t<Iterator>>(i < length ? i : i - length)];
  }

  /// Orders the characters at i and j, both below 2n, with at most two calls of the comparator.
  [[nodiscard]] std::weak_ordering compare(std::size_t i, std::size_t j) {
    std::iter_reference_t<Iterator>&& a = at(i);
    std::iter_reference_t<Iterator>&& b = at(j);
    if (std::invoke(less, a, b)) return std::weak_ordering::less;
    return std::invoke(less, b, a) ? std::weak_ordering::greater : std::weak_ordering::equivalent;
  }
};

}  // namespace lmsr::detail
