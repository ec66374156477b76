#include "quantum/simulator/search_state.hpp"

#include <numeric>

#include "quantum/plans/amplitudes.hpp"

namespace lmsr::detail {
namespace {

double total(const std::vector<double>& weights) {
  return std::accumulate(weights.begin(), weights.end(), 0.0);
}

}  // namespace

SearchState::SearchState(const std::vector<AcceptanceLevel>& levels, const SearchPlan& plan)
    : voting_(plan.voting) {
  std::vector<double> weights;
  for (const AcceptanceLevel& level : levels) {
    weights.push_back(static_cast<double>(level.count) / plan.oracle.size);
    checked_.push_back(majority(level.acceptance, voting_.check));
  }
  // An exact oracle is flagged by one call and has no rounds.
  for (const int votes : voting_.rounds.empty() ? std::vector{1} : voting_.rounds) {
    const double gain = by_depth_.empty() ? 1 : round_gain(total(weights));
    std::vector<double>& purified = purified_.emplace_back();
    for (std::size_t i = 0; i < levels.size(); ++i) {
      weights[i] *= gain * majority(levels[i].acceptance, votes);
      purified.push_back(weights[i] * checked_[i]);
    }
    by_depth_.push_back(weights);
  }
}

bool SearchState::suits(const SearchPlan& plan) const {
  return voting_.check == plan.voting.check && voting_.rounds == plan.voting.rounds;
}

const std::vector<double>& SearchState::weights(const Pass& pass, std::size_t depth) const {
  return pass.kind == Pass::Kind::sweep || voting_.rounds.empty() ? by_depth_[depth]
                                                                  : purified_[depth];
}

double SearchState::flagged(const Pass& pass, std::size_t depth, double iterations) const {
  const double weight = total(weights(pass, depth));
  if (weight == 0 || pass.kind == Pass::Kind::sweep) return weight;
  if (pass.kind == Pass::Kind::fixed_point) {
    return fixed_point_weight(weight, iterations, pass.parameter);
  }
  return grover_weight(weight * pass.parameter, iterations);
}

double SearchState::finds(const SearchPlan& plan) const {
  double nothing = 1;
  for (const Pass& pass : plan.passes) {
    for (std::size_t depth = pass.first_depth(); depth <= pass.depth; ++depth) {
      const std::vector<double>& w = weights(pass, depth);
      if (total(w) == 0) continue;
      const double flag = pass.kind == Pass::Kind::random
                              ? mean_grover_weight(total(w), pass.iterations + 1)
                              : flagged(pass, depth, pass.iterations);
      nothing *=
          1 - flag * std::inner_product(w.begin(), w.end(), checked_.begin(), 0.0) / total(w);
    }
  }
  return 1 - nothing;
}

}  // namespace lmsr::detail
