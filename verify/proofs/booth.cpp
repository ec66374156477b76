// The proof of lmsr/detail/booth.hpp.
//
// A *border* of a string is a proper prefix that is also a suffix. Booth's algorithm has read
// s[start, next), of which no suffix is smaller than the prefix of its length. So each suffix has
// either lost to that prefix, for good, or is a border. The next character settles the borders,
// from the longest down. If it is smaller than what follows the border's first copy, the second
// copy is the new start. If it is greater, that border loses too. If it is equal, the border grows.
#include "verify/proofs/code.hpp"
#include "verify/proofs/necklace.hpp"

namespace lmsr::verify::proofs {
namespace {

/// The variables of the outer loop. `border` is the table's entries.
struct Reading {
  TermString s;
  Term border;
  Term start;
  Term next;

  auto parts() { return std::tie(s, border, start, next); }

  /// s[j, end) is a border of s[start, end).
  [[nodiscard]] Formula is_border_from(Term j, Term end) const {
    return agree(s, start, j, end - j);
  }
  /// The longest border of the first l characters has the length b.
  [[nodiscard]] Formula is_longest_border(Term l, Term b) const {
    return within(b, 0, l) && agree(s, start, start + l - b, b) &&
           !any(start + 1, start + l - b, [&](Term j) { return is_border_from(j, start + l); });
  }
  [[nodiscard]] Formula knows_borders() const {
    return all(1, next - start + 1,
               [&](Term l) { return is_longest_border(l, select(border, l)); });
  }
  [[nodiscard]] Formula is_necklace() const { return is_necklace_prefix(s, start, next); }
  /// The outer loop's invariant.
  [[nodiscard]] Formula is_sound() const {
    return start < next && is_necklace() && knows_borders();
  }

