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

/// Some of a block's starts. Copies share the groups that they reach, each worked out once.
/// When costing, the pattern is empty, and so is every group.
class Alignments {
 public:
  /// All the starts. A pattern that is too short is padded.
  Alignments(Machine& m, const Text& paid_pattern, Index width);

  /// It lasts as long as these starts do, and so does each other text below.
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
  /// After so many best columns, none has more dissenters than the second number.
  [[nodiscard]] Index reads_before_search() const;
  [[nodiscard]] Index reads_after_search() const;

  /// Those that predict this letter, and those that predict the majority's window.
  [[nodiscard]] Alignments having(Index column, Character letter) const;
  [[nodiscard]] Alignments having_majority() const;

  // For starts that agree.

  /// Whether there are two or more. They are then a period apart.
  [[nodiscard]] bool are_tied() const;
  /// The first, or 0 if there is none.
  [[nodiscard]] Index first() const;
  /// Where to look for the end of that period.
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
