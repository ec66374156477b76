#pragma once

#include "quantum/circuits/coherent.hpp"
#include "quantum/circuits/counter.hpp"
#include "quantum/machine/worst_case.hpp"

namespace lmsr::detail {

/// The worst case, which also adds up the circuit of every attempt.
class GateCost final : public WorstCase {
 public:
  struct Model {
    /// The number of bits in a letter.
    double bits;
    Memory memory;
    /// The length of the input.
    double length;
  };

  /// Unless it `estimates`, an oracle that the builder cannot lay out throws NestedSearch.
  GateCost(Model model, bool estimates) : model_(model), estimates_(estimates) {}

  using WorstCase::search;
  Index uniform(Index count) override;
  bool ask(const Oracle& oracle, Index i, int votes) override;
  Found search(const Oracle& oracle, const SearchPlan& plan, Budget& budget) override;
  void store(Index letters, Index indices) override;
  [[nodiscard]] bool counts_gates() const override { return true; }

  [[nodiscard]] Resources total() const { return total_; }
  [[nodiscard]] double qram_bits() const { return stored_letters_ + stored_lists_; }

 private:
  /// The cost of one call of the oracle in superposition.
  Coherent call_of(const Oracle& oracle);
  void add(const Coherent& part, double times);

  Model model_;
  bool estimates_;
  /// Whether an oracle's call is being costed, which adds to `kept_` and not to `total_`.
  bool is_nested_ = false;
  Resources total_;
  Coherent kept_;
  /// The queries of the parts that were added. The rest are plain reads.
  Queries in_parts_ = 0;
  // The most bits of each kind at one time.
  double stored_letters_ = 0;
  double stored_lists_ = 0;
};

}  // namespace lmsr::detail
