// The small facts of arithmetic and equality that Lean's own tactics prove.
#pragma once

#include "verify/trusted/logic/term.hpp"

namespace lmsr::verify::lean {

/// "This conjunction is false", with a variable for each part whose form does not matter. So one
/// fact serves many steps.
struct Fact {
  /// The fact's statement, as Lean text.
  std::string statement;
  /// What its variables stand for: a term, or the function that a term applies.
  struct Meaning {
    Expr term;
    bool is_function;
  };
  std::vector<Meaning> meanings;
};

Fact fact_against(Formula conjunction);

/// Lean's name for it. Throws Undecided for the reals and bytes, which are not exported.
std::string type_of(Sort sort);

/// The type of the function that a term applies.
std::string type_of_function(Expr application);

}  // namespace lmsr::verify::lean
