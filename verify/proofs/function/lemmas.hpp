// The lemmas about strings from which the proof of a user's function is put together. k is LMSR(s).
#pragma once

#include "verify/proofs/lyndon_run.hpp"

namespace lmsr::verify::proofs::strings {

/// s[a, b) is its own least rotation: each suffix loses, or starts an equal rotation.
inline Formula is_necklace(const TermString& s, Term a, Term b) {
  return all(a + 1, b, [&](Term j) {
    return loses(s, a, j, b) || (agree(s, a, j, b - j) && agree(s, a, a + b - j, j - a));
  });
}

/// s[a, end) is a prefix of a necklace, and its longest proper border has this length.
inline Formula is_run(const TermString& s, Term a, Term end, Term border) {
  return Run{s, a, a + border, end}.is_sound();
}

inline constexpr Lemma characters_repeat = [](Proof& p, const TermString& s, Term x, Term y) {
  p.given(0 < s.size() && x + s.size() == y);
  p.claim(around(s, x) == around(s, y));
  p.qed(by(Theorem::remainder(x, s.size())));
};

inline constexpr Lemma least_character = [](Proof& p, const TermString& s, Term k, Term x) {
  p.given(0 < s.size() && is_lmsr(s, k));
  p.claim(around(s, k) <= around(s, x));
  p.suppose(around(s, x) < around(s, k));
  p.have(beats(s, x, k, 0));
  p.contradiction(by(lmsr_is_unbeaten(s, k, x, 0)));
};

inline constexpr Lemma same_is_trivial = [](Proof& p, const TermString& s, Term a, Term b, Term m) {
  p.given(m <= 0 || a == b || (m == 1 && around(s, a) == around(s, b)));
  p.claim(agree(s, a, b, m));
};

/// A part of two equal substrings is equal, and so is one that ends in one more pair of equal
/// letters.
inline constexpr Lemma same_part = [](Proof& p, const TermString& s, Term a, Term b, Term m, Term x,
                                      Term y, Term l) {
  p.given(agree(s, a, b, m) && x - a == y - b && a <= x && x + l <= a + m + 1 &&
          (x + l <= a + m || around(s, a + m) == around(s, b + m)));
  p.claim(agree(s, x, y, l));
};

inline constexpr Lemma same_first = [](Proof& p, const TermString& s, Term a, Term b, Term m) {
  p.given(agree(s, a, b, m) && 0 < m);
  p.claim(around(s, a) == around(s, b));
};

/// Starts that agree for a whole turn agree for ever.
inline constexpr Lemma same_tie = [](Proof& p, const TermString& s, Term a, Term b, Term m) {
  const Term n = s.size();
  const Formula tie = p.given(0 < n && agree(s, a, b, m) && n <= m);
  p.claim(around(s, a + m) == around(s, b + m));
  p.have(around(s, a + (m - n)) == around(s, b + (m - n)), by(tie));
  p.qed(by(characters_repeat(s, a + (m - n), a + m), characters_repeat(s, b + (m - n), b + m)));
};

/// The answer is not among the starts from the loser up to its mismatch, in either turn.
inline constexpr Lemma elimination = [](Proof& p, const TermString& s, Term k, Term a, Term b,
                                        Term m) {
  const Term n = s.size();
  p.given(0 < n && is_lmsr(s, k) && beats(s, a, b, m));
  p.claim(!within(k, b, b + m + 1) && !within(k + n, b, b + m + 1));
  p.have(m < n, by(same_tie(s, a, b, m)));
  p.have(!within(k, b, b + m + 1), by(lmsr_is_not_after_loser(s, k, a, b, m)));
  p.have(agree(s, a, b - n, m), [&](Term x) {
    p.have(around(s, a + x) == around(s, b + x), by(agree(s, a, b, m)));
    p.qed(by(characters_repeat(s, b - n + x, b + x)));
  });
  p.qed(by(characters_repeat(s, b - n + m, b + m), lmsr_is_not_after_loser(s, k, a, b - n, m)));
};

inline constexpr Lemma winner_is_smaller = [](Proof& p, const TermString& s, Term a, Term b,
                                              Term m) {
  p.given(0 < s.size() && beats(s, a, b, m));
  p.claim(smaller(s, a, b, s.size()));
  p.have(m < s.size(), by(same_tie(s, a, b, m)));
  p.qed(by(beats(s, a, b, m)));
};

inline constexpr Lemma rotations_repeat = [](Proof& p, const TermString& s, Term x, Term y) {
  p.given(0 < s.size() && x + s.size() == y);
  p.claim(agree(s, x, y, s.size()));
  const Term i = p.fix();
  p.qed(by(characters_repeat(s, x + i, y + i)));
};

inline constexpr Lemma trichotomy = [](Proof& p, const TermString& s, Term a, Term b) {
  const Term n = s.size();
  p.claim(iff(agree(s, a, b, n), !smaller(s, a, b, n) && !smaller(s, b, a, n)));
  p.qed(by(order_is_strict(part(s, a, n), part(s, b, n))));
};

inline constexpr Lemma same_is_transitive = [](Proof& p, const TermString& s, Term a, Term b,
                                               Term c, Term m) {
  const Formula first = p.given(agree(s, a, b, m));
  const Formula second = p.given(agree(s, b, c, m));
  p.claim(agree(s, a, c, m));
  p.qed(by(first, second));
};

/// Of two equal rotations, both are the least or neither is.
inline constexpr Lemma ties_are_alike = [](Proof& p, const TermString& s, Term k, Term a, Term b) {
  const Term n = s.size();
  p.given(agree(s, a, b, n));
  p.claim(iff(agree(s, k, a, n), agree(s, k, b, n)));
  p.qed(by(same_is_transitive(s, k, a, b, n), same_is_transitive(s, k, b, a, n),
           agreement_is_symmetric(s, a, b, n)));
};

/// The answer lies past the end of a substring that occurs again at or before it.
inline constexpr Lemma exclusion = [](Proof& p, const TermString& s, Term k, Term a, Term b,
                                      Term m) {
  const Term n = s.size();
  p.given(is_lmsr(s, k) && agree(s, a, b, m) && within(a, 0, b) && b <= k);
  p.claim(a + m < k && m < n);
  p.in_case(n <= m, by(same_part(s, a, b, m, a, b, n), lmsr_is_before_a_tie(s, k, a, b)));
  const Term d = b - a;
  p.qed(by(same_part(s, a, b, m, k - d, k, d), lmsr_excludes(s, k, k - d, d)));
};

inline constexpr Lemma necklace_is_short = [](Proof& p, const TermString& s, Term a, Term b) {
  p.given(b <= a + 1);
  p.claim(is_necklace(s, a, b));
};

/// The answer is not strictly inside a necklace that starts before it.
inline constexpr Lemma necklace_holds_no_answer = [](Proof& p, const TermString& s, Term k, Term a,
                                                     Term b) {
  p.given(0 < s.size() && is_lmsr(s, k) && is_necklace(s, a, b) && within(a, 0, k));
  p.claim(b <= k);
  p.suppose(k < b);
  p.in_case(loses(s, a, k, b), [&] {
    const Term m = p.obtain(any(0, b - k, [&](Term x) { return beats(s, a, k, x); }),
                            by(smaller_beats(s, a, k, b - k)));
    p.contradiction(by(elimination(s, k, a, k, m)));
  });
  p.have(agree(s, a, k, b - k) && agree(s, a, a + b - k, k - a), by(is_necklace(s, a, b)));
  p.contradiction(by(exclusion(s, k, a, k, b - k), exclusion(s, k, a, a + b - k, k - a)));
};

/// A rotation that equals the necklace gives a period of whatever repeats the necklace.
inline constexpr Lemma equal_rotation_goes_on = [](Proof& p, const TermString& s, Term a, Term b,
                                                   Term m, Term j) {
  const Term period = b - a;
  const Formula repeats = p.given(agree(s, a, b, m) && within(j, a + 1, b) && 0 <= m);
  const Formula suffix = p.given(agree(s, a, j, b - j));
  const Formula prefix = p.given(agree(s, a, a + b - j, j - a));
  p.claim(agree(s, a, a + b - j, m + 1) || agree(s, a, a + b - j, m + j - a));
  p.induct(agree(s, a, a + b - j, m + j - a), [&](Term x) {
    p.in_case(x < j - a, by(prefix));
    const Term y = x - (j - a);
    p.have(around(s, a + y) == around(s, b + y), by(repeats));
    p.in_case(x < period, [&] { p.have(around(s, a + y) == around(s, j + y), by(suffix)); });
    p.have(around(s, a + (x - period)) == around(s, a + b - j + (x - period)));
    p.have(around(s, a + (x - period)) == around(s, b + (x - period)), by(repeats));
  });
};

/// No suffix of a repeated necklace is smaller than its prefix.
inline constexpr Lemma repeated_necklace = [](Proof& p, const TermString& s, Term a, Term b,
                                              Term m) {
  const Term end = b + m;
  p.given(is_necklace(s, a, b) && a < b && 0 <= m);
  const Formula repeats = p.given(agree(s, a, b, m));
  const Formula is_greater = p.given(around(s, a + m) < around(s, end));
  p.claim(is_factor(s, a, end + 1 - a));
  p.induct(all(a + 1, end + 1, [&](Term j) { return loses(s, a, j, end + 1); }), [&](Term j) {
    p.in_case(j == b, by(repeats, is_greater));
    p.in_case(b < j, [&] {
      const Term i = j - (b - a);
      p.have(loses(s, a, i, end + 1));
      const Term x = p.obtain(any(0, end + 1 - i, [&](Term y) { return beats(s, a, i, y); }),
                              by(smaller_beats(s, a, i, end + 1 - i)));
      const Term reach = min(x, end - j);
      p.have(agree(s, a, j, reach), [&](Term y) {
        p.have(around(s, a + y) == around(s, i + y), by(agree(s, a, i, x)));
        p.qed(by(repeats));
      });
      p.have(around(s, a + reach) <= around(s, i + reach), by(agree(s, a, i, x)));
      p.have(beats(s, a, j, reach), by(repeats, is_greater));
    });
    p.in_case(loses(s, a, j, b));
    const Formula suffix = agree(s, a, j, b - j);
    p.have(suffix && agree(s, a, a + b - j, j - a), by(is_necklace(s, a, b)));
    const Formula goes_on =
        p.have(agree(s, a, a + b - j, m + 1), by(equal_rotation_goes_on(s, a, b, m, j)));
    p.have(agree(s, a, j, end - j), [&](Term x) {
      p.in_case(x < b - j, by(suffix));
      const Term y = x - (b - j);
      p.have(around(s, a + y) == around(s, b + y), by(repeats));
      p.qed(by(goes_on));
    });
    p.have(around(s, a + m) == around(s, a + b - j + m), by(goes_on));
    p.have(beats(s, a, j, end - j));
  });
  p.have(is_factor(s, a, end + 1 - a));
};

inline constexpr Lemma factor_is_necklace = [](Proof& p, const TermString& s, Term a, Term length,
                                               Term b) {
  p.given(is_factor(s, a, length) && b == a + length);
  p.claim(is_necklace(s, a, b));
  const Term j = p.fix();
  p.have(loses(s, a, j, a + length), by(is_factor(s, a, length)));
};

/// No letter of a repeated necklace is below its first.
inline constexpr Lemma necklace_starts_least = [](Proof& p, const TermString& s, Term a, Term b,
                                                  Term m) {
  p.given(is_necklace(s, a, b) && a < b && 0 <= m);
  const Formula repeats = p.given(agree(s, a, b, m));
  p.claim(around(s, a) <= around(s, a + m));
  p.induct(all(a, a + m + 1, [&](Term j) { return around(s, a) <= around(s, j); }), [&](Term j) {
    p.in_case(j == a);
    p.in_case(j < b, [&] {
      p.have(loses(s, a, j, b) || agree(s, a, j, b - j), by(is_necklace(s, a, b)));
      p.in_case(agree(s, a, j, b - j), by(same_first(s, a, j, b - j)));
      const Term x = p.obtain(any(0, b - j, [&](Term y) { return beats(s, a, j, y); }),
                              by(smaller_beats(s, a, j, b - j)));
      p.qed(by(same_first(s, a, j, x)));
    });
    p.have(around(s, a) <= around(s, j - (b - a)));
    p.have(around(s, a + (j - b)) == around(s, b + (j - b)), by(repeats));
  });
};

/// A defeat is a defeat in any copy of the two substrings.
inline constexpr Lemma defeat_is_copied = [](Proof& p, const TermString& s, Term a, Term j,
                                             Term length, Term u, Term v, Term longer) {
  const Formula left = p.given(agree(s, a, u, length));
  const Formula right = p.given(agree(s, j, v, length));
  p.given(smaller(s, a, j, length) && length <= longer);
  p.claim(smaller(s, u, v, longer));
  const Term x = p.obtain(any(0, length, [&](Term y) { return beats(s, a, j, y); }),
                          by(smaller_beats(s, a, j, length)));
  p.have(agree(s, u, v, x), by(agree(s, a, j, x), left, right));
  p.have(beats(s, u, v, x), by(left, right));
};

/// A copy of a necklace is one.
inline constexpr Lemma necklace_copy = [](Proof& p, const TermString& s, Term a, Term b, Term u,
                                          Term m) {
  const Term v = u + (b - a);
  p.given(is_necklace(s, a, b) && b - a <= m);
  const Formula copy = p.given(agree(s, a, u, m));
  p.claim(is_necklace(s, u, v));
  const Term j = p.fix();
  const Term i = j - (u - a);
  p.in_case(loses(s, a, i, b),
            by(same_part(s, a, u, m, a, u, b - i), same_part(s, a, u, m, i, j, b - i),
               defeat_is_copied(s, a, i, b - i, u, j, v - j)));
  const Formula suffix = agree(s, a, i, b - i);
  const Formula prefix = agree(s, a, a + b - i, i - a);
  p.have(suffix && prefix, by(is_necklace(s, a, b)));
  p.have(agree(s, u, j, v - j), by(suffix, copy));
  p.have(agree(s, u, u + v - j, j - u), by(prefix, copy));
};

/// A necklace that is followed by a copy of itself is a necklace with it.
inline constexpr Lemma necklace_squared = [](Proof& p, const TermString& s, Term a, Term b,
                                             Term m) {
  const Term d = b - a;
  const Term end = b + d;
  p.given(is_necklace(s, a, b) && a < b && d <= m);
  const Formula copy = p.given(agree(s, a, b, m));
  p.claim(is_necklace(s, a, end));
  const Term j = p.fix();
  p.in_case(j == b, [&] {
    p.have(agree(s, a, j, end - j), by(copy));
    p.have(agree(s, a, a + end - j, j - a), by(copy));
  });
  const Term i = choose(j < b, j, j - d);
  p.in_case(loses(s, a, i, b), [&] {
    p.have(agree(s, i, j, b - i), by(copy));
    p.qed(by(same_is_trivial(s, a, a, b - i), defeat_is_copied(s, a, i, b - i, a, j, end - j)));
  });
  const Formula suffix = agree(s, a, i, b - i);
  const Formula prefix = agree(s, a, a + b - i, i - a);
  p.have(suffix && prefix, by(is_necklace(s, a, b)));
  // One of the rotation's two shifts is below d, and the other is d more.
  const auto shifts = [&](Term e, Formula own, Formula other) {
    const Formula once = p.have(agree(s, a, a + e, d + d - e), [&](Term x) {
      p.in_case(x < d - e, by(own));
      p.have(around(s, a + (x + e - d)) == around(s, b + (x + e - d)), by(copy));
      p.in_case(x < d, by(other));
      p.have(around(s, a + (x - d)) == around(s, b + (x - d)), by(copy));
      p.qed(by(own));
    });
    return std::pair(once, p.have(agree(s, a, b + e, d - e), by(own, copy)));
  };
  const auto [left, far_left] = shifts(i - a, suffix, prefix);
  const auto [right, far_right] = shifts(b - i, prefix, suffix);
  p.have(agree(s, a, j, end - j), by(left, far_left));
  p.have(agree(s, a, a + end - j, j - a), by(right, far_right));
};

/// A copy of a run is a run with the same border.
inline constexpr Lemma run_copy = [](Proof& p, const TermString& s, Term a, Term e, Term m, Term u,
                                     Term l) {
  const Run old{s, a, a + m, e};
  const Run copied{s, u, u + m, u + (e - a)};
  p.given(old.is_sound() && e - a <= l);
  const Formula copy = p.given(agree(s, a, u, l));
  p.claim(copied.is_sound());
  p.have(copied.echoes(), by(old.echoes(), copy));
  p.have(copied.has_factor(), [&](Term j) {
    const Term i = j - (u - a);
    const Term rest = a + old.length() - i;
    p.have(smaller(s, a, i, rest), by(old.has_factor()));
    p.qed(by(same_part(s, a, u, l, a, u, rest), same_part(s, a, u, l, i, j, rest),
             defeat_is_copied(s, a, i, rest, u, j, u + copied.length() - j)));
  });
  p.have(copied.is_necklace(), [&](Term j) {
    const Term i = j - (u - a);
    p.have(!smaller(s, i, a, e - i), by(old.is_necklace()));
    p.qed(by(copy));
  });
};

/// The border of a run also ends each copy of the run.
inline constexpr Lemma border_of_border = [](Proof& p, const TermString& s, Term a, Term l, Term m,
                                             Term y) {
  const Run old{s, a, a + m, a + l};
  p.given(old.is_sound() && agree(s, a, y, l));
  p.claim(agree(s, a, y + l - m, m));
  p.qed(by(old.echoes(), agree(s, a, y, l)));
};

/// A suffix of a Lyndon word that agrees with its start up to the last letter loses there.
inline constexpr Lemma lyndon_word = [](Proof& p, const TermString& s, Term a, Term y, Term l) {
  const Run word{s, a, a, y + l + 1};
  p.given(word.is_sound() && agree(s, a, y, l) && a < y && 0 <= l);
  p.claim(around(s, a + l) < around(s, y + l));
  p.have(loses(s, a, y, a + word.length()), by(word.has_factor()));
  p.qed(by(agree(s, a, y, l)));
};

}  // namespace lmsr::verify::proofs::strings
