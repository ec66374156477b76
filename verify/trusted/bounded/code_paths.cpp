#include "verify/trusted/bounded/code_paths.hpp"

#include <algorithm>
#include <exception>
#include <utility>

#include "check/comparison_tree.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify {
namespace {

using spec::Int;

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
    if (std::ranges::any_of(answer, [&](std::size_t k) { return std::cmp_greater_equal(k, n); }))
      return std::nullopt;
    return std::vector<Int>(answer.begin(), answer.end());
  } catch (const Misbehaved&) {
    return std::nullopt;
  }
}

Formula turns_out(const spec::Sequence<Term>& s, Int i, Int j, std::strong_ordering outcome) {
  if (std::is_eq(outcome)) return s[i] == s[j];
  return std::is_lt(outcome) ? s[i] < s[j] : s[j] < s[i];
}

}  // namespace

std::vector<Path<Term>> paths(const spec::Sequence<Term>& s, PositionCode code,
                              Int most_comparisons) {
  std::vector<Path<Term>> found;
  const auto n = static_cast<std::size_t>(known(s.size()));
  if (n > detail::KnownOrder::longest) throw Undecided("the string is too long");
  const auto run = [&](std::span<const Word> one) {
    Session::current().check_limits();
    Path<Term>& path = found.emplace_back();
    detail::KnownOrder so_far(n);
    std::vector<std::vector<detail::Compared>> compared(1);
    path.answer = watched(known(s.size()), code, most_comparisons, [&](int left, int right) {
      const auto [i, j] = compared[0].emplace_back(left, right);
      const std::strong_ordering outcome = one[0][i] <=> one[0][j];
      Formula& part = so_far.compare(i, j) == outcome ? path.inferred : path.condition;
      part = part && turns_out(s, i, j, outcome);
      so_far.learn(i, j, outcome);
      return std::is_lt(outcome);
    });
    return compared;
  };
  detail::for_each_path(n, n, 1, run, [](std::size_t, const detail::KnownOrder&) { return true; });
  return found;
}

std::vector<Path<Int>> paths(const spec::Sequence<Int>& s, PositionCode code,
                             Int most_comparisons) {
  return {{.answer = watched(s.size(), code, most_comparisons,
                             [&](int i, int j) { return s[i] < s[j]; })}};
}

}  // namespace lmsr::verify
