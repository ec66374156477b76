// What must be proved, and the check that it was.
#pragma once

#include "spec/world.hpp"
#include "verify/trusted/kernel/theorem.hpp"

namespace lmsr::verify {

struct Goal {
  /// The goal's name, which only messages use.
  std::string name;
  Formula hypotheses;
  Formula conclusion;
};

/// One goal for each conclusion of a statement. Its length is the variable n, and its parameters
/// and sequences are symbols with the statement's names.
std::vector<Goal> goals_of(const std::function<void(spec::World<Term>&, Term)>& statement);

/// Anything at all that offers a theorem for a goal.
using Prover = std::function<Theorem(const Goal&)>;

/// The goals that `require_proved` has accepted, in order. A session caches one such list.
struct AcceptedGoals : std::vector<Theorem> {};

/// Throws Undecided unless there are goals, and the prover gives exactly each as a theorem.
void require_proved(std::span<const Goal> goals, const Prover& prover);

}  // namespace lmsr::verify
