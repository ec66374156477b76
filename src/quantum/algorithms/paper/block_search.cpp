#include "quantum/algorithms/paper/block_search.hpp"

#include <algorithm>

#include "quantum/algorithms/paper/compare.hpp"
#include "quantum/algorithms/paper/search_first.hpp"

namespace lmsr::detail::quantum {
namespace {

/// The distance from delta to the next survivor.
Found period_by(Machine& m, const Text& pattern, const Sample& sample, double error) {
  if (pattern.size() <= 3) return std::nullopt;
  const Oracle x = survivors(m, pattern, sample);
  const Oracle later(x.size(), [&](Index j) { return m.ask(x, j) && j > sample.delta; });
  const Found second = search_first(m, later, error);
  // A search that errs must not leave a period below 1.
  return second.has_value() ? Found(std::max<Index>(*second - sample.delta, 1)) : std::nullopt;
}

// Below, t is the text from the block's first start on. Of the `width` starts that are searched,
// the first `starts` count.

/// Start j agrees with the sample.
bool passes(Machine& m, const Text& t, const Pattern& p, Index j) {
  const Oracle fails(p.sample.size, [&](Index k) {
    return t[j + p.sample.indices[k] - p.sample.delta] != p.sample.characters[k];
  });
  return !any(m, fails, m.profile().nested_error);
}

/// The first start in the anchor's residue class after the block's last break of the period d.
Index first_unbroken_start(Machine& m, const Text& t, const Text& pattern, Index d, Index starts,
                           Index width, Index anchor, double error) {
  const Index start = anchor % d;
  const Oracle breaks(width,
                      [&](Index k) { return t[start + k] != pattern[k] && start + k < starts; });
  const Found last = search_last(m, breaks, error);
  return last.has_value() ? start + *last - *last % d + d : start;
}

/// The anchor if it matches or, for a pattern with a period, the first match in its class.
Found match_like(Machine& m, const Text& t, const Pattern& p, Index starts, Index width,
                 Index anchor, double error) {
  const Index j = p.period.has_value()
                      ? first_unbroken_start(m, t, p.text, *p.period, starts, width, anchor, error)
                      : anchor;
  const bool is_match = equal(m, t.substring(j, p.text.size()), p.text, error) && j < starts;
  return m.shortcut(is_match) ? Found(j) : std::nullopt;
}

/// Every match is the first or the last start that passes (E6), or congruent to one of them (E7).
/// That takes six searches.
Found first_match(Machine& m, const Text& t, const Pattern& p, Index starts, Index width,
                  double error) {
  const Oracle passing(width, [&](Index j) { return passes(m, t, p, j) && j < starts; });
  const Found first = search_first(m, passing, error);
  if (!first.has_value()) return std::nullopt;
  const Index last = search_last(m, passing, error).value_or(*first);
  const Found left = match_like(m, t, p, starts, width, *first, error);
  if (left.has_value()) return left;
  const Found right = match_like(m, t, p, starts, width, last, error);
  return right.has_value() ? right : m.nothing();
}

}  // namespace

Pattern prepare(Machine& m, const Text& pattern, double error) {
  const Sample sample = deterministic_sample(m, pattern, 0.9 * error);
  return {.text = pattern, .sample = sample, .period = period_by(m, pattern, sample, 0.1 * error)};
}

Block block_number(Index i, Index width, Index starts) {
  return {.from = i * width, .to = std::min(i * width + width, starts), .width = width};
}

Found leftmost_match(Machine& m, const Text& text, const Pattern& p, const Block& block,
                     double error) {
  const Text t = text.substring(block.from, block.width + p.text.size());
  const Found j = first_match(m, t, p, block.to - block.from, block.width, error / 6);
  return j.has_value() ? Found(block.from + *j) : std::nullopt;
}

}  // namespace lmsr::detail::quantum
