// Runs a comparison-based algorithm on symbolic characters, along every path.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <ranges>
#include <vector>

#include "spec/world.hpp"
#include "verify/trusted/logic/term.hpp"

namespace lmsr::verify {

/// The algorithm sorts out positions, and learns about their characters only from the comparator.
using Positions = std::ranges::iota_view<int, int>;
using PositionLess = std::function<bool(int, int)>;
/// Gives one offset or several.
using PositionCode = std::vector<std::size_t> (*)(Positions, const PositionLess&);

template <class I>
struct Path {
  /// The strings that take this path.
  spec::Truth<I> condition = true;
  /// The comparisons that were answered from earlier ones. Z3 checks these too.
  spec::Truth<I> inferred = true;
  /// The code's answer, or nothing if it left the string or made too many comparisons.
  std::optional<std::vector<spec::Int>> answer;
};

/// A comparison is a call of the comparator, with the opposite call if that follows a no.
std::vector<Path<Term>> paths(const spec::Sequence<Term>& s, PositionCode code,
                              spec::Int most_comparisons);
std::vector<Path<spec::Int>> paths(const spec::Sequence<spec::Int>& s, PositionCode code,
                                   spec::Int most_comparisons);

/// The code stays within the string, makes at most factor * n comparisons, and gives numbers of
/// which is_right(s, numbers) holds.
template <class I>
void meets(spec::World<I>& w, I n, PositionCode code, spec::Int factor, const auto& is_right) {
  using spec::known;
  constexpr spec::Int paths_per_query = 256;
  const auto s = w.string("s", n);
  const std::vector<Path<I>> all = paths(s, code, factor * known(n));
  std::map<std::vector<spec::Int>, spec::Truth<I>> verdicts;
  const auto verdict_on = [&](const std::vector<spec::Int>& answer) {
    const auto at = [&](I k) { return I(spec::view(answer)[known(k)]); };
    if (!verdicts.contains(answer))
      verdicts.emplace(answer, is_right(s, spec::String{I(std::ssize(answer)), at}));
    return verdicts.at(answer);
  };
  for (spec::Int from = 0; from < std::ssize(all); from += paths_per_query) {
    w.conclude(spec::all(I(from), I(spec::min(from + paths_per_query, std::ssize(all))), [&](I i) {
      const auto& [condition, inferred, answer] = all[static_cast<std::size_t>(known(i))];
      return spec::implies(condition,
                           answer ? inferred && verdict_on(*answer) : spec::Truth<I>(false));
    }));
  }
}

}  // namespace lmsr::verify
