// The answer to each problem, found by trying every candidate against its definition. These are
// the oracles of the tests and fuzzers, for plain characters only, and take polynomial time.
#pragma once

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include "spec/rotation.hpp"
#include "spec/sample.hpp"

namespace lmsr::spec {

/// LMSR(s), and 0 for the empty string.
Int lmsr(const auto& s) {
  Int least = 0;
  for (Int k = 1; k < s.size(); ++k) {
    if (precedes(s, k, least, s.size())) least = k;
  }
  if (!is_lmsr(s, least)) throw std::logic_error("the specification's two orders disagree");
  return least;
}

/// -1, 0 or 1.
int order(const auto& s, const auto& t) {
  return static_cast<int>(less(t, s)) - static_cast<int>(less(s, t));
}

/// The period of a periodic string.
std::optional<Int> short_period(const auto& s) {
  return is_periodic(s) ? std::optional(period_of(s)) : std::nullopt;
}

std::optional<Int> first_occurrence(const auto& text, const auto& pattern) {
  const Int j = first(0, text.size() + 1, [&](Int i) { return occurs_at(text, pattern, i); });
  return j <= text.size() ? std::optional(j) : std::nullopt;
}

/// Definition 5.1: C(s), or nothing where it is infinite. Equal substrings at a distance d are a
/// run of places that agree with those d on. Trying the definition itself takes cubic time.
std::optional<Int> sensitivity(const auto& s) {
  Int tied = 0;
  for (Int d = 1; 2 * d <= s.size(); ++d) {
    for (Int i = 0, run = 0; i < 2 * s.size(); ++i) {
      run = around(s, i) == around(s, i + d) ? run + 1 : 0;
      tied = std::max(tied, run);
    }
  }
  const Int length = std::min(tied, s.size()) + 1;
  const auto distinct = [&](Int l) { return has_distinct_substrings(s, l); };
  if (s.size() <= 128 && length != first(1, s.size() + 1, distinct))
    throw std::logic_error("the specification's two sensitivities disagree");
  return length <= s.size() ? std::optional(length) : std::nullopt;
}

/// Each factor starts a suffix that is less than all before it.
std::vector<Int> lyndon_starts(const auto& s) {
  const auto suffix = [&](Int i) { return substring(s, i, s.size() - i); };
  std::vector<Int> starts;
  for (Int i = 0; i < s.size(); ++i) {
    if (i == 0 || less(suffix(i), suffix(starts.back()))) starts.push_back(i);
  }
  if (!is_lyndon_factorization(s, view(starts), s.size()))
    throw std::logic_error("the specification's two factorisations disagree");
  return starts;
}

/// The characters of a string, written out.
auto spelled(const auto& s) {
  std::vector<decltype(s[0])> characters;
  for (Int i = 0; i < s.size(); ++i) characters.push_back(s[i]);
  return characters;
}

auto canonical_code(const auto& code) {
  const auto start_in = [&](const auto& s) {
    return first(0, s.size(), [&](Int k) { return is_canonical_code(code, rotation(s, k)); });
  };
  const auto mirror = reversed(code);
  const Int k = start_in(code);
  return k < code.size() ? spelled(rotation(code, k)) : spelled(rotation(mirror, start_in(mirror)));
}

/// Section 7.2: two cycles that are equal under rotation; the second is as early as possible.
template <class C>
std::optional<std::pair<Int, Int>> equal_cycles(const std::vector<std::vector<C>>& cycles) {
  const auto cycle = [&](Int i) { return view(cycles[static_cast<std::size_t>(i)]); };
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
