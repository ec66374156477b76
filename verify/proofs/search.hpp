// Finds the routine instances of a proof's step. It is not trusted: what it finds goes to the
// kernel.
#pragma once

#include <optional>

#include "verify/trusted/kernel/theorem.hpp"

namespace lmsr::verify::proofs {

struct Question {
  Formula goal;
  /// What the step cites. The search looks inside these and the goal first.
  std::vector<Formula> cited = {};
  /// The other formulas that are known. The search looks inside these only when it has to.
  std::vector<Formula> background = {};
  /// Indices at which to try every quantifier.
  std::vector<Term> indices = {};
  /// A step that needs more instances than this is too long, or false.
  std::size_t most_instances = 300;
};

/// The theorem that some of the facts imply the goal. It asks Z3 for a model of the facts in which
/// the goal fails, adds instances of definitions that bear on that model, and repeats until there
/// is none. Gives nothing if it runs out of instances.
std::optional<Theorem> search(const Question& question);

/// The `first` of a formula any(from, to, holds).
std::optional<Term> binder_of(Formula some);
/// The parts of a conjunction.
std::vector<Formula> conjuncts_of(Formula formula);
Formula conjunction_of(std::span<const Formula> parts);

}  // namespace lmsr::verify::proofs
