#pragma once

#include "quantum/machine/interpreter.hpp"

namespace lmsr::detail {

/// Costs a routine as a circuit: it reads no input, takes no shortcut, pays for every attempt of
/// every search, and adds up the errors. Each search finds index 0, so that what follows is costed.
class WorstCase : public Interpreter {
 public:
  WorstCase() : Interpreter(/*is_costing=*/true) {}

  using Interpreter::search;
  Index uniform(Index count) override;
  bool ask(const Oracle& oracle, Index i, int votes) override;
  Found search(const Oracle& oracle, const SearchPlan& plan, Budget& budget) override;
  bool exists(const Oracle& oracle, double error) override;
  std::optional<Pair> walk(std::span<const Index> items, const Walk& walk,
                           ItemOrder order) override;
};

/// A walk as a circuit. Its error is the disturbance by its comparator.
Circuit walk_circuit(Machine& m, const Walk& walk, ItemOrder order);

}  // namespace lmsr::detail
