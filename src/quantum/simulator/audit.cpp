#include "quantum/simulator/audit.hpp"

#include <stdexcept>

namespace lmsr::detail {

template <class F>
auto Audit::billed(FunctionRef<void()> routine, const F& outcome) {
  const Queries after = bill().queries + machine().circuit(routine).queries;
  const auto result = outcome();
  bill().queries = after;
  return result;
}

bool Audit::holds(const Oracle& oracle, Index i) {
  const Queries before = std::exchange(bill().queries, 0);
  const bool result = test(oracle, i);
  // The two sums may round differently.
  if (bill().queries > circuit(oracle).queries * (1 + 1e-12)) {
    throw std::logic_error("an oracle costs more at index " + describe(i) + " than its circuit");
  }
  bill().queries = before;
  return result;
}

bool Audit::ask(const Oracle& oracle, Index i, int votes) {
  pay(votes * circuit(oracle).queries);
  return holds(oracle, i);
}

Found Audit::search(const Oracle& oracle, const SearchPlan& plan, Budget& budget) {
  return billed([&] { machine().search(oracle, plan, budget); },
                [&] { return ErrorFree::search(oracle, plan, budget); });
}

Found Audit::search(const Oracle& oracle, double error) {
  return billed([&] { machine().search(oracle, error); },
                [&] { return ErrorFree::search(oracle, error); });
}

bool Audit::exists(const Oracle& oracle, double error) {
  return billed([&] { machine().exists(oracle, error); },
                [&] { return ErrorFree::exists(oracle, error); });
}

std::optional<Pair> Audit::walk(std::span<const Index> items, const Walk& walk, ItemOrder order) {
  return billed([&] { machine().walk(items, walk, order); },
                [&] { return ErrorFree::walk(items, walk, order); });
}

Index Audit::least(Index size, const Comparator& below, FunctionRef<Index()> run) {
  return billed(run, [&] { return ErrorFree::least(size, below, run); });
}

bool Audit::any(const Oracle& oracle, FunctionRef<bool()> run) {
  return billed(run, [&] { return ErrorFree::any(oracle, run); });
}

Found Audit::first(const Oracle& oracle, FunctionRef<Found()> run) {
  return billed(run, [&] { return ErrorFree::first(oracle, run); });
}

Index Audit::common_prefix(const Text& s, const Text& t, FunctionRef<Index()> run) {
  return billed(run, [&] { return ErrorFree::common_prefix(s, t, run); });
}

}  // namespace lmsr::detail
