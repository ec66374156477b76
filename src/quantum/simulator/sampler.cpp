#include "quantum/simulator/sampler.hpp"

#include "quantum/machine/worst_case.hpp"
#include "quantum/plans/amplitudes.hpp"

namespace lmsr::detail {

bool Sampler::ask(const Oracle& oracle, Index i, int votes) {
  pay(votes * circuit(oracle).queries);
  return random_.chance(majority(acceptance(oracle, i), votes));
}

Found Sampler::search(const Oracle& oracle, const SearchPlan& plan, Budget& budget) {
  const auto spend = [&, price = circuit(oracle).queries](double calls) {
    budget.calls -= calls;
    pay(calls * price);
  };
  if (budget.calls < plan.voting.check) return std::nullopt;
  Spectrum& levels = spectrum(oracle);
  const SearchState& state = levels.state(plan);
  for (const Pass& pass : std::span(plan.passes).subspan(plan.resumes ? budget.passes : 0)) {
    ++budget.passes;
    for (std::size_t depth = pass.first_depth(); depth <= pass.depth; ++depth) {
      const double iterations = pass.kind == Pass::Kind::random
                                    ? uniform(Index::floor(pass.iterations) + 1).real()
                                    : pass.iterations;
      const double calls = plan.attempt_calls(pass, depth, iterations);
      if (calls + plan.voting.check > budget.calls) return std::nullopt;
      const bool flagged = random_.chance(state.flagged(pass, depth, iterations));
      // An exact oracle's flag is itself computed by the check.
      spend(calls + (flagged || plan.oracle.error == 0 ? plan.voting.check : 0));
      if (!flagged) continue;
      const std::size_t level = random_.weighted(state.weights(pass, depth));
      if (!random_.chance(state.passes_check(level))) continue;
      return levels.member(level, random_.below(levels.levels()[level].count));
    }
  }
  return std::nullopt;
}

// The walk's five states describe one pair only. With more, its whole mass goes to a miss.
std::optional<Pair> Sampler::walk(std::span<const Index> items, const Walk& walk, ItemOrder order) {
  Walk made = walk;
  const bool sorts_all = walk.subset == walk.items;
  if (budget_scale_ < 1 && !sorts_all) {
    made.flips = std::floor(budget_scale_ * walk.flips);
    made.success = walk_success(walk.items, walk.subset, made.flips, walk.steps);
  }
  const Circuit whole = walk_circuit(machine(), made, order);
  pay(whole.queries);
  machine().report_progress();
  std::vector<Pair> pairs;
  under(nested_, [&] { pairs = collisions(items, order); });
  if (pairs.empty() || (pairs.size() > 1 && !sorts_all)) return std::nullopt;
  if (!random_.chance(made.success - whole.error)) return std::nullopt;
  return pairs[random_.below(pairs.size())];
}

}  // namespace lmsr::detail
