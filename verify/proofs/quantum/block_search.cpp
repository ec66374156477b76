// The proof of block_search.cpp.
//
// Every match in a block passes the sample. By the ricochet property, a match is the first or the
// last start that passes (E6) or, if the pattern has a period, is congruent to one of those two
// (E7). In such a class, the leftmost match is the first start after the block's last break of the
// period. The code tests those two candidates in full, so it finds the leftmost match and no false
// one.
#include "verify/proofs/quantum/parts.hpp"
#include "verify/proofs/samples.hpp"

namespace lmsr::verify::proofs {
namespace {

using shipped::Checkpoints;

/// The survivors are a period apart.
constexpr Lemma second_survivor = [](Proof& p, const TermString& s, const Checkpoints& checkpoints,
                                     Term delta, Term second) {
  const Term d = period_of(s);
  const Condition survivor = checkpoints.survivors(s);
  p.given(3 < s.size() && checkpoints.sample(s, delta));
  const Formula is_next =
      p.given(finds_first(second, s.size() / 2, [&](Term j) { return survivor(j) && j > delta; }));
  p.claim(second == choose(delta + d < s.size() / 2, delta + d, -1));
  p.recall(by(period_exists(s)));
  for (const Term j : {second, delta + d}) {
    p.recall(by(survivors_are_alike(s, checkpoints, delta, j),
                survivor_is_congruent(s, checkpoints.with_delta(delta), d, j)));
  }
  p.have(second < 0 || delta + d <= second, by(Theorem::remainder(second - delta, d)));
  p.have(implies(delta + d < s.size() / 2, survivor(delta + d)),
         by(remainder_after(1, delta + d - delta, d)));
  p.qed(by(is_next));
};

/// A text from a block's first start on, and a prepared pattern.
struct Search {
  TermString t;
  TermString pattern;
  Checkpoints checkpoints;
  Term delta;
  Term period;
  Term starts;
  Term width;

