// Takes a step that Z3 made apart, into logic and small facts of arithmetic.
// Nothing in this folder is trusted. Whatever it gets wrong, Lean refuses.
#pragma once

#include <memory>

#include "verify/trusted/logic/term.hpp"

namespace lmsr::verify::lean {

/// Why a formula has a value, if the goal is false. Most rules are those of Lmsr/Logic.lean.
struct Inference {
  enum class Rule : std::uint8_t {
    premise,   ///< The subject is one.
    fact,      ///< The subject is a conjunction that arithmetic and equality rule out.
    assumed,   ///< The subject is the goal, which is false, or the case at hand, which holds.
    learned,   ///< The subject is a case that ends in a conflict.
    constant,  ///< The subject is true or false.
    conflict,  ///< The subject both holds and fails.
    // The subject is a conjunction.
    left,
    right,
    both,
    left_fails,
    right_fails,
    blame_left,
    blame_right,
    // The subject is a negation.
    unchanged,
    add_not_not,
    drop_not_not,
  };
  using Pointer = std::shared_ptr<const Inference>;

  Rule rule;
  Formula subject;
  std::vector<Pointer> from;
  /// Whether it rests on the case at hand. Cases do not nest.
  bool in_case = false;
};

/// A conflict that follows from the premises if the goal is false. Throws Undecided if there is
/// none.
Inference::Pointer refutation(Formula goal, std::span<const Formula> premises);

}  // namespace lmsr::verify::lean
