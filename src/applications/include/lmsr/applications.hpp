// Benzenoids (Section 7.1), disjoint-cycle automata (7.2) and nested algorithms (Appendix B).
// These are the classical algorithms; lmsr/quantum.hpp has the simulated ones.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lmsr/word.hpp"

namespace lmsr {

/// A benzenoid's boundary-edges code: how many boundary edges each hexagon along the rim has.
class BoundaryCode {
 public:
  static constexpr std::size_t max_digits = std::size_t{1} << 22;

  /// Throws std::invalid_argument, which names the place, unless the digits draw a closed boundary
  /// that does not touch itself. Benzene is "6". Throws std::length_error past max_digits.
  explicit BoundaryCode(std::string_view digits);

  [[nodiscard]] const std::string& digits() const { return digits_; }
  /// The molecule as an SVG document.
  [[nodiscard]] std::string svg() const;

 private:
  std::string digits_;
};

/// The greatest rotation of the code or of its reverse. O(n).
[[nodiscard]] std::string canonical_code(const BoundaryCode& code);

using IndexPair = std::pair<std::size_t, std::size_t>;

/// Two cycles that are equal under rotation, the second as early as possible. Expected linear time.
[[nodiscard]] std::optional<IndexPair> equal_cycles(std::span<const Word> cycles);

struct MinimalAutomaton {
  /// State k of an old cycle becomes state (k + shift) mod length of new cycle `cycle`.
  struct Image {
    std::size_t cycle = 0;
    std::size_t shift = 0;
  };

  /// Distinct primitive cycles, each in its least rotation, in order of first appearance.
  std::vector<Word> cycles;
  /// The image of each of the old cycles, in their order.
  std::vector<Image> map;
};

/// Reduces each cycle to its primitive root and merges equal ones. Expected linear time.
[[nodiscard]] MinimalAutomaton minimize_cycles(std::span<const Word> cycles);

/// A leaf with a value, or a node with children.
struct Tree {
  Symbol value = 0;
  std::vector<Tree> children;

  /// The full tree with these widths from the root down, whose leaf at each path is leaf(path).
  static Tree grid(std::span<const std::size_t> widths,
                   const std::function<Symbol(std::span<const std::size_t>)>& leaf);
};

/// What the nodes at one depth of a tree compute from their children's values.
/// The functions must have no side effects.
class Level {
 public:
  using Less = std::function<bool(Symbol, Symbol)>;
  using Test = std::function<bool(Symbol)>;

  /// The least value under a strict total order.
  static Level minimum(Less less = std::less<>());
  static Level maximum();
  /// 1 if some value, or every value, passes the test, and 0 otherwise.
  static Level any(Test test = is_true);
  static Level all(Test test = is_true);

  /// Set for a minimum finding.
  [[nodiscard]] const Less& less() const { return less_; }
  /// Set for a search: what it looks for, and whether finding that makes the value 0.
  [[nodiscard]] const Test& sought() const { return sought_; }
  [[nodiscard]] bool negated() const { return negated_; }

 private:
  Level() = default;
  static bool is_true(Symbol value) { return value != 0; }

  Less less_;
  Test sought_;
  bool negated_ = false;
};

/// The root's value. The nodes at depth d use levels[d mod levels.size()], so {minimum, maximum}
/// describes a MIN-MAX tree of any depth. Throws std::invalid_argument without levels.
[[nodiscard]] Symbol evaluate(const Tree& tree, std::span<const Level> levels);

}  // namespace lmsr
