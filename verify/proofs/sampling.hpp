// What the proofs about samples share.
#pragma once

#include "spec/sample.hpp"
#include "verify/proofs/strings.hpp"

namespace lmsr::verify::proofs {

/// The statement's arbitrary sample.
inline Sample<Term> sample_at(Term delta) {
  const auto present = [](Term i) { return 0 < applied("checkpoints - delta", i); };
  return chosen(delta, present, variable("n"));
}

/// The text of the statements about a block.
inline Text block_text() { return text("t", variable("n") + variable("n") / 2); }

/// If offset j passes the statement's sample and the pattern occurs in j's window, it occurs in
/// j's class.
Theorem window_keeps_class(const Text& t, Term j, Term match);

/// The hypotheses of spec::sampling_ends_in_sample give its conclusion, for any kind of sample.
Theorem stops_at_sample(const Text& s, Term d, const Sample<Term>& sample, Term q);

}  // namespace lmsr::verify::proofs