  [[nodiscard]] Formula is_sound() const {
    return 0 < pattern.size() && checkpoints.sample(pattern, delta) &&
           period == shipped::period_found(pattern, delta) && starts <= width && 0 < width &&
           width <= max(pattern.size() / 2, 1);
  }
  [[nodiscard]] Term leftmost() const { return first_match(t, pattern, starts); }
  [[nodiscard]] Formula passes(Term j) const {
    return !any(0, checkpoints.size, [&](Term k) {
      return t[j + select(checkpoints.indices, k) - delta] != select(checkpoints.characters, k);
    });
  }
  [[nodiscard]] Condition passing() const {
    return [*this](Term j) { return passes(j) && j < starts; };
  }
  /// The starts that match_like tries for this anchor.
  [[nodiscard]] Formula is_like(Term j, Term anchor) const {
    return implies(period < 0, j == anchor) && implies(0 <= period, divides(period, j - anchor));
  }
  [[nodiscard]] Formula is_match_like(Term j, Term anchor) const {
    return within(j, 0, starts) && matches(t, pattern, j) && is_like(j, anchor);
  }
  auto parts() { return std::tie(t, pattern, checkpoints, delta, period, starts, width); }
};

constexpr Lemma match_passes = [](Proof& p, const Search& search, Term j) {
  p.given(search.checkpoints.sample(search.pattern, search.delta) &&
          matches(search.t, search.pattern, j));
  p.claim(search.passes(j));
};

/// Lemmas D.1 and D.2, for a match in the window of a start that passes.
constexpr Lemma match_is_like = [](Proof& p, const Search& search, Term anchor, Term match) {
  const auto& [t, pattern, checkpoints, delta, period, starts, width] = search;
  const Term d = period_of(pattern);
  p.given(search.is_sound() && search.passes(anchor) && matches(t, pattern, match));
  p.given(within(match - anchor + delta, 0, sample_offsets(pattern)));
  p.claim(search.is_like(match, anchor));
  p.have(agrees_at_checkpoints(t, pattern, checkpoints.with_delta(delta), anchor),
         by(search.passes(anchor), checkpoints.are_letters_of(pattern, delta)));
  p.have(divides(d, match - anchor),
         by(window_keeps_class(t, pattern, checkpoints.with_delta(delta), d, anchor, match)));
  // Without a second survivor, the window is too narrow for another multiple of d.
  p.qed(by(period_exists(pattern), Theorem::remainder(match - anchor, d),
           remainder_after(-1, match - anchor, d)));
};

/// The leftmost match passes, so it lies between the outermost starts that do. It is in the window
/// of one of them.
constexpr Lemma leftmost_is_like_an_end = [](Proof& p, const Search& search, Term first,
                                             Term last) {
  const Term j = search.leftmost();
  p.given(search.is_sound() && j < search.starts);
  const Formula outermost = p.given(finds_first(first, search.width, search.passing()) &&
                                    finds_last(last, search.width, search.passing()));
  p.claim(0 <= first && first <= j && j <= last &&
          (search.is_like(j, first) || search.is_like(j, last)));
  p.have(0 <= j && matches(search.t, search.pattern, j));
  p.have(search.passes(j), by(match_passes(search, j)));
  p.have(0 <= first && first <= j && j <= last, by(outermost, search.passes(j)));
  p.qed(by(match_is_like(search, first, j), match_is_like(search, last, j)));
};

constexpr Lemma leftmost_passes = [](Proof& p, const Search& search) {
  const Term j = search.leftmost();
  p.given(search.is_sound() && j < search.starts);
  p.claim(any(0, search.width, search.passing()));
  p.have(0 <= j && matches(search.t, search.pattern, j));
  p.have(search.passes(j), by(match_passes(search, j)));
};

/// Any match is after the leftmost, and with a period it is in the same class.
constexpr Lemma leftmost_is_alike = [](Proof& p, const Search& search, Term anchor, Term match) {
  const auto& [t, pattern, checkpoints, delta, period, starts, width] = search;
  const Term j = search.leftmost();
  p.given(search.is_sound() && search.is_match_like(match, anchor));
  p.claim(j <= match && (period < 0 || search.is_like(j, anchor)));
  p.have(within(j, 0, match + 1) && matches(t, pattern, j));
  p.suppose(0 <= period);
  p.have(
      divides(period, match - j),
      by(period_exists(pattern), matches_are_congruent(t, pattern, period_of(pattern), j, match)));
  p.qed(by(period_exists(pattern), remainder_ignores(match - j, j - anchor, period)));
};

/// The starts that count and leave the period, as first_unbroken_start searches for them.
Condition breaks_from(const TermString& t, const TermString& pattern, Term start, Term starts) {
  return [=](Term k) { return t[start + k] != pattern[k] && start + k < starts; };
}

Term after_break(Term start, Term last, Term d) {
  return choose(0 <= last, start + last - mod(last, d) + d, start);
}

constexpr Lemma after_break_is_congruent = [](Proof& p, Term anchor, Term last, Term d) {
  const Term j = after_break(mod(anchor, d), last, d);
  p.given(0 < d);
  p.claim(0 <= j && divides(d, j - anchor));
  p.recall(by(remainder_leaves_multiple(anchor, d), remainder_leaves_multiple(last, d),
              remainder_is_small(anchor, d)));
  p.have(divides(d, j - mod(anchor, d)),
         by(Theorem::remainder(last - mod(last, d), d), Theorem::remainder(0, d)));
  p.qed(by(remainder_ignores(anchor - mod(anchor, d), j - anchor, d)));
};

/// E7: the leftmost match is the first start of its class after the last break.
constexpr Lemma leftmost_is_after_break = [](Proof& p, const TermString& t,
                                             const TermString& pattern, Term d, Term starts,
                                             Term width, Term anchor, Term last) {
  const Term j = first_match(t, pattern, starts);
  const Term start = mod(anchor, d);
  p.given(0 < d && repeats_after(pattern, d) && 2 * d <= pattern.size() && starts <= width &&
          2 * width <= pattern.size());
  p.given(j < starts && divides(d, j - anchor));
  const Formula is_last = p.given(finds_last(last, width, breaks_from(t, pattern, start, starts)));
  p.claim(after_break(start, last, d) == j);
  p.have(0 <= j && matches(t, pattern, j) && (j < d || !matches(t, pattern, j - d)));
  p.have(mod(j, d) == start, by(remainder_ignores(j - anchor, anchor, d)));
  const Condition is_break = breaks(t, pattern, d, j);
  const Formula around_j = p.have(!any(j, starts, is_break) && (any(j - d, j, is_break) || j < d),
                                  by(leftmost_follows_break(t, pattern, d, starts, j)));
  p.have(last < 0 || start + last < j, by(around_j, is_last));
  p.in_case(j < d, by(Theorem::remainder(j, d)));
  const Term multiple = j - d - start;
  p.have(0 <= multiple && divides(d, multiple),
         by(remainder_leaves_multiple(j - d, d), Theorem::remainder(j - d, d)));
  const Term y = p.obtain(any(j - d, j, is_break));
  p.have(y - start <= last, by(breaks_from(t, pattern, start, starts)(y - start), is_last));
  p.qed(
      by(remainder_ignores(multiple, last - multiple, d), Theorem::remainder(last - multiple, d)));
};

}  // namespace

void add_block_search(CodeProof& proof) {
  const auto [result, starts, width, anchor, d] =
      variables("result", "starts", "width", "anchor", "d");
  const TermString t = text_named("t");
  const TermString pattern = text_named("pattern");

  const Term delta = variable("sample.delta");
  proof.contract("period_by",
                 {.precondition = 0 < pattern.size() && shipped::is_sample_of(pattern, "sample"),
                  .result = shipped::period_found(pattern, delta)});
  proof.because("period_by", [=] {
    return by(period_exists(pattern), second_survivor(pattern, shipped::checkpoints_named("sample"),
                                                      delta, variable("second")));
  });

  const Term leftmost = first_match(t, pattern, starts);
  proof.contract(
      "first_unbroken_start",
      {0 < t.size() && 0 < d && repeats_after(pattern, d) && 2 * d <= pattern.size() &&
           0 <= width && starts <= width && 2 * width <= pattern.size(),
       0 <= result && divides(d, result - anchor) &&
           implies(leftmost < starts && divides(d, leftmost - anchor), result == leftmost)});
  proof.because("first_unbroken_start", [=] {
    const Term last = variable("last");
    return by(after_break_is_congruent(anchor, last, d),
              leftmost_is_after_break(t, pattern, d, starts, width, anchor, last));
  });

  const Search search{t,
                      text_named("p.text"),
                      shipped::checkpoints_named("p.sample"),
                      variable("p.sample.delta"),
                      variable("p.period"),
                      starts,
                      width};
  const Formula is_ready = 0 < t.size() && shipped::lists_are_full("p.sample") && search.is_sound();
  const Term j = search.leftmost();
  proof.contract("match_like", {is_ready && 0 <= anchor,
                                implies(0 <= result, search.is_match_like(result, anchor)) &&
                                    implies(j < starts && search.is_like(j, anchor), result == j)});
  proof.because("match_like", [=] {
    return by(period_exists(search.pattern),
              period_is_a_shift(search.pattern, period_of(search.pattern)));
  });

  proof.contract("first_match", {.precondition = is_ready, .result = choose(j < starts, j, -1)});
  proof.because("first_match", [=] {
    const auto [first, last, left, right] = variables("first", "search_last", "left", "right");
    return by(leftmost_passes(search), leftmost_is_like_an_end(search, first, last),
              leftmost_is_alike(search, first, left),
              leftmost_is_alike(search, variable("last"), right));
  });

  proof.contract("leftmost_match", contract::leftmost_match());
}

}  // namespace lmsr::verify::proofs
