#include "quantum/algorithms/beyond/scheduled_minimum.hpp"

#include <cmath>

#include "quantum/algorithms/paper/minimum.hpp"

namespace lmsr::detail::quantum {

Index best_of(Machine& m, Index n, const Comparator& below, Attempts each, double error) {
  const double runs = std::ceil(std::log(0.9 * error) / std::log(each.wrong));
  return m.failing_at_most(error, [&] {
    Index j = bounded_error_minimum(m, n, below, each.plan);
    for ([[maybe_unused]] const Index run : m.rounds(Index::ceil(runs - 1))) {
      j = lesser(m, j, bounded_error_minimum(m, n, below, each.plan), below, 0.1 * error / runs);
    }
    return j;
  });
}

Index scheduled_minimum(Machine& m, Index n, const Comparator& below, double error) {
  const OracleShape shape = m.shape(below);
  if (shape.error == 0 || error >= least_shared_error) {
    return bounded_error_minimum(m, n, below, shared_plan(shape, error));
  }
  const double wrong =
      std::pow(0.8 * error, 1 / std::ceil(std::log(0.8 * error) / std::log(least_shared_error)));
  return best_of(m, n, below, {shared_plan(shape, wrong), wrong}, error);
}

}  // namespace lmsr::detail::quantum
