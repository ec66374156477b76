// Hints for lyndon_run in lmsr/detail/duval.hpp, which two functions call.
#pragma once

#include "verify/proofs/code.hpp"
#include "verify/proofs/necklace.hpp"

namespace lmsr::verify::proofs {

/// The variables of lyndon_run.
struct Run {
  Term from;
  Term echo;
  Term next;

  static Run starting_at(Term from) { return {from, from, from + 1}; }
  [[nodiscard]] Term length() const { return next - echo; }
  [[nodiscard]] Term end() const { return next - mod(next - from, length()); }
  /// Itself, and what one more comparison makes of it.
  [[nodiscard]] std::array<Run, 3> outcomes() const {
    return {*this, Run{from, echo + 1, next + 1}, Run{from, from, next + 1}};
  }
};

/// Every proper suffix of these characters loses, so that they are a Lyndon word.
Formula is_factor(const Text& s, Term from, Term length);

/// s[from, next) is a Lyndon word of the run's length, some copies of it, and a prefix of it.
Formula run_invariant(const Text& s, const Run& run);

/// The invariant holds at the start.
Theorem run_starts(const Text& s, Term from);
/// It holds after an equal or a greater character.
Theorem run_goes_on(const Text& s, const Run& run);
/// The run ends after a whole number of copies, at least one, and less than one before `next`.
Theorem run_ends(const Run& run);
/// The last copy, and the prefix after it, agree with the first copy.
Theorem copies_agree(const Text& s, const Run& run);

/// The run stops at `to`, or at a smaller character.
inline Formula stops(const Text& s, const Run& run, Term to) {
  return run.next == to || (run.next < to && around(s, run.next) < around(s, run.echo));
}

/// The contract and the invariant of lyndon_run, and the lemmas for its goals.
code::Annotations run_annotations();
void run_steps(Proof& p, const code::Obligation& at);
/// The variables of the call of lyndon_run on this path, which started at `from`.
inline Run called_run(Term from) { return {from, variable("echo#0"), variable("next#0")}; }

}  // namespace lmsr::verify::proofs
