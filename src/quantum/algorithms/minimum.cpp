#include "quantum/algorithms/minimum.hpp"

#include <algorithm>
#include <cmath>

#include "quantum/plans/formulas.hpp"
#include "quantum/plans/minimum_plan.hpp"

namespace lmsr::detail::quantum {
namespace {

/// Below this error, even the tuned profile amplifies with Algorithm 2.
constexpr double least_direct_error = 0x1p-24;

/// Algorithm 1, lines 1 to 3.
Index least_of_two(Machine& m, Index n, const Comparator& below, double error) {
  if (n == 1) return 0;
  const Oracle smaller = below(0, error / 2);
  return m.ask(smaller, 1, m.votes(smaller, error / 2)) ? 1 : 0;
}

/// Algorithm 2, where `attempt` is Algorithm 1 and errs with probability at most `wrong`.
/// It stops when the search finds nothing (E1), or at a cap whose failure counts in the error.
Index amplified_minimum(Machine& m, const Comparator& below, FunctionRef<Index()> attempt,
                        double wrong, double error) {
  const double spare = error - accepts_wrong(wrong, error);
  const Index cap = Index::ceil(std::log(spare) / std::log(wrong + error));
  return m.failing_at_most(error, [&] {
    Index j = 0;
    for ([[maybe_unused]] const Index round : m.rounds(cap)) {
      j = attempt();
      if (m.shortcut(!m.exists(below(j, 0.05 * error), 0.95 * error))) break;
    }
    return j;
  });
}

}  // namespace

Index bounded_error_minimum(Machine& m, Index n, const Comparator& below, double error) {
  const bool tuned = m.profile().tuned;
  const MinimumPlan& plan = minimum_plan(m.shape(below), error, tuned);
  const double threshold_error = (tuned ? 0.02 * error : 0.005) / (plan.rounds + 1);
  Index j = m.uniform(n);  // Line 5
  Oracle smaller = below(j, threshold_error);
  Budget budget = m.budget(plan.budget);
  for ([[maybe_unused]] const Index t : m.rounds(Index::ceil(plan.rounds))) {
    // The search itself stops at the budget (line 7), so that the circuit has a fixed length.
    const Found i = m.search(smaller, plan.search, budget);  // Line 10
    if (m.shortcut(!i && plan.search.resumes)) break;        // No pass is left.
    if (m.shortcut(!i)) continue;
    if (plan.votes > 0 && m.shortcut(!m.ask(smaller, *i, plan.votes))) continue;  // Lines 11 to 15
    j = *i;
    smaller = below(j, threshold_error);
  }
  m.may_fail(plan.failure);
  return j;
}

Index minimum(Machine& m, Index n, const Comparator& below, double error) {
  return m.least(n, below, [&] {
    if (n <= 2) return least_of_two(m, n, below, error);
    const auto attempt = [&] {
      return bounded_error_minimum(m, n, below, std::max(error, least_direct_error));
    };
    const double wrong = m.circuit(attempt).error;
    return wrong <= error ? attempt() : amplified_minimum(m, below, attempt, wrong, error);
  });
}

}  // namespace lmsr::detail::quantum
