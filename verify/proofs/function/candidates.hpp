// Guesses measures and invariants from samples. A wrong guess is dropped later.
#pragma once

#include "verify/proofs/function/samples.hpp"

namespace lmsr::verify::function {

/// A disjunction of a few literals.
using Clause = std::vector<Formula>;

inline Formula formula_of(const Clause& clause) {
  Formula some = false;
  for (const Formula literal : clause) some = some || literal;
  return some;
}

/// One or two sums of variables that rise, in lexicographic order, in each sampled round of the
/// loop.
std::vector<Term> guess_measure(const Paths& paths, Cut head,
                                std::vector<std::vector<Visit>>& runs);

/// The clauses from a fixed set of templates that hold in each sample at the head, the simplest
/// first.
std::vector<Clause> guess_clauses(const Paths& paths, Cut head, const Annotations& measures,
                                  std::vector<std::vector<Visit>>& runs);

}  // namespace lmsr::verify::function