  [[nodiscard]] Formula longer_suffixes_lose(Term length) const {
    return all(start + 1, next - length, [&](Term j) { return loses(s, start, j, next + 1); });
  }
  /// The invariant of the inner loop: a border has this length, and all longer suffixes have lost
  /// on s[next].
  [[nodiscard]] Formula tries(Term length) const {
    return is_sound() && within(length, 0, next - start) &&
           agree(s, start, next - length, length) && longer_suffixes_lose(length);
  }
};

constexpr Lemma one_character_is_read = [](Proof& p, const TermString& s, Term border, Term start) {
  p.given(select(border, 1) == 0);
  p.claim(Reading{s, border, start, start + 1}.is_sound());
};

constexpr Lemma longest_border_comes_first = [](Proof& p, const Reading& now) {
  const Term length = select(now.border, now.next - now.start);
  p.given(now.is_sound());
  p.claim(now.tries(length));
  const Formula is_longest =
      p.have(now.is_longest_border(now.next - now.start, length), by(now.knows_borders()));
  // A longer suffix is no border, so it has lost already.
  const Term j = p.fix();
  p.have(!now.is_border_from(j, now.next), by(is_longest));
  p.have(loses(now.s, now.start, j, now.next),
         by(suffix_loses_or_agrees(now.s, now.start, j, now.next)));
};

/// s[next] is greater, so this border loses. The next to try is the border's own longest.
constexpr Lemma border_falls_back = [](Proof& p, const Reading& now, Term length) {
  const auto& [s, border, start, next] = now;
  const Term shorter = select(border, length);
  const Term copy = next - length;
  p.given(now.tries(length) && 0 < length && around(s, start + length) < around(s, next));
  p.claim(shorter < length && now.tries(shorter));
  const Formula copy_agrees = agree(s, start, copy, length);
  const Formula is_longest =
      p.have(now.is_longest_border(length, shorter), by(now.knows_borders()));
  p.have(agree(s, start, next - shorter, shorter), by(copy_agrees));
  const Term j = p.fix();
  p.in_case(j < copy, by(now.longer_suffixes_lose(length)));
  p.in_case(j == copy, by(copy_agrees));
  // A border between the two would be a longer border of the first copy.
  p.have(!now.is_border_from(j - (copy - start), start + length), by(is_longest));
  p.have(!now.is_border_from(j, next), by(copy_agrees));
  p.have(loses(s, start, j, next), by(suffix_loses_or_agrees(s, start, j, next)));
};

/// s[next] is smaller, so the border's second copy is the new start. It has the first one's table.
constexpr Lemma start_moves = [](Proof& p, const Reading& now, Term length) {
  const TermString& s = now.s;
  const Reading moved{s, now.border, now.next - length, now.next};
  const Term shift = moved.start - now.start;
  p.given(now.is_sound() && within(length, 1, now.next - now.start));
  const Formula copy_agrees = p.given(agree(s, now.start, moved.start, length));
  p.claim(moved.is_sound());
  p.have(moved.is_necklace(), [&](Term j) {
    p.have(!smaller(s, j, now.start, now.next - j), by(now.is_necklace()));
    p.qed(by(copy_agrees));
  });
  const Term l = p.fix();
  const Term b = select(now.border, l);
  const Formula is_longest = p.have(now.is_longest_border(l, b), by(now.knows_borders()));
  p.have(agree(s, moved.start, moved.start + l - b, b), by(copy_agrees));
  const Term j = p.fix();
  p.have(!now.is_border_from(j - shift, now.start + l), by(is_longest));
  p.qed(by(copy_agrees));
};

/// The move does not pass LMSR(s) = k: the old start is beaten, and those after it have lost to it.
constexpr Lemma move_passes_no_answer = [](Proof& p, const Reading& now, Term length, Term k) {
  const auto& [s, border, start, next] = now;
  const Term copy = next - length;
  p.given(is_lmsr(s, k) && within(start, 0, k + 1) && next < 2 * s.size());
  p.given(now.tries(length) && around(s, next) < around(s, start + length));
  p.claim(copy <= k);
  p.in_case(k == start, by(agreement_is_symmetric(s, start, copy, length),
                           lmsr_is_unbeaten(s, k, copy, length)));
  p.suppose(k < copy);
  p.have(loses(s, start, k, next + 1), by(now.longer_suffixes_lose(length)));
  p.contradiction(by(lmsr_never_loses(s, k, start, next + 1)));
};

/// s[next] extends the border, or it is greater and no border is left. `entry` goes into the table.
constexpr Lemma character_is_read = [](Proof& p, const Reading& now, Term length, Term entry) {
  const TermString& s = now.s;
  const Term start = now.start;
  const Term next = now.next;
  const Term copy = next - length;
  const Reading then{s, store(now.border, next - start + 1, entry), start, next + 1};
  const Formula extends = around(s, next) == around(s, start + length) && entry == length + 1;
  p.given(now.tries(length) &&
          (extends || (around(s, start) < around(s, next) && length == 0 && entry == 0)));
  p.claim(then.is_sound());
  const Formula copy_agrees = agree(s, start, copy, length);
  p.have(then.is_necklace(), [&](Term j) {
    p.in_case(j < copy,
              [&] { p.have(loses(s, start, j, next + 1), by(now.longer_suffixes_lose(length))); });
    p.in_case(j == copy, by(copy_agrees));
    // A suffix of the second copy is one of the first, which was read before.
    p.have(!smaller(s, j - (copy - start), start, next - (j - (copy - start))),
           by(now.is_necklace()));
    p.qed(by(copy_agrees));
  });
  p.have(then.is_longest_border(next - start + 1, entry), [&] {
    p.have(agree(s, start, start + (next - start + 1) - entry, entry), by(copy_agrees));
    const Term j = p.fix();
    p.in_case(j < copy,
              [&] { p.have(loses(s, start, j, next + 1), by(now.longer_suffixes_lose(length))); });
  });
  const Term l = p.fix();
  p.in_case(l <= next - start, [&] {
    p.have(now.is_longest_border(l, select(now.border, l)), by(now.knows_borders()));
  });
};

/// Once both copies of s are read, a later LMSR(s) = k would neither have lost nor be a border.
constexpr Lemma last_start_is_lmsr = [](Proof& p, const Reading& now, Term k) {
  p.given(now.is_sound() && is_lmsr(now.s, k) && within(now.start, 0, k + 1) &&
          now.next == 2 * now.s.size());
  p.claim(now.start == k);
  p.qed(by(suffix_loses_or_agrees(now.s, now.start, k, now.next),
           lmsr_never_loses(now.s, k, now.start, now.next)));
};

}  // namespace

CodeProver of_booth() {
  const TermString s = code::input();
  const Term n = s.size();
  const Term k = lmsr_of(s);
  const Term border = variable("border.entries", Sort::table);
  const Term start = variable("start");
  const Term next = variable("next");
  const Term length = variable("length");
  const Term comparisons = variable("comparisons");
  const Reading now{s, border, start, next};
  CodeProof proof = of_ring();
  proof.because("booth", [=] { return by(one_character_is_read(s, filled(0), 0)); });
  proof.loop("booth", {.invariant = now.is_sound() && start <= k && next <= max(2 * n, 1) &&
                                    comparisons <= 2 * next - select(border, next - start) - 2,
                       .measure = 2 * n - next,
                       .why = [=] {
                         return by(longest_border_comes_first(now), last_start_is_lmsr(now, k));
                       }});
  proof.loop("booth", {.invariant = now.tries(length) && start <= k &&
                                    is_order_of(variable("order"), next, start + length) &&
                                    comparisons <= 2 * next - length - 1,
                       .measure = length,
                       .why = [=] {
                         return by(
                             border_falls_back(now, length),     // Greater.
                             character_is_read(now, length, 0),  // And no border.
                             move_passes_no_answer(now, length, k),
                             start_moves(now, length),  // Smaller.
                             longest_border_comes_first({s, border, next - length, next}),
                             one_character_is_read(s, store(border, 1, 0), next),  // And no border.
                             character_is_read(now, length, length + 1));          // Equal.
                       }});
  return proof.prover();
}

}  // namespace lmsr::verify::proofs
