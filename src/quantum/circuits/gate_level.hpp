#pragma once

#include <functional>

#include "quantum/circuits/builder.hpp"
#include "quantum/machine/interpreter.hpp"
#include "utility/random.hpp"

namespace lmsr::detail {

/// Runs the outermost routine, and takes each search's measurements from its circuits. It tests an
/// oracle only at a measured index, and pays for that. Whatever nests throws NestedSearch.
class GateLevel : public Interpreter {
 public:
  /// Gives the value of the measured qubits. It may draw from the run's generator.
  using Measure = std::function<std::size_t(const SearchCircuit&, Random&)>;

  GateLevel(Encoding encoding, Measure measure, std::uint64_t seed, double budget_scale = 1)
      : encoding_(std::move(encoding)),
        measure_(std::move(measure)),
        random_(seed),
        budget_scale_(budget_scale) {}

  using Interpreter::search;
  Index uniform(Index count) override { return random_.below(count.count()); }
  bool ask(const Oracle& oracle, Index i, int votes) override;
  Found search(const Oracle& oracle, const SearchPlan& plan, Budget& budget) override;
  std::optional<Pair> walk(std::span<const Index> items, const Walk& walk,
                           ItemOrder order) override;

  [[nodiscard]] double budget_scale() const override { return budget_scale_; }

 private:
  Encoding encoding_;
  Measure measure_;
  Random random_;
  double budget_scale_;
};

}  // namespace lmsr::detail
