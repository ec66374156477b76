#include "quantum/algorithms/paper/minimum.hpp"

#include <algorithm>
#include <cmath>

#include "quantum/algorithms/beyond/scheduled_minimum.hpp"
#include "quantum/plans/formulas.hpp"

namespace lmsr::detail::quantum {
namespace {

/// Algorithm 2 may loop for ever, and a circuit cannot.
constexpr int most_attempts = 2;

/// Algorithm 2, which stops when the search finds nothing (E1). The rare run that uses up its
/// attempts ends in one of the two ways of beyond/scheduled_minimum.hpp.
Index amplified_minimum(Machine& m, Index n, const Comparator& below, Attempts each, double error) {
  const double last_error =
      (error - accepts_wrong(each.wrong, error)) / std::pow(each.wrong + error, most_attempts);
  return m.failing_at_most(error, [&] {
    Index j = 0;
    for ([[maybe_unused]] const Index round : m.rounds(most_attempts)) {
      j = bounded_error_minimum(m, n, below, each.plan);
      if (!m.exists(below(j, 0.05 * error), 0.95 * error)) return j;
    }
    if (last_error >= 1) return j;
    // Rounded down to a power of 16, so that calls share their plans.
    const double asked = std::exp2(4 * std::floor(std::log2(last_error) / 4));
    return m.shape(below).error == 0 ? scheduled_minimum(m, n, below, asked)
                                     : best_of(m, n, below, each, asked);
  });
}

}  // namespace

Index lesser(Machine& m, Index j, Index i, const Comparator& below, double error) {
  const Oracle smaller = below(j, error / 2);
  return m.ask(smaller, i, m.votes(smaller, error / 2)) ? i : j;
}

Index bounded_error_minimum(Machine& m, Index n, const Comparator& below, const MinimumPlan& plan) {
  Index j = m.uniform(n);  // Line 5
  Oracle smaller = below(j, plan.threshold_error);
  Budget budget = m.budget(plan.budget);
  for ([[maybe_unused]] const Index t : m.rounds(Index::ceil(plan.rounds))) {
    // The search itself stops at the budget (line 7), so that the circuit has a fixed length.
    const Found i = m.search(smaller, plan.search, budget);                   // Line 10
    if (!i && plan.search.resumes) break;                                     // No pass is left.
    if (!i || (plan.votes > 0 && !m.ask(smaller, *i, plan.votes))) continue;  // Lines 11 to 15
    j = *i;
    const auto lowered = [&] { return below(j, plan.threshold_error); };
    smaller = plan.keeps_checked ? m.recalling(smaller, lowered) : lowered();
  }
  m.may_fail(plan.failure);
  return j;
}

Index minimum(Machine& m, Index n, const Comparator& below, double error) {
  return m.least(n, below, [&] {
    if (n <= 2) return n == 1 ? Index(0) : lesser(m, 0, 1, below, error);
    if (m.profile().tuned) return scheduled_minimum(m, n, below, error);
    const MinimumPlan& plan = paper_plan(m.shape(below));
    const auto attempt = [&] { return bounded_error_minimum(m, n, below, plan); };
    const double wrong = m.circuit(attempt).error;
    return wrong <= error ? attempt() : amplified_minimum(m, n, below, {plan, wrong}, error);
  });
}

}  // namespace lmsr::detail::quantum
