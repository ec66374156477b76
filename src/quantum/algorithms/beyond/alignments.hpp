// Classical reasoning about a known pattern u of length 2w. It makes no query.
//
// Take a block of w starts. Wherever u starts in it, it covers the window of w + 1 columns that
// begins at the block's last start. So each start predicts each column.
//
// The claim `tournament` trusts this class to meet the contract in
// verify/trusted/code/library/alignments.cpp.
#pragma once

#include <memory>

#include "quantum/machine/text.hpp"

namespace lmsr::detail::quantum {

/// The w - 1 columns from `from`, in steps of 1 or -1, and what a period would have there.
struct Probe {
  Index from;
  Index step;
  Text letters;
};

/// A set of a block's starts. Copies share the subsets that they reach, so each is worked out once.
/// When the machine is only costing, the pattern is empty, and so is every set.
class Alignments {
 public:
  /// Makes the set of all `width` starts. A pattern that is too short is padded.
  Alignments(Machine& m, const Text& paid_pattern, Index width);

  /// The pattern u. This text lasts only as long as this object, and so does each other text below.
  [[nodiscard]] Text pattern() const;

  /// How many starts there are.
  [[nodiscard]] Index size() const;
  /// Whether all predict one window.
  [[nodiscard]] bool agree() const;
  /// The column on which most starts dissent from the majority. Whatever it holds, it rules out as
  /// many starts as dissent anywhere, or half of them.
  [[nodiscard]] Index best_column() const;
  /// A window that has the letter of the majority in each column that has one.
  [[nodiscard]] Text majority() const;
  /// After `reads_before_search` best columns have been read, no column has more dissenters than
  /// `reads_after_search`.
  [[nodiscard]] Index reads_before_search() const;
  [[nodiscard]] Index reads_after_search() const;

  /// The starts that predict this letter in this column, and the starts that predict the majority's
  /// window.
  [[nodiscard]] Alignments having(Index column, Character letter) const;
  [[nodiscard]] Alignments having_majority() const;

  // The members below are for a set whose starts agree.

  /// Whether there are two or more. They are then a period apart.
  [[nodiscard]] bool are_tied() const;
  /// The first, or 0 if there is none.
  [[nodiscard]] Index first() const;
  /// The columns in which to look for the end of the tied starts' period.
  [[nodiscard]] Probe probe() const;
  /// The first at which the pattern can occur, if the text has just `kept` letters of the probe.
  [[nodiscard]] Index first_after(Index kept) const;

 private:
  struct Pattern;
  class Group;

  explicit Alignments(std::shared_ptr<Group> group) : group_(std::move(group)) {}

  std::shared_ptr<Group> group_;
};

}  // namespace lmsr::detail::quantum
