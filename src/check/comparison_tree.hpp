// Every way in which a function's comparisons of characters can turn out.
//
// The function runs on one string, and says which positions it compared. Each comparison that the
// earlier ones had not decided could have gone two other ways, and each of those gives a new
// string. If the function only compares, every string takes the path of one of the strings that
// were run.
#pragma once

#include <array>
#include <compare>
#include <optional>

#include "lmsr/word.hpp"
#include "utility/function_ref.hpp"

namespace lmsr::detail {

using Position = std::uint8_t;
using Compared = std::pair<Position, Position>;

/// What some comparisons say about the characters of a string.
class KnownOrder {
 public:
  static constexpr std::size_t longest = 16;

  /// Starts with nothing known about the order of n <= longest characters.
  explicit KnownOrder(std::size_t n);

  [[nodiscard]] std::size_t size() const { return n_; }
  /// `unordered` if all three outcomes are still possible.
  [[nodiscard]] std::partial_ordering compare(Position i, Position j) const;
  /// The outcome must be possible.
  void learn(Position i, Position j, std::strong_ordering outcome);
  /// The least string over 0, 1, 2 and so on that agrees with it.
  [[nodiscard]] Word least_string() const;

 private:
  using Positions = std::uint16_t;

  std::size_t n_;
  // For each position, those whose characters are known to be equal, and to be smaller.
  std::array<Positions, longest> equal_{};
  std::array<Positions, longest> below_{};
};

inline constexpr const char* does_not_repeat_itself =
    "the function does not do the same each time it gets the same string";

/// Runs the function on each of these strings, and gives the comparisons of each run.
using RunStrings = FunctionRef<std::vector<std::vector<Compared>>(std::span<const Word>)>;
/// Hears what the path of a run knows. `run` is that run's place among those that were made last.
/// It returns whether the walk goes on.
using VisitPath = FunctionRef<bool(std::size_t run, const KnownOrder& known)>;

/// Visits each path that a string of length n with at most so many different letters can take. Up
/// to `batch` strings are run at a time. Throws verify::Undecided if the function does not repeat
/// its comparisons when their outcomes are the same.
void for_each_path(std::size_t n, std::size_t letters, std::size_t batch, RunStrings run,
                   VisitPath visit);

/// What a function returns: an offset, or the positions whose characters spell the rotation.
struct PathAnswer {
  std::optional<std::int64_t> offset;
  std::vector<Position> spelling = {};
};

/// A string that agrees with a path and on which its answer is wrong, if there is one. Offsets
/// count from 0. With `any_tie`, each offset of the best rotation is right.
std::optional<Word> counterexample(const KnownOrder& known, const PathAnswer& answer, Order order,
                                   bool any_tie);

}  // namespace lmsr::detail
