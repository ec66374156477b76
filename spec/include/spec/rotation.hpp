// Rotations, the least of them, and what the paper builds on them.
#pragma once

#include "spec/strings.hpp"

namespace lmsr::spec {

auto rotation(const auto& s, auto k) { return substring(s, k, s.size()); }

/// The offsets of s are [0, offsets(s)). By convention the empty string has the offset 0.
auto offsets(const auto& s) { return max(s.size(), 1); }

/// Whether no substring of this length is smaller than the one at offset k.
auto starts_least_substring(const auto& s, auto k, auto length) {
  return within(k, 0, offsets(s)) && all(0, s.size(), [&](auto i) {
           return less_or_equal(substring(s, k, length), substring(s, i, length));
         });
}

auto is_rotation_of(const auto& t, const auto& s) {
  return any(0, offsets(s), [&](auto k) { return equal(t, rotation(s, k)); });
}

/// Definition 2.1: t = SCR(s), the least rotation.
auto is_scr(const auto& s, const auto& t) {
  return is_rotation_of(t, s) &&
         all(0, s.size(), [&](auto k) { return less_or_equal(t, rotation(s, k)); });
}

/// Definition 2.1: k = LMSR(s), the smallest offset of the least rotation.
auto is_lmsr(const auto& s, auto k) {
  return within(k, 0, offsets(s)) &&
         all(0, k, [&](auto i) { return less(rotation(s, k), rotation(s, i)); }) &&
         all(k + 1, s.size(),
             [&](auto i) { return less_or_equal(rotation(s, k), rotation(s, i)); });
}

/// Eq. (7) with erratum E2 repaired: i starts the smaller substring, or ties and is smaller.
auto precedes(const auto& s, auto i, auto j, auto length) {
  const auto u = substring(s, i, length);
  const auto v = substring(s, j, length);
  return less(u, v) || (!less(v, u) && i < j);
}

/// Definition 5.1: C(s) <= length, so that all substrings of this length differ.
auto has_distinct_substrings(const auto& s, auto length) {
  return all(0, s.size(), [&](auto j) {
    return !any(0, j,
                [&](auto i) { return equal(substring(s, i, length), substring(s, j, length)); });
  });
}

/// Section 6: LMSR_0(s) = 1.
auto has_odd_lmsr(const auto& s) {
  return any(0, s.size(), [&](auto k) { return mod(k, 2) == 1 && is_lmsr(s, k); });
}

/// Whether t is at least as great as every rotation of s.
auto tops(const auto& t, const auto& s) {
  return all(0, s.size(), [&](auto k) { return less_or_equal(rotation(s, k), t); });
}

/// k is the smallest offset of the greatest rotation.
auto is_greatest_offset(const auto& s, auto k) {
  return within(k, 0, offsets(s)) && tops(rotation(s, k), s) &&
         all(0, k, [&](auto i) { return less(rotation(s, i), rotation(s, k)); });
}

/// t is the least string among the rotations of s and of its image: its reverse, for a bracelet, or
/// its other strand.
auto is_least_form(const auto& s, const auto& image, const auto& t) {
  const auto bottoms = [&](const auto& u) {
    return all(0, u.size(), [&](auto k) { return less_or_equal(t, rotation(u, k)); });
  };
  return (is_rotation_of(t, s) || is_rotation_of(t, image)) && bottoms(s) && bottoms(image);
}

/// Whether t is the greatest string among the rotations of s and of its image.
auto is_greatest_form(const auto& s, const auto& image, const auto& t) {
  return (is_rotation_of(t, s) || is_rotation_of(t, image)) && tops(t, s) && tops(t, image);
}

/// Section 7.1: t is the greatest string among the rotations of the code and of its reverse.
auto is_canonical_code(const auto& code, const auto& t) {
  return is_greatest_form(code, reversed(code), t);
}

/// `starts` cuts s[0, end) into Lyndon words, none of which is smaller than the next.
auto is_lyndon_factorization(const auto& s, const auto& starts, auto end) {
  const auto cut = [&](auto k) { return choose(k < starts.size(), starts[k], end); };
  const auto factor = [&](auto k) { return substring(s, cut(k), cut(k + 1) - cut(k)); };
  return cut(0) == 0 && all(0, starts.size(), [&](auto k) { return is_lyndon(factor(k)); }) &&
         all(1, starts.size(), [&](auto k) { return less_or_equal(factor(k), factor(k - 1)); });
}

}  // namespace lmsr::spec
