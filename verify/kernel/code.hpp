// The goals that make a shipped function right for every length, by Floyd's method.
#pragma once

#include <optional>

#include "verify/kernel/goals.hpp"

namespace lmsr::verify {

/// A function's state where it is about to compare two characters or to put out a number.
struct Cut {
  enum class Kind : std::uint8_t { comparison, output };
  Kind kind;
  /// Every Index that is alive, oldest first, as the variables v0, v1 and so on. A Table is its
  /// size and its entries.
  std::vector<Term> variables;
  /// Those of them that are the call's arguments.
  std::vector<Term> arguments;
  /// How many of each kind of cut came before.
  Term comparisons = variable("comparisons");
  Term outputs = variable("outputs");
};

struct CodeHints {
  /// It must hold on every arrival, and is all that is known afterwards.
  std::function<Formula(const Cut&)> invariant;
  /// Perhaps a theorem that is this formula. It ends paths that no string takes.
  std::function<std::optional<Theorem>(Formula)> attempt;
};

struct Code {
  /// Runs the function, and gives what its specification says of the answer.
  Formula (*run)(const spec::Sequence<Term>& s);
  spec::Int comparisons_per_character = 0;
};

/// If these hold, then for every n >= 0 with 4n <= SIZE_MAX the function ends with a right answer,
/// within its comparisons. No arithmetic wraps, and no subscript is out of range.
/// Each is named "from A to B", after the start, a comparison, an output or the end.
std::vector<Goal> goals_of(const Code& code, const CodeHints& hints);

}  // namespace lmsr::verify
