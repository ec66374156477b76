#include "quantum/algorithms/paper/search_first.hpp"

#include "quantum/algorithms/paper/minimum.hpp"
#include "quantum/algorithms/planning.hpp"

namespace lmsr::detail::quantum {
namespace {

Found read_until_solution(Machine& m, const Oracle& x) {
  for (const Index i : m.rounds(x.size())) {
    if (m.shortcut(m.ask(x, i))) return Found(i);
  }
  return m.nothing();
}

Found first_by_minimum(Machine& m, const Oracle& x, double error) {
  const Comparator earlier = [&](Index j, double threshold_error) {
    const bool x_j = m.ask(x, j, m.votes(x, threshold_error));
    return Oracle(x.size(), [&m, &x, j, x_j](auto i) {
      const auto x_i = m.ask(x, i);
      return x_j ? x_i && i < j : x_i || i < j;
    });
  };
  const Index j = minimum(m, x.size(), earlier, 0.98 * error);
  // Without solutions the minimum is still an index, so the paper's routine needs this check.
  return m.ask(x, j, m.votes(x, 0.02 * error)) ? Found(j) : std::nullopt;
}

}  // namespace

Found search_first(Machine& m, const Oracle& x, double error) {
  if (x.size() == 0) return std::nullopt;
  return m.first(x, [&] {
    return cheaper_of(
        m, x, [&] { return read_until_solution(m, x); },
        [&] { return first_by_minimum(m, x, error); });
  });
}

Found search_last(Machine& m, const Oracle& x, double error) {
  const Index last = x.size() - 1;
  const Oracle backwards(x.size(), [&](Index i) { return m.ask(x, last - i); });
  const Found back = search_first(m, backwards, error);
  return back.has_value() ? Found(last - *back) : std::nullopt;
}

bool any(Machine& m, const Oracle& x, double error) {
  if (x.size() == 0) return false;
  return m.any(x, [&] {
    return cheaper_of(
        m, x, [&] { return read_until_solution(m, x).has_value(); },
        [&] { return m.exists(x, error); });
  });
}

}  // namespace lmsr::detail::quantum
