#pragma once

#include <cstdint>

#include "quantum/simulator/nesting.hpp"
#include "utility/random.hpp"

namespace lmsr::detail {

/// Runs the outermost routine. It draws each measurement with the probability that quantum
/// mechanics gives, and pays as it goes.
class Sampler final : public Probabilistic {
 public:
  /// `budget_scale` multiplies the calls that each search, or loop of searches, may make.
  explicit Sampler(std::uint64_t seed, double budget_scale = 1)
      : Probabilistic(nested_), random_(seed), nested_(random_), budget_scale_(budget_scale) {}

  using Interpreter::search;
  Index uniform(Index count) override { return random_.below(count.count()); }
  bool ask(const Oracle& oracle, Index i, int votes) override;
  Found search(const Oracle& oracle, const SearchPlan& plan, Budget& budget) override;
  std::optional<Pair> walk(std::span<const Index> items, const Walk& walk,
                           ItemOrder order) override;

  [[nodiscard]] double budget_scale() const override { return budget_scale_; }

 private:
  Random random_;
  ErrorFree nested_;
  double budget_scale_;
};

}  // namespace lmsr::detail
