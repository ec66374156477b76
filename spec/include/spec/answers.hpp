// The answer to each problem, found by trying every candidate against its definition. These are
// the oracles of the tests and fuzzers, for plain characters only, and take polynomial time.
#pragma once

#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include "spec/rotation.hpp"
#include "spec/sample.hpp"

namespace lmsr::spec {

/// LMSR(s), and 0 for the empty string.
template <class C>
Int lmsr(String<C> s) {
  Int least = 0;
  for (Int k = 1; k < s.size(); ++k) {
    if (precedes(s, k, least)) least = k;
  }
  if (!is_lmsr(s, least)) throw std::logic_error("the specification's two orders disagree");
  return least;
}

/// -1, 0 or 1.
template <class C>
int order(String<C> s, String<C> t) {
  return static_cast<int>(less(t, s)) - static_cast<int>(less(s, t));
}

template <class C>
Int period(String<C> s) {
  return first(1, s.size() + 1, [&](Int d) { return is_period(s, d); });
}

/// The period of a periodic string.
template <class C>
std::optional<Int> short_period(String<C> s) {
  return is_periodic(s) ? std::optional(period(s)) : std::nullopt;
}

template <class C>
std::optional<Int> first_occurrence(String<C> text, String<C> pattern) {
  const Int none = text.size() + 1;
  const Int j = first(0, none, [&](Int i) { return is_first_occurrence(text, pattern, i); });
  return j < none ? std::optional(j) : std::nullopt;
}

/// C(s), or nothing where it is infinite.
template <class C>
std::optional<Int> sensitivity(String<C> s) {
  const Int length = first(1, s.size() + 1, [&](Int l) { return is_sensitivity(s, l); });
  return length <= s.size() ? std::optional(length) : std::nullopt;
}

/// A deterministic sample, not a small one: it checks every index of the copy at offset 0.
template <class C>
Sample<C> whole_sample(String<C> s) {
  Sample<C> sample;
  for (Int i = 0; i < s.size(); ++i) sample.checkpoints.push_back({.index = i});
  return sample;
}

template <class C>
std::vector<C> canonical_code(String<C> code) {
  const std::vector<C> mirror = reversed(code);
  for (const String<C> s : {code, String<C>(mirror)}) {
    const Int k =
        first(0, s.size(), [&](Int i) { return is_canonical_code(code, rotation(s, i)); });
    if (k == s.size()) continue;
    std::vector<C> canonical;
    for (Int i = 0; i < s.size(); ++i) canonical.push_back(s[k + i]);
    return canonical;
  }
  return {};
}

/// Section 7.2: two cycles that are equal under rotation; the second is as early as possible.
template <class C>
std::optional<std::pair<Int, Int>> equal_cycles(const std::vector<std::vector<C>>& cycles) {
  const auto cycle = [&](Int i) { return String<C>(cycles[static_cast<std::size_t>(i)]); };
  for (Int j = 0; j < std::ssize(cycles); ++j) {
    const Int i = first(0, j, [&](Int k) { return is_rotation_of(cycle(k), cycle(j)); });
    if (i < j) return std::pair(i, j);
  }
  return std::nullopt;
}

/// Appendix B: the value of a MIN-MAX tree. With leaves 0 and 1, MIN is AND and MAX is OR.
template <class Node>
auto tree_value(const Node& node, bool takes_minimum) -> decltype(node.value) {
  if (node.children.empty()) return node.value;
  std::vector<decltype(node.value)> values;
  values.reserve(node.children.size());
  for (const Node& child : node.children) values.push_back(tree_value(child, !takes_minimum));
  return takes_minimum ? std::ranges::min(values) : std::ranges::max(values);
}

}  // namespace lmsr::spec
