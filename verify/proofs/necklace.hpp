// What Booth's and Duval's algorithms both maintain: a prefix of a least rotation.
#pragma once

#include "verify/proofs/strings.hpp"

namespace lmsr::verify::proofs {

/// s[j, end) differs from the text at `from`, and is greater.
inline Formula loses(const Text& s, Term from, Term j, Term end) {
  return less(substring(s, from, end - j), substring(s, j, end - j));
}

/// No suffix of s[from, end) is smaller than the prefix of its length.
inline Formula is_necklace_prefix(const Text& s, Term from, Term end) {
  return all(from + 1, end,
             [&](Term j) { return !less(substring(s, j, end - j), substring(s, from, end - j)); });
}

/// Then each suffix loses or agrees.
Theorem suffix_loses_or_agrees(const Text& s, Term from, Term j, Term end);

/// LMSR(s) = k does not lose to an earlier start, and does not agree with it up to 2n.
Theorem lmsr_never_loses(const Text& s, Term k, Term from, Term end);

}  // namespace lmsr::verify::proofs
