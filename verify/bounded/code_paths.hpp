// Runs a comparison-based algorithm on symbolic characters, along every path.
#pragma once

#include <functional>
#include <optional>
#include <ranges>
#include <vector>

#include "spec/rotation.hpp"
#include "verify/claim.hpp"

namespace lmsr::verify {

/// The algorithm sorts out positions, and learns about their characters only from the comparator.
using Positions = std::ranges::iota_view<int, int>;
using PositionLess = std::function<bool(int, int)>;
using RotationCode = std::size_t (*)(Positions, const PositionLess&);

template <class C>
struct Path {
  /// The strings that take this path.
  spec::Truth<C> condition = true;
  /// The comparisons that were answered from earlier ones. Z3 checks these too.
  spec::Truth<C> inferred = true;
  /// Nothing if the code left the string or made too many comparisons.
  std::optional<Int> answer;
};

/// A comparison is a call of the comparator, with the opposite call if that follows a no.
std::vector<Path<Term>> paths(spec::String<Term> s, RotationCode code, Int most_comparisons);
std::vector<Path<Plain>> paths(spec::String<Plain> s, RotationCode code, Int most_comparisons);

/// The code returns LMSR(s), stays within the string, and makes at most factor * n comparisons.
template <class C>
void returns_lmsr(spec::World<C>& w, Int n, RotationCode code, Int factor) {
  constexpr Int paths_per_query = 256;
  const auto s = w.string("s", n);
  std::vector<spec::Truth<C>> is_answer;
  for (Int k = 0; k < n; ++k) is_answer.push_back(spec::is_lmsr(s, k));
  const std::vector<Path<C>> all = paths(s, code, factor * n);
  for (const Int batch : w.each("batch of paths", 0, (std::ssize(all) - 1) / paths_per_query + 1)) {
    const Int end = std::min((batch + 1) * paths_per_query, std::ssize(all));
    w.conclude(spec::all(batch * paths_per_query, end, [&](Int i) {
      const auto& [condition, inferred, answer] = all[static_cast<std::size_t>(i)];
      const spec::Truth<C> right =
          answer ? is_answer[static_cast<std::size_t>(*answer)] : spec::Truth<C>(false);
      return spec::implies<spec::Truth<C>>(condition, inferred && right);
    }));
  }
}

}  // namespace lmsr::verify
