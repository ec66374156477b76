// What the rotation algorithms rely on (Sections 2.1 and 5, Appendix E).
#pragma once

#include "spec/rotation.hpp"
#include "spec/world.hpp"

namespace lmsr::spec {

/// Definition 2.1 names exactly one offset.
template <class C>
void lmsr_is_unique(World<C>& w, Int n) {
  const auto s = w.string("s", n);
  const auto is_answer = [&](Int k) { return is_lmsr(s, k); };
  w.conclude(any(0, n, is_answer));
  for (const Int k : w.each("k", 0, n)) {
    w.assume("k = LMSR(s)", is_answer(k));
    w.conclude(!any(k + 1, n, is_answer));
  }
}

/// Every rotation of s has the same SCR.
template <class C>
void scr_ignores_rotation(World<C>& w, Int n) {
  const auto s = w.string("s", n);
  for (const Int k : w.each("k", 0, n)) {
    w.assume("k = LMSR(s)", is_lmsr(s, k));
    for (const Int r : w.each("r", 0, n)) w.conclude(is_scr(rotation(s, r), rotation(s, k)));
  }
}

/// Section 5.1.1: the least substring of length B is the prefix of SCR(s).
template <class C>
void least_substring_is_scr_prefix(World<C>& w, Int n) {
  const auto s = w.string("s", n);
  for (const Int k : w.each("k", 0, n)) {
    w.assume("k = LMSR(s)", is_lmsr(s, k));
    for (const Int b : w.each("B", 1, n + 1)) w.conclude(starts_least_substring(s, k, b));
  }
}

/// Two occurrences i < j of the prefix of SCR(s), at most B - slack apart, exclude j.
template <class C>
void exclusion(World<C>& w, Int n, std::pair<Int, Int> lengths, Int slack) {
  const auto s = w.string("s", n);
  for (const Int j : w.each("j", 0, n)) {
    const auto excluded = !is_lmsr(s, j);
    for (const Int b : w.each("B", lengths.first, lengths.second + 1)) {
      w.assume("s[j..j+B) is a prefix of SCR(s)", starts_least_substring(s, j, b));
      for (const Int i : w.each("i", 0, n)) {
        w.assume("i < j", i < j);
        w.assume(slack == 1 ? "j < i + B" : "j <= i + B", j <= i + b - slack);
        w.assume("s[i..i+B) = s[j..j+B)", equal(s.substring(i, b), s.substring(j, b)));
        w.conclude(excluded);
      }
    }
  }
}

/// Lemma 5.1: for 2 <= B <= n/2 and i < j < i + B.
template <class C>
void exclusion_rule(World<C>& w, Int n) {
  exclusion(w, n, {2, n / 2}, 1);
}

/// Lemma 5.1 widened (E9): for 1 <= B <= n and i < j <= i + B.
template <class C>
void wide_exclusion_rule(World<C>& w, Int n) {
  exclusion(w, n, {1, n}, 0);
}

/// Proposition E.1 for m = n. Shorter m compare prefixes of these rotations; longer m repeat them.
template <class C>
void proposition_e1(World<C>& w, Int n) {
  const auto s = w.string("s", n);
  for (const Int k : w.each("k", 0, n)) {
    w.assume("k = LMSR(s)", is_lmsr(s, k));
    for (const Int a : w.each("|a|", 1, n / 4 + 1)) {
      for (const Int b : w.each("|b|", 0, n / 2 - 2 * a + 1)) {
        w.assume("SCR(s) starts with aba", equal(s.substring(k, a), s.substring(k + a + b, a)));
        for (const Int i : w.each("i", 0, n)) {
          w.assume("ba occurs at i", equal(s.substring(i, a + b), s.substring(k + a, a + b)));
          w.conclude(less_or_equal(rotation(s, i), rotation(s, i + a + b)));
        }
      }
    }
  }
}

/// Eq. (7), repaired, is a strict total order on the offsets and on n, which stands for infinity.
template <class C>
void block_comparator_is_strict_order(World<C>& w, Int n) {
  const auto s = w.string("s", n);
  for (const Int i : w.each("i", 0, n + 1)) {
    w.conclude(!precedes(s, i, i));
    for (const Int j : w.each("j", 0, n + 1)) {
      if (i != j) w.conclude(iff(precedes(s, i, j), !precedes(s, j, i)));
      w.assume("i precedes j", precedes(s, i, j));
      for (const Int k : w.each("k", 0, n + 1)) {
        w.assume("j precedes k", precedes(s, j, k));
        w.conclude(precedes(s, i, k));
      }
    }
  }
}

/// Algorithm 5: LMSR(s) is the candidate h_i (Eq. (6)) of its block, for any block length L <= B.
template <class C>
void block_candidates_contain_lmsr(World<C>& w, Int n) {
  const auto s = w.string("s", n);
  for (const Int k : w.each("k", 0, n)) {
    w.assume("k = LMSR(s)", is_lmsr(s, k));
    for (const Int b : w.each("B", 1, n + 1)) {
      const auto matches = [&](Int j) { return equal(s.substring(j, b), s.substring(k, b)); };
      for (const Int l : w.each("L", 1, b + 1)) w.conclude(is_first(k, k / l * l, n, matches));
    }
  }
}

/// Algorithm 6, line 8: a substring that beats the least of all the others starts at LMSR(s).
template <class C>
void early_answer_is_lmsr(World<C>& w, Int n) {
  const auto s = w.string("s", n);
  for (const Int k : w.each("k", 0, n)) {
    const auto is_answer = is_lmsr(s, k);
    for (const Int b : w.each("B", 1, n + 1)) {
      const auto cmp = [&](Int i, Int j) { return less(s.substring(i, b), s.substring(j, b)); };
      for (const Int second : w.each("k'", 0, n)) {
        w.assume("k' is least apart from k",
                 !any(0, n, [&](Int i) { return cmp(i, second) && i != k; }));
        w.assume("cmp_B(k, k') = 1", cmp(k, second));
        w.conclude(is_answer);
      }
    }
  }
}

/// Doubling: among the occurrences of a substring of length L in a block of max(1, floor(L/2))
/// starts, the least longer substring, smallest start on ties, is at the first or the last.
/// The first is put at 0; the others cannot tell, since substrings wrap.
template <class C>
void doubling_lemma(World<C>& w, Int n) {
  const auto s = w.string("s", n);
  for (const Int l : w.each("L", 1, n + 1)) {
    const auto occurs = [&](Int j) { return equal(s.substring(j, l), s.substring(0, l)); };
    for (const Int last : w.each("last", 2, n)) {
      w.assume("the occurrences share a block", last < l / 2);
      w.assume("the substring occurs at last", occurs(last));
      for (const Int j : w.each("j", 1, last)) {
        w.assume("the substring occurs at j", occurs(j));
        w.conclude(all(l, n + 1, [&](Int longer) {
          return less_or_equal(s.substring(0, longer), s.substring(j, longer)) ||
                 less(s.substring(last, longer), s.substring(j, longer));
        }));
      }
    }
  }
}

/// The vector scan skips a start whose first few characters exceed those of another start.
template <class C>
void skip_rule(World<C>& w, Int n) {
  const auto s = w.string("s", n);
  for (const Int j : w.each("j", 0, n)) {
    const auto skipped = !is_lmsr(s, j);
    for (const Int best : w.each("best", 0, n)) {
      for (const Int k : w.each("k", 1, n + 1)) {
        w.assume("s[j..j+k) > s[best..best+k)", less(s.substring(best, k), s.substring(j, k)));
        w.conclude(skipped);
      }
    }
  }
}

}  // namespace lmsr::spec
