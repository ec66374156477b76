// Strings and their order, as in Section 2.1 of Wang and Ying (arXiv:2012.09376).
#pragma once

#include <algorithm>
#include <iterator>
#include <ranges>
#include <span>

#include "spec/logic.hpp"

namespace lmsr::spec {

/// A view of characters that live elsewhere. Indices wrap around the underlying string.
template <class C>
class String {
 public:
  explicit String(std::span<const C> characters) : String(characters, 0, std::ssize(characters)) {}

  [[nodiscard]] Int size() const { return size_; }
  const C& operator[](Int i) const {
    return whole_[static_cast<std::size_t>(mod(start_ + i, std::ssize(whole_)))];
  }
  /// s[from ... from + length - 1].
  [[nodiscard]] String substring(Int from, Int length) const {
    return String(whole_, start_ + from, length);
  }

 private:
  String(std::span<const C> whole, Int start, Int size)
      : whole_(whole), start_(start), size_(size) {}

  std::span<const C> whole_;
  Int start_;
  Int size_;
};

template <std::ranges::contiguous_range R>
String(const R&) -> String<std::ranges::range_value_t<R>>;

template <class C>
Truth<C> equal(String<C> s, String<C> t) {
  if (s.size() != t.size()) return false;
  return all(0, s.size(), [&](Int i) { return s[i] == t[i]; });
}

/// s is smaller at the first index where the two differ, or is a proper prefix of t.
template <class C>
Truth<C> less(String<C> s, String<C> t) {
  Truth<C> smaller = false;
  Truth<C> tied = true;
  for (Int k = 0; k < std::min(s.size(), t.size()) && !is_false(tied); ++k) {
    smaller = smaller || (tied && s[k] < t[k]);
    tied = tied && s[k] == t[k];
  }
  return smaller || (tied && s.size() < t.size());
}

template <class C>
Truth<C> less_or_equal(String<C> s, String<C> t) {
  return !less(t, s);
}

/// s[i] = s[i + d] wherever both exist.
template <class C>
Truth<C> repeats_after(String<C> s, Int d) {
  return all(0, s.size() - d, [&](Int i) { return s[i] == s[i + d]; });
}

/// d is the period of s: the least positive shift after which it repeats.
template <class C>
Truth<C> is_period(String<C> s, Int d) {
  return is_first(d, 1, s.size() + 1, [&](Int e) { return repeats_after(s, e); });
}

/// The period is at most n/2.
template <class C>
Truth<C> is_periodic(String<C> s) {
  return any(1, s.size() / 2 + 1, [&](Int d) { return repeats_after(s, d); });
}

/// The pattern occurs at offset j of the text, without wrapping.
template <class C>
Truth<C> occurs_at(String<C> text, String<C> pattern, Int j) {
  if (j < 0 || j + pattern.size() > text.size()) return false;
  return equal(text.substring(j, pattern.size()), pattern);
}

/// j is the first occurrence; j = n + 1 says that there is none.
template <class C>
Truth<C> is_first_occurrence(String<C> text, String<C> pattern, Int j) {
  return is_first(j, 0, text.size() + 1, [&](Int i) { return occurs_at(text, pattern, i); });
}

}  // namespace lmsr::spec
