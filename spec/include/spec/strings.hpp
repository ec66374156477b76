// Strings and their order, as in Section 2.1 of Wang and Ying (arXiv:2012.09376).
#pragma once

#include <iterator>
#include <ranges>
#include <span>

#include "spec/logic.hpp"

namespace lmsr::spec {

/// A length, and a function from the indices below it to characters.
template <class I, class At>
struct String {
  I length;
  At at;

  [[nodiscard]] I size() const { return length; }
  auto operator[](I i) const { return at(i); }
};

template <class I, class At>
String(I, At) -> String<I, At>;

/// Characters that live elsewhere, as a string. No index reads outside them.
template <std::ranges::contiguous_range R>
auto view(const R& characters) {
  using Character = std::ranges::range_value_t<R>;
  return String{static_cast<Int>(std::ssize(characters)), [held = std::span(characters)](Int i) {
                  if (held.empty()) return Character();
                  return held[static_cast<std::size_t>(mod(i, std::ssize(held)))];
                }};
}

/// s[i], read around the end of s.
auto around(const auto& s, auto i) { return s[mod(i, s.size())]; }

/// s[from ... from + length - 1], read around the end of s.
template <class I, class At>
auto substring(const String<I, At>& s, auto from, auto length) {
  return String{static_cast<I>(length), [=](I i) { return around(s, from + i); }};
}

auto reversed(const auto& s) {
  return String{s.size(), [=](auto i) { return s[s.size() - 1 - i]; }};
}

auto equal(const auto& s, const auto& t) {
  return s.size() == t.size() && all(0, s.size(), [&](auto i) { return s[i] == t[i]; });
}

/// s is smaller at the first index where the two differ, or is a proper prefix of t.
auto less(const auto& s, const auto& t) {
  const auto differ = [&](auto i) { return s[i] != t[i]; };
  const auto smaller = [&](auto i) { return s[i] < t[i]; };
  return at_first(0, min(s.size(), t.size()), differ, smaller, s.size() < t.size());
}

auto less_or_equal(const auto& s, const auto& t) { return !less(t, s); }

/// How many leading characters of the two agree.
auto common_prefix(const auto& s, const auto& t) {
  return first(0, min(s.size(), t.size()), [&](auto i) { return s[i] != t[i]; });
}

/// Whether s is less than t, if the end of a string counts as greater than any character.
auto less_with_ends_last(const auto& s, const auto& t) {
  const auto differ = [&](auto i) { return s[i] != t[i]; };
  const auto smaller = [&](auto i) { return s[i] < t[i]; };
  return at_first(0, min(s.size(), t.size()), differ, smaller, t.size() < s.size());
}

/// The characters of s from this index to its end.
template <class I, class At>
auto suffix(const String<I, At>& s, I from) {
  return String{s.size() - from, [=](I i) { return s[from + i]; }};
}

/// The start of the least suffix of s, if the end of a string counts as greater than any character.
auto least_suffix(const auto& s) {
  return first(0, s.size(), [&](auto k) {
    return !any(0, s.size(),
                [&](auto i) { return less_with_ends_last(suffix(s, i), suffix(s, k)); });
  });
}

/// s[i] = s[i + d] wherever both exist.
auto repeats_after(const auto& s, auto d) {
  return all(0, s.size() - d, [&](auto i) { return s[i] == s[i + d]; });
}

/// d is the period of s: the least positive shift after which it repeats.
auto is_period(const auto& s, auto d) {
  return is_first(d, 1, s.size() + 1, [&](auto e) { return repeats_after(s, e); });
}

/// The least period of s. The empty string has the period 1.
auto period_of(const auto& s) {
  return first(1, s.size(), [&](auto e) { return repeats_after(s, e); });
}

/// The period is at most n/2.
auto is_periodic(const auto& s) {
  return any(1, s.size() / 2 + 1, [&](auto d) { return repeats_after(s, d); });
}

/// The pattern occurs at offset j of the text, without wrapping.
auto occurs_at(const auto& text, const auto& pattern, auto j) {
  return 0 <= j && j + pattern.size() <= text.size() &&
         equal(substring(text, j, pattern.size()), pattern);
}

/// Whether the pattern occurs at offset j of a text that can be read at every index.
auto matches(const auto& text, const auto& pattern, auto j) {
  return all(0, pattern.size(), [&](auto x) { return text[j + x] == pattern[x]; });
}

/// The first of these starts at which it matches, or else their number.
auto first_match(const auto& text, const auto& pattern, auto starts) {
  return first(0, starts, [&](auto j) { return matches(text, pattern, j); });
}

/// A Lyndon word is not empty, and is smaller than each of its proper suffixes.
auto is_lyndon(const auto& s) {
  return 0 < s.size() &&
         all(1, s.size(), [&](auto j) { return less(s, substring(s, j, s.size() - j)); });
}

}  // namespace lmsr::spec
