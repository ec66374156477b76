// Every way in which comparisons of a string's characters can turn out.
#pragma once

#include <bitset>
#include <cstdint>
#include <vector>

#include "spec/world.hpp"
#include "verify/logic/session.hpp"

namespace lmsr::verify {

/// Whether the character at i was smaller than that at j.
struct Comparison {
  std::uint8_t i = 0;
  std::uint8_t j = 0;
  bool smaller = false;
  /// It was answered from earlier ones, by transitivity.
  bool inferred = false;
};

/// Code runs once for each path, and asks `less`. The paths' conditions cover all strings.
class OrderPaths {
 public:
  static constexpr std::size_t longest = 64;

  /// Throws Undecided for a longer string.
  explicit OrderPaths(std::size_t n);

  /// Throws Undecided if the code has left the path that it took before under the same answers.
  bool less(std::size_t i, std::size_t j);
  /// Those of the current path, each pair once.
  [[nodiscard]] const std::vector<Comparison>& made() const { return made_; }
  /// Moves to the next path, if there is one. It throws like `less`.
  bool advance();

 private:
  using Positions = std::vector<std::bitset<longest>>;

  void restart();
  void learn(std::size_t low, std::size_t high, bool strictly);

  std::size_t n_;
  std::vector<Comparison> decisions_;
  std::size_t next_ = 0;
  std::vector<Comparison> made_;
  // For each position, those at which the character is known to be no smaller, known to be greater,
  // and has been asked about.
  Positions at_most_;
  Positions below_;
  Positions asked_;
};

/// The comparisons that were inferred, or else those that were not, turn out as recorded on s.
template <class I>
spec::Truth<I> turn_out(std::span<const Comparison> made, bool inferred,
                        const spec::Sequence<I>& s) {
  spec::Truth<I> all = true;
  for (const Comparison& each : made) {
    if (each.inferred == inferred)
      all = all && (each.smaller ? s[each.i] < s[each.j] : s[each.j] <= s[each.i]);
  }
  return all;
}

}  // namespace lmsr::verify
