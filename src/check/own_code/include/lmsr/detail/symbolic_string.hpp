// The stand-in for std::string. It checks what a real one leaves undefined.
#pragma once

#include <algorithm>
#include <iterator>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include "lmsr/detail/symbolic_character.hpp"

namespace lmsr::detail {

/// A string's characters, with a NUL after them. A string that outgrows it gets a new one.
struct SymbolicBuffer {
  std::vector<SymbolicCharacter> characters;
  std::size_t size = 0;
  bool is_retired = false;
};

// These act on the run that is under way, and end it where a real string's behaviour is undefined.

/// Counts work, and ends a run that does far too much.
void symbolic_work(std::size_t steps);
void require_in_range(std::ptrdiff_t index, std::size_t size);
/// Ends the run unless a and b are the same buffer, and its string still uses it.
void require_one_string(const SymbolicBuffer* a, const SymbolicBuffer* b);
/// Keeps it until the run ends, so that what still points into it is noticed.
struct Retire {
  void operator()(SymbolicBuffer* buffer) const;
};

/// Value is SymbolicCharacter, perhaps const.
template <class Value>
class CheckedIterator {
 public:
  using iterator_category = std::random_access_iterator_tag;
  using value_type = SymbolicCharacter;
  using difference_type = std::ptrdiff_t;
  using pointer = Value*;
  using reference = Value&;

  CheckedIterator() = default;
  CheckedIterator(SymbolicBuffer* buffer, difference_type index) : buffer_(buffer), index_(index) {}
  // NOLINTNEXTLINE(*-explicit-*)
  operator CheckedIterator<const value_type>() const { return {buffer_, index_}; }

  reference operator*() const {
    require_one_string(buffer_, buffer_);
    require_in_range(index_, buffer_ == nullptr ? 0 : buffer_->size);
    return buffer_->characters[static_cast<std::size_t>(index_)];
  }
  reference operator[](difference_type k) const { return *(*this + k); }
  CheckedIterator& operator+=(difference_type k) { return *this = *this + k; }
  CheckedIterator& operator-=(difference_type k) { return *this = *this - k; }
  CheckedIterator& operator++() { return *this += 1; }
  CheckedIterator& operator--() { return *this -= 1; }
  CheckedIterator operator++(int) { return ++*this - 1; }  // NOLINT(cert-dcl21-cpp)
  CheckedIterator operator--(int) { return --*this + 1; }  // NOLINT(cert-dcl21-cpp)
  friend CheckedIterator operator+(CheckedIterator at, difference_type k) {
    return {at.buffer_, at.index_ + k};
  }
  friend CheckedIterator operator+(difference_type k, CheckedIterator at) { return at + k; }
  friend CheckedIterator operator-(CheckedIterator at, difference_type k) { return at + -k; }
  friend difference_type operator-(CheckedIterator a, CheckedIterator b) {
    require_one_string(a.buffer_, b.buffer_);
    return a.index_ - b.index_;
  }
  friend bool operator==(CheckedIterator a, CheckedIterator b) { return a - b == 0; }
  friend auto operator<=>(CheckedIterator a, CheckedIterator b) { return a - b <=> 0; }

 private:
  SymbolicBuffer* buffer_ = nullptr;
  difference_type index_ = 0;
};

/// Each member does what that of std::string does. It has no more room than it has needed or
/// reserved, so growing past that makes its iterators and references dangle.
class SymbolicString {
 public:
  using value_type = SymbolicCharacter;
  using size_type = std::size_t;
  using difference_type = std::ptrdiff_t;
  using iterator = CheckedIterator<value_type>;
  using const_iterator = CheckedIterator<const value_type>;
  static constexpr size_type npos = SIZE_MAX;

  /// What a string is filled with may also be a plain constant, such as ' '.
  struct Filler : value_type {
    Filler(value_type c) : value_type(c) {}          // NOLINT(*-explicit-*)
    Filler(std::integral auto c) : value_type(c) {}  // NOLINT(*-explicit-*)
  };

  SymbolicString() { move_to_buffer(0); }
  SymbolicString(size_type count, Filler c) : SymbolicString(Characters(count, c)) {}
  template <std::input_iterator Iterator>
  SymbolicString(Iterator first, Iterator last) : SymbolicString(Characters(first, last)) {}
  SymbolicString(const SymbolicString& other, size_type from, size_type count = npos)
      : SymbolicString(other.part(from, count)) {}
  SymbolicString(const SymbolicString& other) : SymbolicString(other.part(0, npos)) {}
  // NOLINTNEXTLINE(*-exception-escape): as for std::string. Only memory can run out.
  SymbolicString(SymbolicString&& other) noexcept : SymbolicString(other.part(0, npos)) {
    other.forget();
  }
  SymbolicString& operator=(const SymbolicString& other) {
    if (this != &other) replace(0, npos, other);
    return *this;
  }
  // NOLINTNEXTLINE(*-exception-escape)
  SymbolicString& operator=(SymbolicString&& other) noexcept {
    const Characters taken = other.part(0, npos);
    other.forget();
    forget();
    splice(0, 0, taken);
    return *this;
  }
  ~SymbolicString() = default;

