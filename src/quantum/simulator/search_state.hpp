#pragma once

#include <vector>

#include "quantum/plans/search_plan.hpp"
#include "utility/off_limits.hpp"

namespace lmsr::detail {

/// The indices at which an oracle accepts with one probability.
struct AcceptanceLevel {
  double acceptance = 0;
  std::size_t count = 0;
};

/// The quantum state of a search's attempts, as the flagged weight on each level.
class SearchState {
 public:
  SearchState(const std::vector<AcceptanceLevel>& levels, const SearchPlan& plan);

  [[nodiscard]] bool suits(const SearchPlan& plan) const;

  /// The weights that an attempt amplifies. A flagged outcome falls on a level in their proportion.
  [[nodiscard]] const std::vector<double>& weights(const Pass& pass, std::size_t depth) const;
  /// The probability that an attempt's flag is measured as set.
  [[nodiscard]] double flagged(const Pass& pass, std::size_t depth, double iterations) const;
  /// The probability that an index of this level passes the check.
  [[nodiscard]] double passes_check(std::size_t level) const { return checked_[level]; }
  /// The probability that the whole plan returns some index.
  [[nodiscard]] double finds(const SearchPlan& plan) const;

 private:
  Voting voting_;
  std::vector<double> checked_;
  std::vector<std::vector<double>> by_depth_;
  /// The weights after the check's votes, which are taken in superposition.
  std::vector<std::vector<double>> purified_;
};

}  // namespace lmsr::detail
