#include "verify/bounded/code_paths.hpp"

#include <algorithm>
#include <bitset>
#include <exception>

#include "verify/logic/forks.hpp"

namespace lmsr::verify {
namespace {

using spec::Int;

constexpr std::size_t longest = 64;

struct Misbehaved : std::exception {};

/// Runs the code, and stops it if it leaves the string or compares too often.
std::optional<std::vector<Int>> watched(Int n, PositionCode code, Int most_comparisons,
                                        const PositionLess& less) {
  Int comparisons = 0;
  std::optional<std::pair<int, int>> refused;
  const PositionLess watcher = [&](int i, int j) {
    const bool second_half = refused == std::pair(j, i);
    if (!second_half) ++comparisons;
    if (i < 0 || i >= n || j < 0 || j >= n || comparisons > most_comparisons) throw Misbehaved();
    const bool smaller = less(i, j);
    refused = smaller || second_half ? std::nullopt : std::optional(std::pair(i, j));
    return smaller;
  };
  try {
    const std::vector<std::size_t> answer = code(Positions(0, static_cast<int>(n)), watcher);
    if (std::ranges::any_of(answer,
                            [&](std::size_t k) { return k >= static_cast<std::size_t>(n); }))
      return std::nullopt;
    return std::vector<Int>(answer.begin(), answer.end());
  } catch (const Misbehaved&) {
    return std::nullopt;
  }
}

/// What the comparisons on a path imply by transitivity. It prunes paths that no string takes.
class KnownOrder {
 public:
  explicit KnownOrder(std::size_t n) : at_most_(n), below_(n) {
    for (std::size_t i = 0; i < n; ++i) at_most_[i].set(i);
  }

  [[nodiscard]] std::optional<bool> less(std::size_t i, std::size_t j) const {
    if (below_[i][j]) return true;
    return at_most_[j][i] ? std::optional(false) : std::nullopt;
  }

  void learn(std::size_t low, std::size_t high, bool strictly) {
    for (std::size_t i = 0; i < at_most_.size(); ++i) {
      if (!at_most_[i][low]) continue;
      below_[i] |= strictly || below_[i][low] ? at_most_[high] : below_[high];
      at_most_[i] |= at_most_[high];
    }
  }

 private:
  std::vector<std::bitset<longest>> at_most_;
  std::vector<std::bitset<longest>> below_;
};

}  // namespace

std::vector<Path<Term>> paths(const spec::Sequence<Term>& s, PositionCode code,
                              Int most_comparisons) {
  if (static_cast<std::size_t>(known(s.size())) > longest)
    throw Undecided("the string is too long");
  std::vector<Path<Term>> found;
  Forks forks;
  do {
    Path<Term> path;
    KnownOrder order(static_cast<std::size_t>(known(s.size())));
    path.answer = watched(known(s.size()), code, most_comparisons, [&](int i, int j) {
      const auto a = static_cast<std::size_t>(i);
      const auto b = static_cast<std::size_t>(j);
      if (const std::optional<bool> implied = order.less(a, b)) {
        path.inferred = path.inferred && (*implied ? s[i] < s[j] : s[i] >= s[j]);
        return *implied;
      }
      const bool smaller = forks.decide(s[i] < s[j]);
      order.learn(smaller ? a : b, smaller ? b : a, smaller);
      return smaller;
    });
    path.condition = forks.condition();
    found.push_back(path);
  } while (forks.advance());
  return found;
}

std::vector<Path<Int>> paths(const spec::Sequence<Int>& s, PositionCode code,
                             Int most_comparisons) {
  return {{.answer = watched(s.size(), code, most_comparisons,
                             [&](int i, int j) { return s[i] < s[j]; })}};
}

}  // namespace lmsr::verify
