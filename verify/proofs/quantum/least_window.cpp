// The proof of least_window.cpp. Here "less" is the order in which an end counts as greatest.
//
// Each block offers its least suffix, cut to the length. The block of k = LMSR(s) holds the whole
// substring at k, so its offer is no greater than that substring, and nor is the winning offer. No
// substring is smaller than the one at k, and an offer that is too short counts as greater. So the
// winner is that very substring. For rival_of: if k is not `start`, the same substring comes again
// within n - 1 starts after `start`, and the block that holds this copy is a solution of the
// search.
#include "verify/proofs/quantum/parts.hpp"

namespace lmsr::verify::proofs {
namespace {

constexpr Lemma less_is_weak = [](Proof& p, const TermString& u, const TermString& v,
                                  const TermString& w) {
  p.claim(
      !(less_with_ends_last(u, v) && less_with_ends_last(v, u)) &&
      implies(less_with_ends_last(u, w), less_with_ends_last(u, v) || less_with_ends_last(v, w)));
};

TermString suffix_of(const TermString& t, Term from) { return text(suffix(t, from)); }

constexpr Lemma least_suffix_exists = [](Proof& p, const TermString& t, Term i) {
  const Term least = least_suffix(t);
  p.given(within(i, 0, t.size()));
  p.claim(within(least, 0, t.size()) && !less_with_ends_last(suffix_of(t, i), suffix_of(t, least)));
  const auto laws = [&](Term a, Term b, Term c) {
    return less_is_weak(suffix_of(t, a), suffix_of(t, b), suffix_of(t, c));
  };
  const StrictOrder order{
      [&](Term a, Term b) { return less_with_ends_last(suffix_of(t, a), suffix_of(t, b)); },
      [&](Term a, Term b, Term c) { return by(laws(a, a, a), laws(a, c, b), laws(b, c, a)); }};
  p.have(order.has_least(t.size()), by(some_is_least(order, t.size())));
  p.have(within(least, 0, t.size()) && order.is_least(least, t.size()));
};

/// The text that least_suffix() gives for the window t.
TermString best_in(const TermString& t, Term length) {
  const Term least = least_suffix(t);
  return {min(length, t.size() - least), suffix_of(t, least).at};
}

/// Cutting two strings to one length keeps their order, or makes them equal.
constexpr Lemma cutting_keeps_order = [](Proof& p, const TermString& u, const TermString& v,
                                         Term length) {
  p.given(length <= u.size() &&
          less_with_ends_last(TermString{length, u.at}, TermString{min(length, v.size()), v.at}));
  p.claim(less_with_ends_last(u, v));
};

/// A substring that is no greater than the one at k is the same, and so is not short.
constexpr Lemma ties_with_least = [](Proof& p, const TermString& s, Term k, const TermString& u,
                                     const TermString& v, Term start) {
  p.given(is_lmsr(s, k) && 0 < v.size() && v.size() <= u.size() && u.size() <= s.size() &&
          !less_with_ends_last(u, v));
  const Formula occur = p.given(matches(endless(s), u, k) && matches(endless(s), v, start));
  p.claim(v.size() == u.size() && matches(endless(s), v, k));
  const Term m = common_prefix(u, v);
  p.have(agree(s, start, k, m), by(occur));
  p.have(m == v.size(), by(occur, lmsr_is_unbeaten(s, k, start, m)));
  p.qed(by(occur));
};

/// The best of the block of k is no greater than the substring at k. Nor, then, is the winner's.
constexpr Lemma winner_is_least = [](Proof& p, const TermString& s, Term k, Term length, Term width,
                                     Term own, Term winning) {
  const Term n = s.size();
  const TermString block = part(s, own, width + length - 1);
  const TermString other = part(s, winning, width + length - 1);
  const TermString winner = best_in(other, length);
  const Term start = winning + least_suffix(other);
  p.given(is_lmsr(s, k) && within(length, 1, n + 1) && within(k, own, own + width) &&
          !less_with_ends_last(best_in(block, length), winner));
  p.claim(winner.size() == length && matches(endless(s), winner, k) &&
          agree(s, k, mod(start, n), length));
  const TermString at_k{length, suffix_of(block, k - own).at};
  p.have(!less_with_ends_last(at_k, best_in(block, length)),
         by(least_suffix_exists(block, k - own),
            cutting_keeps_order(suffix_of(block, k - own), suffix_of(block, least_suffix(block)),
                                length)));
  p.have(!less_with_ends_last(at_k, winner),
         by(less_is_weak(at_k, best_in(block, length), winner)));
  p.have(0 < winner.size(), by(least_suffix_exists(other, 0)));
  p.have(matches(endless(s), at_k, k) && matches(endless(s), winner, start));
  const Formula ties = p.have(winner.size() == length && matches(endless(s), winner, k),
                              by(ties_with_least(s, k, at_k, winner, start)));
  p.have(agree(s, k, mod(start, n), length), [&](Term x) {
    p.have(around(s, k + x) == winner[x], by(ties));
    p.qed(by(remainder_of_sum(start, x, n)));
  });
};

/// Whether the block at `from` has a substring that is at most the one at `start`.
Formula holds_rival(const TermString& s, Term start, Term length, Term width, Term from) {
  return less_with_ends_last(best_in(part(s, from, width + length), length + 1),
                             part(s, start, length));
}

constexpr Lemma copy_is_a_rival = [](Proof& p, const TermString& s, Term start, Term length,
                                     Term width, Term from, Term copy) {
  const TermString block = part(s, from, width + length);
  const TermString u = part(s, start, length);
  const TermString longer{length + 1, suffix_of(block, copy - from).at};
  p.given(0 < length && within(copy, from, from + width));
  const Formula occurs = p.given(agree(s, copy, start, length));
  p.claim(holds_rival(s, start, length, width, from));
  p.have(less_with_ends_last(longer, u), by(occurs));
  p.have(!less_with_ends_last(longer, best_in(block, length + 1)),
         by(least_suffix_exists(block, copy - from),
            cutting_keeps_order(suffix_of(block, copy - from),
                                suffix_of(block, least_suffix(block)), length + 1)));
  p.qed(by(less_is_weak(longer, best_in(block, length + 1), u)));
};

/// If k is another start, it comes again within a turn after `start`, and so in some block.
constexpr Lemma lmsr_is_a_rival = [](Proof& p, const TermString& s, Term k, Term start, Term length,
                                     Term width, Term blocks) {
  const Term n = s.size();
  const auto holds_one = [&](Term i) {
    return holds_rival(s, start, length, width, i * width + (start + 1));
  };
  p.given(within(k, 0, n) && within(start, 0, n) && k != start && 0 < length && 0 < width &&
          within(blocks * width - (n - 1), 0, width));
  const Formula occurs = p.given(agree(s, k, start, length));
  p.claim(holds_rival(s, start, length, width, start + n - width) || any(0, blocks - 1, holds_one));
  const Term copy = choose(start < k, k, k + n);
  const Formula again = p.have(agree(s, copy, start, length), [&](Term x) {
    p.have(around(s, k + x) == around(s, start + x), by(occurs));
    p.qed(by(Theorem::remainder(k + x, n)));
  });
  p.in_case(start + n - width <= copy,
            by(again, copy_is_a_rival(s, start, length, width, start + n - width, copy)));
  const Term i = block_of(copy - (start + 1), width);
  p.have(within(i, 0, blocks - 1) && within(copy - (start + 1), i * width, i * width + width),
         by(start_is_in_its_block(copy - (start + 1), width, blocks - 1)));
  p.have(holds_one(i),
         by(again, copy_is_a_rival(s, start, length, width, i * width + (start + 1), copy)));
  p.qed(by(Theorem::none_before(first(0, blocks - 1, holds_one), i)));
};

}  // namespace

void add_least_window(CodeProof& proof) {
  const TermString s = code::input();
  const Term k = lmsr_of(s);
  const auto [length, width, x, y, z] = variables("length", "width", "x", "y", "z");
  const TermString found = text_named("result.text");
  const Term block = block_of(k, width);
  const auto best = [=](Term i) { return best_in(part(s, i * width, width + length - 1), length); };
  proof.contract("least_window", {within(length, 1, s.size() + 1),
                                  found.size() == length && is_least_substring(s, found) &&
                                      within(variable("result.start"), 0, s.size()) &&
                                      agree(s, k, variable("result.start"), length)});
  proof.focus("least_window", "minimum", block);
  proof.because("least_window", [=] {
    return by(less_is_weak(best(x), best(y), best(z)),
              start_is_in_its_block(k, width, variable("blocks")),
              winner_is_least(s, k, length, width, block * width, variable("minimum") * width));
  });

  const Term start = variable("start");
  proof.contract("rival_of", {within(start, 0, s.size()) && within(length, 1, s.size() + 1) &&
                                  agree(s, k, start, length),
                              0 <= variable("result") || start == k});
  proof.because("rival_of", [=] {
    return by(lmsr_is_a_rival(s, k, start, length, width, variable("quotient")));
  });
}

}  // namespace lmsr::verify::proofs
