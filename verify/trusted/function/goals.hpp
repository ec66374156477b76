// The goals that make a user's function right for every length, by the method of Floyd and Hoare.
//
// If each segment's goal holds, then on each string that is covered the function ends, meets all
// the demands of its operations, and returns the right answer. The annotations may be anything at
// all.
#pragma once

#include "verify/trusted/function/paths.hpp"

namespace lmsr::verify::function {

/// The variable that stands for LMSR(s).
inline Term answer() { return variable("the answer"); }
/// An invariant holds for every value of this variable.
inline Term any_index() { return variable("any index"); }
/// The value that a part of a loop's measure had when the present round began.
inline Term at_round_start(Cut head, std::size_t part) {
  return variable("round " + std::to_string(head) + '.' + std::to_string(part));
}
/// Whether the rotation at this offset is the least one.
Formula is_best(Term offset);

/// What is claimed of the function.
struct Statement {
  std::int64_t base = 0;
  bool takes_any_tie = false;
  Alphabet alphabet;
  std::optional<std::int64_t> longest;

  /// The input's length and letters are within the limits.
  [[nodiscard]] Formula coverage() const;
  /// The input is not empty and is covered, and `answer()` is its LMSR.
  [[nodiscard]] Formula hypotheses() const;
};

struct Annotation {
  /// The parts of what holds whenever the loop's head is reached.
  std::vector<Formula> invariant;
  /// The measure rises in lexicographic order with each round, and the part that rises stays below
  /// 20n + 20. So the loop ends.
  std::vector<Term> measure;
};
using Annotations = std::map<Cut, Annotation>;

/// The variables at the segment's end, with those that remember the measure of the loop that it
/// leaves.
code::State state_after(const Segment& segment, const Annotations& annotations);

/// All that must hold on a segment, apart from the invariant at its end.
std::vector<Duty> duties_of(const Paths& paths, const Segment& segment,
                            const Annotations& annotations, const Statement& statement);

/// An invariant's part, with its instances at these values of `any_index()`.
Formula with_instances(Formula part, std::span<const Term> indices);

/// The segment's one goal. It may use the invariant at its start at these indices too.
Goal goal_of(const Paths& paths, const Segment& segment, const Annotations& annotations,
             const Statement& statement, std::span<const Term> indices);

}  // namespace lmsr::verify::function
