// Beyond the paper: one pass with a counter finds whether a text has a suffix below a threshold.
#pragma once

#include "spec/world.hpp"

namespace lmsr::spec {

/// The text from `start` on agrees with the threshold for so many letters.
auto starts_like(const auto& text, const auto& threshold, auto start, auto length) {
  return all(0, length, [&](auto x) { return text[start + x] == threshold[x]; });
}

/// Letter i of the text is smaller than the threshold's letter x, and those before it agree.
auto drops_below(const auto& text, const auto& threshold, auto i, auto x) {
  return text[i] < threshold[x] && starts_like(text, threshold, i - x, x);
}

/// Whether some suffix of the text is smaller than the threshold, at a letter that both have.
auto has_suffix_below(const auto& text, const auto& threshold) {
  return any(0, text.size(), [&](auto i) {
    return any(0, min(i + 1, threshold.size()),
               [&](auto x) { return drops_below(text, threshold, i, x); });
  });
}

/// The counter before letter i. It counts the letters that match, and starts again after a
/// mismatch.
auto counter_at(const auto& text, const auto& threshold, auto i) {
  return fold(0, i, 0, [&](auto q, auto k) { return choose(text[k] == threshold[q], q + 1, 0); });
}

/// If no suffix of the threshold is below it, the counter misses none of the text's.
template <class I>
struct CounterRule {
  World<I>& w;
  I n;
  Sequence<I> t = w.string("t", n);
  Sequence<I> e = w.string("e", n);
  Truth<I> is_necklace_prefix = w.assume("e is a prefix of a necklace", !has_suffix_below(e, e));
  Truth<I> counter_drops = any(0, n, [this](I i) { return t[i] < e[counter_at(t, e, i)]; });
  Truth<I> is_sound = w.conclude(implies(counter_drops, has_suffix_below(t, e)));
  Truth<I> is_complete = w.conclude(implies(has_suffix_below(t, e), counter_drops));
};

/// A threshold u may be cut where it ends or first falls below its period, and go on with that
/// period.
template <class I>
struct CounterThreshold {
  World<I>& w;
  I n;
  Sequence<I> t = w.string("t", n);
  Sequence<I> e = w.string("e", n);
  I m = w.number("|u|", 1, n + 1);
  Sequence<I> u = {m, w.string("u", n).at};
  I cut = w.number("cut", 1, m + 1);
  Truth<I> is_kept = w.assume("e starts as u does", starts_like(u, e, I(0), cut));
  Truth<I> falls = w.assume("u ends at the cut, or is smaller there", cut == m || u[cut] < e[cut]);
  I p = w.number("p", 1, cut + 1);
  Truth<I> repeats =
      w.assume("e repeats after p", all(p, n, [this](I x) { return e[x] == e[x - p]; }));
  Truth<I> is_sound = w.conclude(implies(has_suffix_below(t, e), has_suffix_below(t, u)));
  Truth<I> is_complete = w.conclude(implies(has_suffix_below(t, u), has_suffix_below(t, e)));
};

}  // namespace lmsr::spec
