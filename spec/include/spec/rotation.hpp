// Rotations, the least of them, and what the paper builds on them.
#pragma once

#include <vector>

#include "spec/strings.hpp"

namespace lmsr::spec {

template <class C>
String<C> rotation(String<C> s, Int k) {
  return s.substring(k, s.size());
}

/// No substring of this length, read around the end, is smaller than the one at k.
template <class C>
Truth<C> starts_least_substring(String<C> s, Int k, Int length) {
  return all(0, s.size(),
             [&](Int i) { return less_or_equal(s.substring(k, length), s.substring(i, length)); });
}

template <class C>
Truth<C> is_rotation_of(String<C> t, String<C> s) {
  return any(0, std::max<Int>(s.size(), 1), [&](Int k) { return equal(t, rotation(s, k)); });
}

/// Definition 2.1: t = SCR(s), the least rotation.
template <class C>
Truth<C> is_scr(String<C> s, String<C> t) {
  return is_rotation_of(t, s) &&
         all(0, s.size(), [&](Int k) { return less_or_equal(t, rotation(s, k)); });
}

/// Definition 2.1: k = LMSR(s), the smallest offset of the least rotation.
template <class C>
Truth<C> is_lmsr(String<C> s, Int k) {
  return all(0, k, [&](Int i) { return less(rotation(s, k), rotation(s, i)); }) &&
         all(k + 1, s.size(), [&](Int i) { return less_or_equal(rotation(s, k), rotation(s, i)); });
}

/// Eq. (7) with erratum E2 repaired: offset i has the smaller rotation, or ties and is smaller.
template <class C>
Truth<C> precedes(String<C> s, Int i, Int j) {
  return less(rotation(s, i), rotation(s, j)) || (!less(rotation(s, j), rotation(s, i)) && i < j);
}

/// Definition 5.1: C(s) <= length, so that all substrings of this length differ.
template <class C>
Truth<C> has_distinct_substrings(String<C> s, Int length) {
  return all(0, s.size(), [&](Int j) {
    return !any(0, j, [&](Int i) { return equal(s.substring(i, length), s.substring(j, length)); });
  });
}

/// Definition 5.1: C(s) = length.
template <class C>
Truth<C> is_sensitivity(String<C> s, Int length) {
  return is_first(length, 1, s.size() + 1, [&](Int l) { return has_distinct_substrings(s, l); });
}

/// Section 6: LMSR_0(s) = 1.
template <class C>
Truth<C> has_odd_lmsr(String<C> s) {
  return any(0, s.size() / 2, [&](Int half) { return is_lmsr(s, 2 * half + 1); });
}

template <class C>
std::vector<C> reversed(String<C> s) {
  std::vector<C> characters;
  for (Int i = s.size() - 1; i >= 0; --i) characters.push_back(s[i]);
  return characters;
}

/// Section 7.1: t is the greatest string among the rotations of the code and of its reverse.
template <class C>
Truth<C> is_canonical_code(String<C> code, String<C> t) {
  const std::vector<C> characters = reversed(code);
  const String<C> mirror(characters);
  const auto tops = [&](String<C> s) {
    return all(0, s.size(), [&](Int k) { return less_or_equal(rotation(s, k), t); });
  };
  return (is_rotation_of(t, code) || is_rotation_of(t, mirror)) && tops(code) && tops(mirror);
}

}  // namespace lmsr::spec
