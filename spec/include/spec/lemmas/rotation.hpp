// What the rotation algorithms rely on (Sections 2.1 and 5, Appendix E).
#pragma once

#include "spec/rotation.hpp"
#include "spec/world.hpp"

namespace lmsr::spec {

/// Definition 2.1 names exactly one offset.
template <class I>
struct LmsrIsUnique {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  Truth<I> exists = w.conclude(any(0, n, [this](I i) { return is_lmsr(s, i); }));
  I k = w.number("k", 0, n);
  Truth<I> is_answer = w.assume("k = LMSR(s)", is_lmsr(s, k));
  Truth<I> is_last = w.conclude(!any(k + 1, n, [this](I i) { return is_lmsr(s, i); }));
};

/// Every rotation of s has the same SCR.
template <class I>
struct ScrIgnoresRotation {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  I k = w.number("k", 0, n);
  Truth<I> is_answer = w.assume("k = LMSR(s)", is_lmsr(s, k));
  I r = w.number("r", 0, n);
  Truth<I> is_the_same = w.conclude(is_scr(rotation(s, r), rotation(s, k)));
};

/// Section 5.1.1: the least substring of length B is the prefix of SCR(s).
template <class I>
struct LeastSubstringIsScrPrefix {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  I k = w.number("k", 0, n);
  Truth<I> is_answer = w.assume("k = LMSR(s)", is_lmsr(s, k));
  I b = w.number("B", 1, n + 1);
  Truth<I> is_least = w.conclude(starts_least_substring(s, k, b));
};

/// Lemma 5.1: of two occurrences i < j < i + B of the prefix of SCR(s), the later is not LMSR(s).
template <class I>
struct ExclusionRule {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  I j = w.number("j", 0, n);
  I b = w.number("B", 2, n / 2 + 1);
  Truth<I> is_prefix = w.assume("s[j..j+B) is a prefix of SCR(s)", starts_least_substring(s, j, b));
  I i = w.number("i", 0, n);
  Truth<I> is_earlier = w.assume("i < j", i < j);
  Truth<I> overlaps = w.assume("j < i + B", j < i + b);
  Truth<I> occurs =
      w.assume("s[i..i+B) = s[j..j+B)", equal(substring(s, i, b), substring(s, j, b)));
  Truth<I> is_excluded = w.conclude(!is_lmsr(s, j));
};

/// Lemma 5.1 widened (E9): B may be any length, and the occurrences need only touch.
template <class I>
struct WideExclusionRule {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  I j = w.number("j", 0, n);
  I b = w.number("B", 1, n + 1);
  Truth<I> is_prefix = w.assume("s[j..j+B) is a prefix of SCR(s)", starts_least_substring(s, j, b));
  I i = w.number("i", 0, n);
  Truth<I> is_earlier = w.assume("i < j", i < j);
  Truth<I> touches = w.assume("j <= i + B", j <= i + b);
  Truth<I> occurs =
      w.assume("s[i..i+B) = s[j..j+B)", equal(substring(s, i, b), substring(s, j, b)));
  Truth<I> is_excluded = w.conclude(!is_lmsr(s, j));
};

/// Proposition E.1 for m = n. Shorter m compare prefixes of these rotations; longer m repeat them.
template <class I>
struct PropositionE1 {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  I k = w.number("k", 0, n);
  Truth<I> is_answer = w.assume("k = LMSR(s)", is_lmsr(s, k));
  I a = w.number("|a|", 1, n / 4 + 1);
  I b = w.number("|b|", 0, n / 2 - 2 * a + 1);
  Truth<I> starts_with_aba =
      w.assume("SCR(s) starts with aba", equal(substring(s, k, a), substring(s, k + a + b, a)));
  I i = w.number("i", 0, n);
  Truth<I> ba_occurs =
      w.assume("ba occurs at i", equal(substring(s, i, a + b), substring(s, k + a, a + b)));
  Truth<I> is_no_greater = w.conclude(less_or_equal(rotation(s, i), rotation(s, i + a + b)));
};

/// Eq. (7), repaired, is a strict total order on the offsets and on n, which stands for infinity.
/// Algorithm 5 compares n characters, and the doubling algorithm fewer.
template <class I>
struct BlockComparatorIsStrictOrder {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  I length = w.number("L", 1, n + 1);
  I i = w.number("i", 0, n + 1);
  Truth<I> is_irreflexive = w.conclude(!precedes(s, i, i, length));
  I j = w.number("j", 0, n + 1);
  Truth<I> is_total =
      w.conclude(i == j || iff(precedes(s, i, j, length), !precedes(s, j, i, length)));
  Truth<I> i_precedes_j = w.assume("i precedes j", precedes(s, i, j, length));
  I k = w.number("k", 0, n + 1);
  Truth<I> j_precedes_k = w.assume("j precedes k", precedes(s, j, k, length));
  Truth<I> is_transitive = w.conclude(precedes(s, i, k, length));
};

/// Algorithm 5: LMSR(s) is the candidate h_i (Eq. (6)) of its block, for any block length L <= B.
template <class I>
struct BlockCandidatesContainLmsr {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  I k = w.number("k", 0, n);
  Truth<I> is_answer = w.assume("k = LMSR(s)", is_lmsr(s, k));
  I b = w.number("B", 1, n + 1);
  Predicate<I> matches = [this](I j) { return equal(substring(s, j, b), substring(s, k, b)); };
  I width = w.number("L", 1, b + 1);
  Truth<I> is_candidate = w.conclude(is_first(k, k - mod(k, width), n, matches));
};

/// Algorithm 6, line 8: a substring that beats the least of all the others starts at LMSR(s).
template <class I>
struct EarlyAnswerIsLmsr {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  I k = w.number("k", 0, n);
  I b = w.number("B", 1, n + 1);
  I second = w.number("k'", 0, n);
  Truth<I> is_second =
      w.assume("k' is least apart from k", !any(0, n, [this](I i) {
                 return less(substring(s, i, b), substring(s, second, b)) && i != k;
               }));
  Truth<I> beats_second =
      w.assume("cmp_B(k, k') = 1", less(substring(s, k, b), substring(s, second, b)));
  Truth<I> is_answer = w.conclude(is_lmsr(s, k));
};

/// Doubling: among the occurrences of a substring of length L in a block of max(1, floor(L/2))
/// starts, the least longer substring, smallest start on ties, is at the first or the last.
/// The first is put at 0; the others cannot tell, since substrings wrap.
template <class I>
struct DoublingLemma {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  I length = w.number("L", 1, n + 1);
  Predicate<I> occurs = [this](I i) {
    return equal(substring(s, i, length), substring(s, 0, length));
  };
  I last = w.number("last", 2, n);
  Truth<I> share_a_block = w.assume("the occurrences share a block", last < length / 2);
  Truth<I> occurs_at_last = w.assume("the substring occurs at last", occurs(last));
  I j = w.number("j", 1, last);
  Truth<I> occurs_at_j = w.assume("the substring occurs at j", occurs(j));
  Truth<I> j_is_never_least = w.conclude(all(length, n + 1, [this](I longer) {
    return less_or_equal(substring(s, 0, longer), substring(s, j, longer)) ||
           less(substring(s, last, longer), substring(s, j, longer));
  }));
};

/// The two-pointer scan: a mismatch after `matched` characters rules out the loser, and as many
/// starts after it.
template <class I>
struct EliminationRule {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  I winner = w.number("winner", 0, n);
  I loser = w.number("loser", 0, n);
  I matched = w.number("matched", 0, n);
  Truth<I> agree_so_far =
      w.assume("the rotations agree so far",
               equal(substring(s, winner, matched), substring(s, loser, matched)));
  Truth<I> then_differ = w.assume("then the winner is smaller",
                                  around(s, winner + matched) < around(s, loser + matched));
  Truth<I> all_are_out =
      w.conclude(!any(loser, loser + matched + 1, [this](I k) { return is_lmsr(s, k); }));
};

/// The vector scan skips a start whose first few characters exceed those of another start.
template <class I>
struct SkipRule {
  World<I>& w;
  I n;
  Sequence<I> s = w.string("s", n);
  I j = w.number("j", 0, n);
  I best = w.number("best", 0, n);
  I k = w.number("k", 1, n + 1);
  Truth<I> exceeds =
      w.assume("s[j..j+k) > s[best..best+k)", less(substring(s, best, k), substring(s, j, k)));
  Truth<I> is_skipped = w.conclude(!is_lmsr(s, j));
};

}  // namespace lmsr::spec
