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

class ComparisonTree {
 public:
  /// A string to run the function on.
  struct Branch {
    Word string;
    /// The comparisons that lead here. The function must make them again.
    std::size_t depth = 0;
    std::uint64_t fingerprint = 0;
  };

  /// Starts the tree of the strings of length n that have at most this many different letters.
  ComparisonTree(std::size_t n, std::size_t letters);

  /// The next branch to run, or nothing once each has been taken. Several may be taken before any
  /// is followed.
  std::optional<Branch> take();
  /// Adds the branches that leave this run's path, and gives what the path knows. Gives nothing if
  /// the function did not make the comparisons that it made before under the same outcomes.
  std::optional<KnownOrder> follow(const Branch& branch, std::span<const Compared> compared);

 private:
  std::size_t n_;
  std::size_t letters_;
  std::vector<Branch> open_;
};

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
