#include "quantum/algorithms/paper/matching.hpp"

#include <algorithm>

#include "quantum/algorithms/paper/block_search.hpp"
#include "quantum/algorithms/paper/search_first.hpp"
#include "quantum/machine/subroutine.hpp"

namespace lmsr::detail::quantum {

Found first_occurrence(Machine& m, const Text& text, const Text& pattern, double error) {
  if (pattern.size() == 0) return 0;
  if (pattern.size() > text.size()) return std::nullopt;
  const Index starts = text.size() - pattern.size() + 1;
  const Index width = std::max<Index>(pattern.size() / m.profile().blocks_per_pattern, 1);
  const Pattern p = m.stage("deterministic sample", [&] { return prepare(m, pattern, error / 4); });
  const Subroutine<Found> h(m, [&](Index i, double e) {
    return leftmost_match(m, text, p, block_number(i, width, starts), e);
  });
  const Oracle has_match(ceil_div(starts, width),
                         [&](Index i) { return h(i, m.profile().nested_error).has_value(); });
  const Found i = m.stage("first block", [&] { return search_first(m, has_match, error / 2); });
  if (!i) return std::nullopt;
  return m.stage("its first match", [&] { return h(*i, error / 8); });
}

Found period(Machine& m, const Text& s, double error) {
  const Index n = s.size();
  if (n < 2) return std::nullopt;
  const Found shift = m.stage("the first half again", [&] {
    return first_occurrence(m, s.substring(1, n - 1), s.substring(0, ceil_div(n, 2)), 0.9 * error);
  });
  if (!shift) return std::nullopt;
  const Index d = *shift + 1;
  const Oracle breaks(n - 1, [&](Index i) { return s[i] != s[i + d] && i + d < n; });
  const bool repeats = m.stage("it is a period", [&] { return !any(m, breaks, 0.1 * error); });
  return repeats ? Found(d) : std::nullopt;
}

}  // namespace lmsr::detail::quantum
