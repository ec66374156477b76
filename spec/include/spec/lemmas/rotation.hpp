// What the rotation algorithms rely on (Sections 2.1 and 5, Appendix E).
#pragma once

#include "spec/rotation.hpp"
#include "spec/world.hpp"

namespace lmsr::spec {

/// Definition 2.1 names exactly one offset.
template <class I>
void lmsr_is_unique(World<I>& w, I n) {
  const auto s = w.string("s", n);
  const auto is_answer = [&](I k) { return is_lmsr(s, k); };
  w.conclude(any(0, n, is_answer));
  for (const I k : w.each("k", 0, n)) {
    w.assume("k = LMSR(s)", is_answer(k));
    w.conclude(!any(k + 1, n, is_answer));
  }
}

/// Every rotation of s has the same SCR.
template <class I>
void scr_ignores_rotation(World<I>& w, I n) {
  const auto s = w.string("s", n);
  for (const I k : w.each("k", 0, n)) {
    w.assume("k = LMSR(s)", is_lmsr(s, k));
    for (const I r : w.each("r", 0, n)) w.conclude(is_scr(rotation(s, r), rotation(s, k)));
  }
}

/// Section 5.1.1: the least substring of length B is the prefix of SCR(s).
template <class I>
void least_substring_is_scr_prefix(World<I>& w, I n) {
  const auto s = w.string("s", n);
  for (const I k : w.each("k", 0, n)) {
    w.assume("k = LMSR(s)", is_lmsr(s, k));
    for (const I b : w.each("B", 1, n + 1)) w.conclude(starts_least_substring(s, k, b));
  }
}

/// Two occurrences i < j of the prefix of SCR(s), at most B - slack apart, exclude j.
template <class I>
void exclusion(World<I>& w, I n, std::pair<I, I> lengths, Int slack) {
  const auto s = w.string("s", n);
  for (const I j : w.each("j", 0, n)) {
    const auto excluded = !is_lmsr(s, j);
    for (const I b : w.each("B", lengths.first, lengths.second + 1)) {
      w.assume("s[j..j+B) is a prefix of SCR(s)", starts_least_substring(s, j, b));
      for (const I i : w.each("i", 0, n)) {
        w.assume("i < j", i < j);
        w.assume(slack == 1 ? "j < i + B" : "j <= i + B", j <= i + b - slack);
        w.assume("s[i..i+B) = s[j..j+B)", equal(substring(s, i, b), substring(s, j, b)));
        w.conclude(excluded);
      }
    }
  }
}

/// Lemma 5.1: for 2 <= B <= n/2 and i < j < i + B.
template <class I>
void exclusion_rule(World<I>& w, I n) {
  exclusion<I>(w, n, {2, n / 2}, 1);
}

/// Lemma 5.1 widened (E9): for 1 <= B <= n and i < j <= i + B.
template <class I>
void wide_exclusion_rule(World<I>& w, I n) {
  exclusion<I>(w, n, {1, n}, 0);
}

/// Proposition E.1 for m = n. Shorter m compare prefixes of these rotations; longer m repeat them.
template <class I>
void proposition_e1(World<I>& w, I n) {
  const auto s = w.string("s", n);
  for (const I k : w.each("k", 0, n)) {
    w.assume("k = LMSR(s)", is_lmsr(s, k));
    for (const I a : w.each("|a|", 1, n / 4 + 1)) {
      for (const I b : w.each("|b|", 0, n / 2 - 2 * a + 1)) {
        w.assume("SCR(s) starts with aba", equal(substring(s, k, a), substring(s, k + a + b, a)));
        for (const I i : w.each("i", 0, n)) {
          w.assume("ba occurs at i", equal(substring(s, i, a + b), substring(s, k + a, a + b)));
          w.conclude(less_or_equal(rotation(s, i), rotation(s, i + a + b)));
        }
      }
    }
  }
}

/// Eq. (7), repaired, is a strict total order on the offsets and on n, which stands for infinity.
/// Algorithm 5 compares n characters, and the doubling algorithm fewer.
template <class I>
void block_comparator_is_strict_order(World<I>& w, I n) {
  const auto s = w.string("s", n);
  for (const I length : w.each("L", 1, n + 1)) {
    const auto before = [&](I i, I j) { return precedes(s, i, j, length); };
    for (const I i : w.each("i", 0, n + 1)) {
      w.conclude(!before(i, i));
      for (const I j : w.each("j", 0, n + 1)) {
        w.conclude(i == j || iff(before(i, j), !before(j, i)));
        w.assume("i precedes j", before(i, j));
        for (const I k : w.each("k", 0, n + 1)) {
          w.assume("j precedes k", before(j, k));
          w.conclude(before(i, k));
        }
      }
    }
  }
}

/// Algorithm 5: LMSR(s) is the candidate h_i (Eq. (6)) of its block, for any block length L <= B.
template <class I>
void block_candidates_contain_lmsr(World<I>& w, I n) {
  const auto s = w.string("s", n);
  for (const I k : w.each("k", 0, n)) {
    w.assume("k = LMSR(s)", is_lmsr(s, k));
    for (const I b : w.each("B", 1, n + 1)) {
      const auto matches = [&](I j) { return equal(substring(s, j, b), substring(s, k, b)); };
      for (const I l : w.each("L", 1, b + 1)) w.conclude(is_first(k, k - mod(k, l), n, matches));
    }
  }
}

/// Algorithm 6, line 8: a substring that beats the least of all the others starts at LMSR(s).
template <class I>
void early_answer_is_lmsr(World<I>& w, I n) {
  const auto s = w.string("s", n);
  for (const I k : w.each("k", 0, n)) {
    const auto is_answer = is_lmsr(s, k);
    for (const I b : w.each("B", 1, n + 1)) {
      const auto cmp = [&](I i, I j) { return less(substring(s, i, b), substring(s, j, b)); };
      for (const I second : w.each("k'", 0, n)) {
        w.assume("k' is least apart from k",
                 !any(0, n, [&](I i) { return cmp(i, second) && i != k; }));
        w.assume("cmp_B(k, k') = 1", cmp(k, second));
        w.conclude(is_answer);
      }
    }
  }
}

/// Doubling: among the occurrences of a substring of length L in a block of max(1, floor(L/2))
/// starts, the least longer substring, smallest start on ties, is at the first or the last.
/// The first is put at 0; the others cannot tell, since substrings wrap.
template <class I>
void doubling_lemma(World<I>& w, I n) {
  const auto s = w.string("s", n);
  for (const I l : w.each("L", 1, n + 1)) {
    const auto occurs = [&](I j) { return equal(substring(s, j, l), substring(s, 0, l)); };
    for (const I last : w.each("last", 2, n)) {
      w.assume("the occurrences share a block", last < l / 2);
      w.assume("the substring occurs at last", occurs(last));
      for (const I j : w.each("j", 1, last)) {
        w.assume("the substring occurs at j", occurs(j));
        w.conclude(all(l, n + 1, [&](I longer) {
          return less_or_equal(substring(s, 0, longer), substring(s, j, longer)) ||
                 less(substring(s, last, longer), substring(s, j, longer));
        }));
      }
    }
  }
}

/// The two-pointer scan: a mismatch after `matched` characters rules out the loser, and as many
/// starts after it.
template <class I>
void elimination_rule(World<I>& w, I n) {
  const auto s = w.string("s", n);
  for (const I winner : w.each("winner", 0, n)) {
    for (const I loser : w.each("loser", 0, n)) {
      for (const I matched : w.each("matched", 0, n)) {
        w.assume("the rotations agree so far",
                 equal(substring(s, winner, matched), substring(s, loser, matched)));
        w.assume("then the winner is smaller",
                 around(s, winner + matched) < around(s, loser + matched));
        w.conclude(!any(loser, loser + matched + 1, [&](I k) { return is_lmsr(s, k); }));
      }
    }
  }
}

/// The vector scan skips a start whose first few characters exceed those of another start.
template <class I>
void skip_rule(World<I>& w, I n) {
  const auto s = w.string("s", n);
  for (const I j : w.each("j", 0, n)) {
    const auto skipped = !is_lmsr(s, j);
    for (const I best : w.each("best", 0, n)) {
      for (const I k : w.each("k", 1, n + 1)) {
        w.assume("s[j..j+k) > s[best..best+k)", less(substring(s, best, k), substring(s, j, k)));
        w.conclude(skipped);
      }
    }
  }
}

}  // namespace lmsr::spec
