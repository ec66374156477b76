#pragma once

#include "quantum/simulator/error_free.hpp"

namespace lmsr::detail {

/// An error-free branch that also keeps a bill: each routine on the branch costs its whole circuit.
/// It throws std::logic_error if an oracle costs more at some index than its circuit was said to,
/// which is how a misplaced `shortcut` shows. It is slow, and meant for tests and fuzzers.
class Audit final : public ErrorFree {
 public:
  using ErrorFree::ErrorFree;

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

  [[nodiscard]] bool remembers() const override { return false; }

 private:
  bool holds(const Oracle& oracle, Index i) override;

  /// Bills the circuit of `routine`, and nothing for working out the outcome.
  template <class F>
  auto billed(FunctionRef<void()> routine, const F& outcome);
};

}  // namespace lmsr::detail
