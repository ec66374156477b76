// Duval, "Factorizing words over an ordered alphabet" (1983).
// Cost: at most 3n character comparisons for the rotation, and O(1) memory.
// Checked: this text is proved for every length (`lmsr verify duval-code lyndon-code`).
#pragma once

#include <compare>

namespace lmsr::detail {

/// Equal Lyndon factors in a row, each `length` long. The next factor starts at `end`.
template <class Index>
struct LyndonRun {
  Index length;
  Index end;
};

/// The first run of the factorisation of s[from, to).
template <class Ring, class Index>
LyndonRun<Index> lyndon_run(Ring& s, const Index& from, const Index& to) {
  Index echo = from;  // One period before `next`.
  Index next = from + 1;
  for (; next < to; ++next) {
    const std::weak_ordering order = s.compare(next, echo);
    if (std::is_lt(order)) break;
    echo = std::is_eq(order) ? echo + 1 : from;
  }
  const Index length = next - echo;
  return {.length = length, .end = next - (next - from) % length};
}

/// The least rotation starts the last run of factors of ss that begins in the first copy.
template <class Ring, class Index = typename Ring::Index>
Index duval(Ring s) {
  const Index twice = 2 * s.size();
  Index start = 0;
  for (Index from = 0; from < s.size(); from = lyndon_run(s, from, twice).end) start = from;
  return start;
}

template <class Ring, class Index = typename Ring::Index>
typename Ring::Table lyndon_starts(Ring s) {
  const Index n = s.size();
  typename Ring::Table starts;
  for (Index from = 0; from < n;) {
    const LyndonRun<Index> run = lyndon_run(s, from, n);
    for (; from < run.end; from += run.length) starts.push_back(from);
  }
  return starts;
}

}  // namespace lmsr::detail
