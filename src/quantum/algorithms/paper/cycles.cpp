#include "quantum/algorithms/paper/cycles.hpp"

#include <cmath>
#include <vector>

#include "quantum/algorithms/paper/compare.hpp"
#include "quantum/algorithms/paper/rotation.hpp"
#include "quantum/machine/subroutine.hpp"

namespace lmsr::detail::quantum {
namespace {

/// Ambainis's element distinctness: walks on ever fewer of the items.
std::optional<Pair> find_equal_items(Machine& m, Index count, const WalkPlan& plan,
                                     ItemOrder order) {
  std::vector<Index> items;
  for (const Index i : m.rounds(count)) items.push_back(i);
  for (const Walk& walk : plan.walks) {
    if (!m.shortcut(Index(items.size()) > Index::floor(walk.items))) {
      const std::optional<Pair> pair = m.walk(items, walk, order);
      if (m.shortcut(pair.has_value())) return pair;
    }
    std::erase_if(items, [&](Index /*item*/) { return m.uniform(WalkPlan::drop_one_in) == 0; });
  }
  return std::nullopt;
}

}  // namespace

std::optional<Pair> equal_cycles(Machine& m, Index count, FunctionRef<Text(Index)> cycle,
                                 double error) {
  if (count < 2) return std::nullopt;
  const WalkPlan plan = walk_plan(count.real());
  const double tries = plan.miss == 0 ? 1 : std::ceil(std::log(0.9 * error) / std::log(plan.miss));
  double disturbance = 0;  // Of all the walks, for each unit of sqrt(comparator error).
  for (const Walk& walk : plan.walks) disturbance += tries * walk.disturbance(1);
  const double step_error = std::pow(0.09 * error / disturbance, 2) / 3;

  const Subroutine<Index> r(m, [&](Index i, double e) { return basic_lmsr(m, cycle(i), e); });
  const auto scr = [&](Index i) { return cycle(i).substring(r(i, step_error), cycle(i).size()); };
  const auto order = [&](Index i, Index j) {
    const Text first = scr(i);
    return compare(m, first, scr(j), step_error);
  };
  m.may_fail(std::pow(plan.miss, tries));
  for ([[maybe_unused]] const Index t : m.rounds(Index::ceil(tries))) {
    const std::optional<Pair> pair = find_equal_items(m, count, plan, order);
    if (m.shortcut(pair.has_value())) return pair;
  }
  return std::nullopt;
}

}  // namespace lmsr::detail::quantum
