// Duval, "Factorizing words over an ordered alphabet" (1983).
// Cost: at most 3n character comparisons for the rotation, and O(1) memory.
// Checked: this text is proved for every length (`lmsr verify duval-code lyndon-code`).
#pragma once

#include <compare>
#include <cstddef>
#include <vector>

namespace lmsr::detail {

/// Equal Lyndon factors in a row, each `length` long. The next factor starts at `end`.
struct LyndonRun {
  std::size_t length;
  std::size_t end;
};

/// The first run of the factorisation of s[from, to).
template <class Ring>
LyndonRun lyndon_run(Ring& s, std::size_t from, std::size_t to) {
  std::size_t echo = from;  // One period before `next`.
  std::size_t next = from + 1;
  for (; next < to; ++next) {
    const std::weak_ordering order = s.compare(next, echo);
    if (std::is_lt(order)) break;
    echo = std::is_eq(order) ? echo + 1 : from;
  }
  const std::size_t length = next - echo;
  return {.length = length, .end = next - (next - from) % length};
}

/// The least rotation starts the last run of factors of ss that begins in the first copy.
template <class Ring>
std::size_t duval(Ring s) {
  const std::size_t twice = 2 * s.size();
  std::size_t start = 0;
  for (std::size_t from = 0; from < s.size(); from = detail::lyndon_run(s, from, twice).end)
    start = from;
  return start;
}

template <class Ring>
std::vector<std::size_t> lyndon_starts(Ring s) {
  const std::size_t n = s.size();
  std::vector<std::size_t> starts;
  for (std::size_t from = 0; from < n;) {
    const LyndonRun run = detail::lyndon_run(s, from, n);
    for (; from < run.end; from += run.length) starts.push_back(from);
  }
  return starts;
}

}  // namespace lmsr::detail
