#pragma once

#include <compare>
#include <functional>
#include <iterator>
#include <utility>

namespace lmsr::detail {

/// A range of n characters, written out twice. The algorithms see it only through `compare`, and
/// keep all their state in its Index and Table: std::size_t and a vector of them when they run, and
/// symbols when they are proved (verify/kernel/shipped.cpp).
template <class Iterator, class Less, class Size, class Sizes>
class Ring {
 public:
  using Index = Size;
  using Table = Sizes;

  Ring(const Iterator& first, const Index& size, Less less)
      : first_(first), size_(size), less_(std::move(less)) {}

  [[nodiscard]] Index size() const { return size_; }

  /// Orders the characters at i and j, both below 2n, with at most two calls of the comparator.
  [[nodiscard]] std::weak_ordering compare(const Index& i, const Index& j) {
    Character&& a = at(i);
    Character&& b = at(j);
    if (std::invoke(less_, a, b)) return std::weak_ordering::less;
    return std::invoke(less_, b, a) ? std::weak_ordering::greater : std::weak_ordering::equivalent;
  }

 private:
  using Character = std::iter_reference_t<Iterator>;

  [[nodiscard]] Character at(const Index& i) const {
    return first_[static_cast<std::iter_difference_t<Iterator>>(i < size_ ? i : i - size_)];
  }

  Iterator first_;
  Index size_;
  Less less_;
};

}  // namespace lmsr::detail
