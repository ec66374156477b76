// A string whose characters are positions of the input. Comparing two decides a path.
#pragma once

#include <algorithm>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <type_traits>
#include <vector>

namespace lmsr::detail {

// These act on the path that is being run.
bool symbolic_less(std::size_t i, std::size_t j);
/// Counts work, and ends a path that does far too much.
void symbolic_work(std::size_t steps);
/// Ends the path unless the index is in [0, size).
void require_in_range(std::ptrdiff_t index, std::size_t size);

struct SymbolicCharacter {
  /// One that was never given a value is out of every range.
  std::uint8_t position = UINT8_MAX;

  friend bool operator<(SymbolicCharacter a, SymbolicCharacter b) {
    return symbolic_less(a.position, b.position);
  }
  friend bool operator>(SymbolicCharacter a, SymbolicCharacter b) { return b < a; }
  friend bool operator<=(SymbolicCharacter a, SymbolicCharacter b) { return !(b < a); }
  friend bool operator>=(SymbolicCharacter a, SymbolicCharacter b) { return !(a < b); }
  friend bool operator==(SymbolicCharacter a, SymbolicCharacter b) { return a <= b && b <= a; }
  friend std::strong_ordering operator<=>(SymbolicCharacter a, SymbolicCharacter b) {
    if (a < b) return std::strong_ordering::less;
    return b < a ? std::strong_ordering::greater : std::strong_ordering::equal;
  }
};

/// It checks each read. Value is SymbolicCharacter, perhaps const.
template <class Value>
class CheckedIterator {
 public:
  using iterator_category = std::random_access_iterator_tag;
  using value_type = SymbolicCharacter;
  using difference_type = std::ptrdiff_t;
  using pointer = Value*;
  using reference = Value&;
  using Held = std::conditional_t<std::is_const_v<Value>, const std::vector<value_type>,
                                  std::vector<value_type>>;

  CheckedIterator() = default;
  CheckedIterator(Held* held, difference_type index) : held_(held), index_(index) {}
  // NOLINTNEXTLINE(*-explicit-*)
  operator CheckedIterator<const value_type>() const { return {held_, index_}; }

  reference operator*() const {
    require_in_range(index_, held_ == nullptr ? 0 : held_->size());
    return (*held_)[static_cast<std::size_t>(index_)];
  }
  reference operator[](difference_type k) const { return *(*this + k); }
  CheckedIterator& operator+=(difference_type k) { return *this = *this + k; }
  CheckedIterator& operator-=(difference_type k) { return *this = *this - k; }
  CheckedIterator& operator++() { return *this += 1; }
  CheckedIterator& operator--() { return *this -= 1; }
  CheckedIterator operator++(int) { return ++*this - 1; }  // NOLINT(cert-dcl21-cpp)
  CheckedIterator operator--(int) { return --*this + 1; }  // NOLINT(cert-dcl21-cpp)
  friend CheckedIterator operator+(CheckedIterator at, difference_type k) {
    return {at.held_, at.index_ + k};
  }
  friend CheckedIterator operator+(difference_type k, CheckedIterator at) { return at + k; }
  friend CheckedIterator operator-(CheckedIterator at, difference_type k) { return at + -k; }
  friend difference_type operator-(CheckedIterator a, CheckedIterator b) {
    return a.index_ - b.index_;
  }
  friend bool operator==(CheckedIterator a, CheckedIterator b) { return a.index_ == b.index_; }
  friend auto operator<=>(CheckedIterator a, CheckedIterator b) { return a.index_ <=> b.index_; }

 private:
  Held* held_ = nullptr;
  difference_type index_ = 0;
};

/// Each member does what that of std::string does, but there is no NUL at size() to read.
class SymbolicString {
 public:
  using value_type = SymbolicCharacter;
  using size_type = std::size_t;
  using iterator = CheckedIterator<value_type>;
  using const_iterator = CheckedIterator<const value_type>;
  static constexpr size_type npos = SIZE_MAX;

  SymbolicString() = default;
  template <std::input_iterator Iterator>
  SymbolicString(Iterator first, Iterator last) {
    for (; first != last; ++first) push_back(*first);
  }

  [[nodiscard]] size_type size() const { return held_.size(); }
  [[nodiscard]] size_type length() const { return size(); }
  [[nodiscard]] bool empty() const { return held_.empty(); }

  iterator begin() { return {&held_, 0}; }
  iterator end() { return {&held_, std::ssize(held_)}; }
  [[nodiscard]] const_iterator begin() const { return {&held_, 0}; }
  [[nodiscard]] const_iterator end() const { return {&held_, std::ssize(held_)}; }
  auto rbegin() { return std::reverse_iterator(end()); }
  auto rend() { return std::reverse_iterator(begin()); }
  [[nodiscard]] auto rbegin() const { return std::reverse_iterator(end()); }
  [[nodiscard]] auto rend() const { return std::reverse_iterator(begin()); }

  value_type& operator[](size_type i) { return begin()[static_cast<std::ptrdiff_t>(i)]; }
  const value_type& operator[](size_type i) const {
    return begin()[static_cast<std::ptrdiff_t>(i)];
  }
  [[nodiscard]] value_type at(size_type i) const { return (*this)[i]; }
  [[nodiscard]] value_type front() const { return at(0); }
  [[nodiscard]] value_type back() const { return at(size() - 1); }

  [[nodiscard]] SymbolicString substr(size_type from = 0, size_type count = npos) const {
    if (from != size()) require_in_range(static_cast<std::ptrdiff_t>(from), size());
    const const_iterator first = begin() + static_cast<std::ptrdiff_t>(from);
    return {first, first + static_cast<std::ptrdiff_t>(std::min(count, size() - from))};
  }

  void push_back(value_type c) {
    symbolic_work(1);
    held_.push_back(c);
  }
  SymbolicString& operator+=(value_type c) {
    push_back(c);
    return *this;
  }
  SymbolicString& operator+=(const SymbolicString& more) {
    for (const value_type c : std::vector(more.held_)) push_back(c);  // It may be this string.
    return *this;
  }
  friend SymbolicString operator+(SymbolicString a, const SymbolicString& b) { return a += b; }
  friend SymbolicString operator+(SymbolicString a, value_type c) { return a += c; }
  friend SymbolicString operator+(value_type c, const SymbolicString& b) {
    return SymbolicString() + c + b;
  }

  friend bool operator==(const SymbolicString& a, const SymbolicString& b) {
    return a.held_ == b.held_;
  }
  friend std::strong_ordering operator<=>(const SymbolicString& a, const SymbolicString& b) {
    return a.held_ <=> b.held_;
  }
  [[nodiscard]] int compare(const SymbolicString& other) const {
    const std::strong_ordering order = *this <=> other;
    return static_cast<int>(std::is_gt(order)) - static_cast<int>(std::is_lt(order));
  }
  [[nodiscard]] int compare(size_type from, size_type count, const SymbolicString& other,
                            size_type other_from = 0, size_type other_count = npos) const {
    return substr(from, count).compare(other.substr(other_from, other_count));
  }

 private:
  std::vector<value_type> held_;
};

}  // namespace lmsr::detail