  [[nodiscard]] size_type size() const { return buffer_->size; }
  [[nodiscard]] size_type length() const { return size(); }
  [[nodiscard]] bool empty() const { return size() == 0; }

  iterator begin() { return {buffer_.get(), 0}; }
  iterator end() { return begin() + std::ssize(*this); }
  [[nodiscard]] const_iterator begin() const { return {buffer_.get(), 0}; }
  [[nodiscard]] const_iterator end() const { return begin() + std::ssize(*this); }
  auto rbegin() { return std::reverse_iterator(end()); }
  auto rend() { return std::reverse_iterator(begin()); }
  [[nodiscard]] auto rbegin() const { return std::reverse_iterator(end()); }
  [[nodiscard]] auto rend() const { return std::reverse_iterator(begin()); }

  value_type& operator[](size_type i) { return character(i); }
  const value_type& operator[](size_type i) const { return character(i); }
  value_type& at(size_type i) { return character(below(size(), i)); }
  [[nodiscard]] const value_type& at(size_type i) const { return character(below(size(), i)); }
  value_type& front() { return *begin(); }
  [[nodiscard]] const value_type& front() const { return *begin(); }
  value_type& back() { return end()[-1]; }
  [[nodiscard]] const value_type& back() const { return end()[-1]; }
  value_type* data() { return &character(0); }
  [[nodiscard]] const value_type* data() const { return &character(0); }
  [[nodiscard]] const value_type* c_str() const { return data(); }

  [[nodiscard]] SymbolicString substr(size_type from = 0, size_type count = npos) const {
    return {*this, from, count};
  }

  void reserve(size_type room) {
    if (room >= buffer_->characters.size()) move_to_buffer(room);
  }
  void resize(size_type count, Filler c = 0) {
    count < size() ? erase(count) : append(count - size(), c);
  }
  void clear() { erase(); }
  void push_back(value_type c) { append(1, c); }
  void pop_back() { erase(end() - 1); }

  SymbolicString& replace(size_type from, size_type count, const SymbolicString& with) {
    return splice(from, count, with.part(0, npos));
  }
  SymbolicString& insert(size_type at, const SymbolicString& more, size_type from = 0,
                         size_type count = npos) {
    return splice(at, 0, more.part(from, count));
  }
  SymbolicString& insert(size_type at, size_type count, Filler c) {
    return splice(at, 0, Characters(count, c));
  }
  iterator insert(const_iterator at, value_type c) { return splice(at, at, {c}); }
  iterator insert(const_iterator at, size_type count, Filler c) {
    return splice(at, at, Characters(count, c));
  }
  template <std::input_iterator Iterator>
  iterator insert(const_iterator at, Iterator first, Iterator last) {
    return splice(at, at, Characters(first, last));
  }
  SymbolicString& erase(size_type from = 0, size_type count = npos) {
    return splice(from, count, {});
  }
  iterator erase(const_iterator at) { return splice(at, at + 1, {}); }
  iterator erase(const_iterator first, const_iterator last) { return splice(first, last, {}); }
  SymbolicString& append(const SymbolicString& more, size_type from = 0, size_type count = npos) {
    return insert(size(), more, from, count);
  }
  SymbolicString& append(size_type count, Filler c) { return insert(size(), count, c); }
  template <std::input_iterator Iterator>
  SymbolicString& append(Iterator first, Iterator last) {
    return splice(size(), 0, Characters(first, last));
  }

  SymbolicString& operator+=(value_type c) { return append(1, c); }
  SymbolicString& operator+=(const SymbolicString& more) { return append(more); }
  friend SymbolicString operator+(SymbolicString a, const SymbolicString& b) { return a += b; }
  friend SymbolicString operator+(SymbolicString a, value_type c) { return a += c; }
  friend SymbolicString operator+(value_type c, const SymbolicString& b) {
    return SymbolicString(1, c) += b;
  }

  friend bool operator==(const SymbolicString& a, const SymbolicString& b) {
    return a.size() == b.size() && std::equal(a.data(), a.data() + a.size(), b.data());
  }
  friend std::strong_ordering operator<=>(const SymbolicString& a, const SymbolicString& b) {
    return a.difference(b) <=> 0;
  }
  [[nodiscard]] int compare(const SymbolicString& other) const;
  [[nodiscard]] int compare(size_type from, size_type count, const SymbolicString& other,
                            size_type other_from = 0, size_type other_count = npos) const {
    return substr(from, count).compare(other.substr(other_from, other_count));
  }

 private:
  using Characters = std::vector<value_type>;

  explicit SymbolicString(const Characters& characters);
  /// i, if it is below the end. Otherwise it throws std::out_of_range.
  static size_type below(size_type end, size_type i);
  [[nodiscard]] value_type& character(size_type i) const;
  [[nodiscard]] Characters part(size_type from, size_type count) const;
  [[nodiscard]] int difference(const SymbolicString& other) const;
  void move_to_buffer(size_type room);
  void forget();
  SymbolicString& splice(size_type from, size_type count, const Characters& with);
  iterator splice(const_iterator first, const_iterator last, const Characters& with);

  std::unique_ptr<SymbolicBuffer, Retire> buffer_;
};

}  // namespace lmsr::detail
