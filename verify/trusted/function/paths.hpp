// Cuts a program at the heads of its loops, and runs it on terms from each cut to the next.
//
// The input is the function s, of length n. For the greatest rotation, the program's letters are
// the negated values of s, so that the least rotation of s is always the answer.
#pragma once

#include <set>

#include "lmsr/word.hpp"
#include "spec/rotation.hpp"
#include "verify/trusted/code/goals.hpp"
#include "verify/trusted/function/program.hpp"

namespace lmsr::verify::function {

/// A cut is the position of a loop's head in the code, or one of these two.
using Cut = std::ptrdiff_t;
inline constexpr Cut entry_cut = -1;
inline constexpr Cut exit_cut = -2;

/// The letters lie between these two variables, if the language bounds them.
inline Term least_letter() { return variable("least letter"); }
inline Term greatest_letter() { return variable("greatest letter"); }

struct Duty {
  Goal goal;
  Place place;
};

/// One way from a cut to the next. Its terms are over the variables as they are at its start. A
/// text x has the two variables "x.at" and "x.size", and a table x has "x" and "x.size".
struct Segment {
  Cut from = entry_cut;
  Cut to = exit_cut;
  /// Where the segment ends.
  Place place;
  /// The segment is taken exactly if this holds. It is made of the decisions, and of the letters'
  /// range.
  Formula condition = true;
  std::vector<Formula> decisions;
  std::vector<Duty> duties;
  /// The variables at the next head.
  code::State update;
  /// What the function returns: an offset, or the start and the size of a text.
  std::optional<Term> result;
  std::optional<Term> result_size;
};

struct Loop {
  Place place;
  /// The heads of the loops that contain this one.
  std::set<Cut> around;
};

struct Paths {
  std::vector<Segment> segments;
  std::map<Cut, Loop> loops;
};

/// Throws Unsupported if values of the wrong kinds meet, or if there are too many ways.
Paths paths_of(const Program& program, Order order);

}  // namespace lmsr::verify::function
