// Finds the routine instances of a proof's step. It is not trusted: what it finds goes to the
// kernel.
#pragma once

#include <set>

#include "verify/kernel/theorem.hpp"

namespace lmsr::verify::proofs {

struct Hints {
  std::vector<Theorem> facts;
  /// Indices at which to try every quantifier.
  std::vector<Term> terms;
  /// The definitions that are not to be opened, by their ids.
  std::set<std::uint32_t> closed;
  /// A step that needs more instances than this needs a hint, or is false.
  std::size_t most_instances = 300;
};

/// Asks Z3 for a model of the facts and the negated goal, adds instances of definitions that bear
/// on that model, and repeats until there is none. Throws Undecided if it runs out of them.
Theorem search(Formula goal, const Hints& hints);

}  // namespace lmsr::verify::proofs
