#include "quantum/algorithms/paper/tree.hpp"

#include <deque>
#include <ranges>

#include "quantum/algorithms/paper/minimum.hpp"
#include "quantum/algorithms/paper/search_first.hpp"
#include "quantum/machine/subroutine.hpp"

namespace lmsr::detail::quantum {
namespace {

using Values = Subroutine<Character>;

Character search_node(Machine& m, const TreeLevel& level, const Values& next, Index node,
                      double error) {
  const Oracle accepted(level.width, [&](Index k) {
    return level.accepts(next(level.child(node, k), m.profile().nested_error));
  });
  return any(m, accepted, error) != level.negated ? 1 : 0;
}

Character minimum_node(Machine& m, const TreeLevel& level, const Values& next, Index node,
                       double error) {
  const auto value = [&](Index k, double e) { return next(level.child(node, k), e); };
  const Comparator below = [&](Index j, double /*error*/) {
    return Oracle(level.width, [&, j](Index i) {
      const Character x_i = value(i, m.profile().nested_error / 2);
      return level.less(x_i, value(j, m.profile().nested_error / 2));
    });
  };
  return value(minimum(m, level.width, below, error / 2), error / 2);
}

}  // namespace

Character tree_value(Machine& m, const std::vector<TreeLevel>& levels, const Text& leaves,
                     double error) {
  std::deque<Values> values;
  values.emplace_front(m, [&](Index leaf, double /*error*/) { return leaves[leaf]; });
  for (const TreeLevel& level : std::views::reverse(levels)) {
    values.emplace_front(m, [&m, &level, &next = values.front()](Index node, double e) {
      if (level.passes_through && m.shortcut(level.passes_through(node))) {
        return next(level.child(node, 0), e);
      }
      return (level.less ? minimum_node : search_node)(m, level, next, node, e);
    });
  }
  return values.front()(0, error);
}

}  // namespace lmsr::detail::quantum
