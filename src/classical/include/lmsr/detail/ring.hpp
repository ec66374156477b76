#pragma once

#include <compare>
#include <cstddef>
#include <functional>
#include <iterator>
#include <ranges>
#include <utility>

namespace lmsr::detail {

/// A range of n characters, written out twice. The algorithms see it only through `compare`.
template <std::random_access_iterator Iterator, class Less>
class Ring {
 public:
  Ring(const Iterator& first, std::size_t size, Less less)
      : first_(first), size_(size), less_(std::move(less)) {}

  [[nodiscard]] std::size_t size() const { return size_; }

  /// Orders the characters at i and j, both below 2n, with at most two calls of the comparator.
  [[nodiscard]] std::weak_ordering compare(std::size_t i, std::size_t j) {
    auto&& a = at(i);
    auto&& b = at(j);
    if (std::invoke(less_, a, b)) return std::weak_ordering::less;
    return std::invoke(less_, b, a) ? std::weak_ordering::greater : std::weak_ordering::equivalent;
  }

 private:
  [[nodiscard]] decltype(auto) at(std::size_t i) const {
    return first_[static_cast<std::iter_difference_t<Iterator>>(i < size_ ? i : i - size_)];
  }

  Iterator first_;
  std::size_t size_;
  Less less_;
};

template <std::ranges::random_access_range R, class Less>
auto ring_of(R& range, Less less) {
  return Ring(std::ranges::begin(range), static_cast<std::size_t>(std::ranges::distance(range)),
              std::move(less));
}

}  // namespace lmsr::detail
