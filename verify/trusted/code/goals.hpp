// The goals that make a function right for every length, by the method of Floyd and Hoare.
//
// Contracts and invariants are formulas in the function's own variables, such as variable("start")
// or variable("scan.best"). They may also use:
//   n, SIZE_MAX   the input's length, and the greatest std::size_t (a variable n is "local n");
//   comparisons   how many have been made so far;
//   old NAME      what NAME was when the function was called;
//   s             the input's characters, as a function (a variable s is "local s");
//   result        what it returns.
#pragma once

#include <optional>

#include "verify/trusted/code/syntax.hpp"
#include "verify/trusted/kernel/goals.hpp"

namespace lmsr::verify::code {

inline spec::Sequence<Term> input() {
  return {variable("n"), [](Term i) { return applied("s", i); }};
}
inline Term size_max() { return variable("SIZE_MAX"); }

struct Contract {
  Formula precondition = true;
  /// The postcondition may name local variables. A caller then learns only that some such values
  /// exist.
  Formula postcondition = true;
  /// What it returns, if its arguments decide that. Only such a contract serves inside an oracle.
  std::optional<Expr> result = std::nullopt;
};

struct Loop {
  /// The invariant holds whenever the loop's condition is about to be tested.
  Formula invariant;
  /// The measure falls in every round, and is not negative when a round starts. So the loop ends.
  Term measure;
};

/// Hints, by the name of their function. They are checked, so a wrong one only makes a proof fail.
struct Annotations {
  /// A call of a function that has none runs its body.
  std::map<std::string, Contract, std::less<>> contracts;
  /// Each function's loops, in the order of its text.
  std::map<std::string, std::vector<Loop>, std::less<>> loops;
  /// Some operations of the library promise something of every index, and a proof uses that at one:
  /// its *focus*. By the function, or "" for all, and the operation.
  std::map<std::pair<std::string, std::string>, Term> foci;
};

/// The value of each name that a contract or an invariant may use.
using State = Meanings;

/// A goal, and where it arises.
struct Obligation {
  Goal goal;
  std::string function;
  /// The loop whose head was passed last, from 1, or 0 for the function's start.
  std::size_t after_loop = 0;
  State there;
  /// The state at the goal itself. Each other name has its latest value on the path.
  State now;
};

/// If these hold, then for every n >= 0 with 4n <= SIZE_MAX the function meets the contract: it
/// ends, no arithmetic wraps and no subscript is out of range. Throws Undecided if it does anything
/// that is outside the subset.
std::vector<Obligation> obligations_of(const Program& program, const std::string& function,
                                       const Contract& contract, const Annotations& hints);

}  // namespace lmsr::verify::code
