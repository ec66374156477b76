#pragma once

#include <vector>

#include "quantum/machine/interpreter.hpp"
#include "quantum/simulator/mismatch_finder.hpp"
#include "utility/random.hpp"

namespace lmsr::detail {

/// Follows one branch on which no search or minimum finding errs. `choices` decides each coin,
/// each tie and which solution each search returns. Its bill means nothing; Audit's does.
class ErrorFree : public Interpreter {
 public:
  explicit ErrorFree(Choices& choices) : choices_(&choices) {}

  Index uniform(Index count) override;
  bool ask(const Oracle& oracle, Index i, int votes) override;
  Found search(const Oracle& oracle, const SearchPlan& plan, Budget& budget) override;
  Found search(const Oracle& oracle, double error) override;
  bool exists(const Oracle& oracle, double error) override;
  std::optional<Pair> walk(std::span<const Index> items, const Walk& walk,
                           ItemOrder order) override;
  Index least(Index size, const Comparator& below, FunctionRef<Index()> run) override;
  bool any(const Oracle& oracle, FunctionRef<bool()> run) override;
  Found first(const Oracle& oracle, FunctionRef<Found()> run) override;
  Index common_prefix(const Text& s, const Text& t, FunctionRef<Index()> run) override;

  [[nodiscard]] bool remembers() const override { return true; }

 protected:
  virtual bool holds(const Oracle& oracle, Index i) { return test(oracle, i); }

 private:
  Found first_solution(const Oracle& oracle);
  Found any_solution(const Oracle& oracle);

  Choices* choices_;
  MismatchFinder mismatches_;
};

/// Neighbours in sorted order that are equal. There is one exactly if one pair of items is equal.
std::vector<Pair> collisions(std::span<const Index> items, ItemOrder order);

}  // namespace lmsr::detail
