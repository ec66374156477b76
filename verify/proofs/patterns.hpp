// Guesses where to apply the definition of a `first`: at the indices that make a term of its
// predicate equal to one that is already known.
#pragma once

#include "verify/proofs/branch.hpp"

namespace lmsr::verify::proofs {

/// An operand of an application. In a predicate it depends on the bound variable.
struct Slot {
  std::string function;
  std::size_t position = 0;
  Term operand;
  /// Whether it is a string's index, where `mod` only reads around the end.
  bool wraps = false;
};

std::vector<Slot> slots_of(Expr application);

/// The slots of the predicate of a `first`.
std::vector<Slot> patterns_of(Term binder);

/// An index in [from, to) at which the pattern has the operand's value in this branch.
std::optional<Term> match(const Slot& pattern, Term operand,
                          std::pair<std::int64_t, std::int64_t> range, Branch& branch);

/// How many times i exceeds n in this branch, if that is few enough to be a case of a proof.
std::optional<std::int64_t> turns_of(Expr remainder, Branch& branch);

}  // namespace lmsr::verify::proofs
