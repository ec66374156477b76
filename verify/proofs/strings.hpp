// Lemmas that several proofs use. Indices of the rotation lemmas are read around the end.
#pragma once

#include "spec/rotation.hpp"
#include "verify/proofs/proof.hpp"
#include "verify/proofs/remainders.hpp"

namespace lmsr::verify::proofs {

using namespace spec;  // NOLINT(*-using-namespace): proofs are written in its words.

/// The substrings of this length at i and j are equal.
inline Formula agree(const Text& s, Term i, Term j, Term length) {
  return all(0, length, [&](Term x) { return around(s, i + x) == around(s, j + x); });
}

/// They agree, and then the one at i has the smaller character.
inline Formula beats(const Text& s, Term i, Term j, Term length) {
  return 0 <= length && agree(s, i, j, length) && around(s, i + length) < around(s, j + length);
}

/// The first index below `limit` at which they differ.
inline Term mismatch(const Text& s, Term i, Term j, Term limit) {
  return first(0, limit, [&](Term x) { return around(s, i + x) != around(s, j + x); });
}

inline Term lmsr_of(const Text& s) {
  return first(0, s.size(), [&](Term k) { return is_lmsr(s, k); });
}

/// agree holds for length 0, and grows by an equal character.
Theorem agreement_grows(const Text& s, Term i, Term j, Term length);
Theorem agreement_is_symmetric(const Text& s, Term i, Term j, Term length);

/// `precedes` is transitive.
Theorem precedes_is_transitive(const Text& s, Term i, Term j, Term k, Term length);
/// Of two different offsets, exactly one precedes the other.
Theorem precedes_is_total(const Text& s, Term i, Term j, Term length);

/// is_lmsr(s, lmsr_of(s)), if s is not empty.
Theorem lmsr_exists(const Text& s);
/// Gives a proof that fact, with 0 for the empty string, and leaves its definition closed.
void use_lmsr(Proof& p, const Text& s);
/// No start beats k = LMSR(s), within 2n characters.
Theorem lmsr_is_unbeaten(const Text& s, Term k, Term i, Term length);
/// No earlier offset agrees with k = LMSR(s) for n characters or more.
Theorem lmsr_is_earliest(const Text& s, Term k, Term i, Term length);
/// No offset i starts a smaller substring than k = LMSR(s), of any length up to n.
Theorem lmsr_is_least(const Text& s, Term k, Term i, Term length);
/// So k starts a least substring of each length up to n.
Theorem lmsr_starts_least(const Text& s, Term k, Term length);
/// Two least substrings of one length are equal.
Theorem least_substrings_agree(const Text& s, Term i, Term k, Term length);
/// If k starts a smaller substring than `second`, and LMSR(s) is k or does not, then it is k.
Theorem unique_least_is_lmsr(const Text& s, Term k, Term second, Term length);
/// If the winner beats the loser, LMSR(s) = k is not in [loser, loser + matched].
Theorem lmsr_is_not_after_loser(const Text& s, Term k, Term winner, Term loser, Term matched);
/// The exclusion rule: no i in [k - length, k) agrees with k = LMSR(s) for `length` characters.
Theorem lmsr_excludes(const Text& s, Term k, Term i, Term length);

/// If s[x] = s[x + d] throughout [from, to), then s[i] = s[j] for all i and j there that are
/// congruent modulo d.
Theorem period_repeats(const Text& s, Term from, Term to, Term d, Term i, Term j);
/// The same for a whole string: if it repeats after d, it does after each multiple of either sign.
Theorem multiple_repeats(const Text& s, Term d, Term multiple);
/// Fine and Wilf's argument: if d is the period and s[x] = s[x + shift] for d indices from `from`,
/// then d divides the shift.
Theorem period_divides(const Text& s, Term d, Term from, Term shift);

/// s[x] = s[x + shift] for x in [from, to).
inline Formula repeats(const Text& s, Term from, Term to, Term shift) {
  return all(from, to, [&](Term x) { return s[x] == s[x + shift]; });
}

/// s, with every index read around its end.
inline Text endless(const Text& s) {
  return {s.size(), [s](Term i) { return around(s, i); }};
}

}  // namespace lmsr::verify::proofs
