#include "quantum/simulator/error_free.hpp"

#include <algorithm>
#include <set>

namespace lmsr::detail {

Index ErrorFree::uniform(Index count) {
  if (count == 1) return 0;
  count_choice();
  return choices_->below(count.count());
}

bool ErrorFree::ask(const Oracle& oracle, Index i, int /*votes*/) { return holds(oracle, i); }

Found ErrorFree::search(const Oracle& oracle, const SearchPlan& /*plan*/, Budget& /*budget*/) {
  return any_solution(oracle);
}

Found ErrorFree::search(const Oracle& oracle, double /*error*/) { return any_solution(oracle); }

bool ErrorFree::exists(const Oracle& oracle, double /*error*/) {
  return first_solution(oracle).has_value();
}

std::optional<Pair> ErrorFree::walk(std::span<const Index> items, const Walk& /*walk*/,
                                    ItemOrder order) {
  const std::vector<Pair> pairs = collisions(items, order);
  if (pairs.empty()) return std::nullopt;
  return pairs[uniform(pairs.size()).count()];
}

// The first least element from a free start, so that each of several can be the outcome.
Index ErrorFree::least(Index size, const Comparator& below, FunctionRef<Index()> /*run*/) {
  const Index start = uniform(size);
  Index j = start;
  Oracle smaller = below(j, bounded_error);
  for (Index step = 1; step < size; ++step) {
    const Index i = start + step < size ? start + step : start + step - size;
    if (!holds(smaller, i)) continue;
    j = i;
    smaller = below(j, bounded_error);
  }
  return j;
}

bool ErrorFree::any(const Oracle& oracle, FunctionRef<bool()> /*run*/) {
  return first_solution(oracle).has_value();
}

Found ErrorFree::first(const Oracle& oracle, FunctionRef<Found()> /*run*/) {
  return first_solution(oracle);
}

Index ErrorFree::common_prefix(const Text& s, const Text& t, FunctionRef<Index()> /*run*/) {
  return mismatches_.find(s, t);
}

Found ErrorFree::first_solution(const Oracle& oracle) {
  for (Index i = 0; i < oracle.size(); ++i) {
    if (holds(oracle, i)) return i;
  }
  return std::nullopt;
}

Found ErrorFree::any_solution(const Oracle& oracle) {
  std::vector<Index> solutions;
  for (Index i = 0; i < oracle.size(); ++i) {
    if (holds(oracle, i)) solutions.push_back(i);
  }
  if (solutions.empty()) return std::nullopt;
  return solutions[uniform(solutions.size()).count()];
}

std::vector<Pair> collisions(std::span<const Index> items, ItemOrder order) {
  const std::multiset<Index, std::function<bool(Index, Index)>> sorted(
      items.begin(), items.end(), [&](Index a, Index b) { return order(a, b) < 0; });
  std::vector<Pair> pairs;
  Found previous;
  for (const Index item : sorted) {
    if (previous && order(*previous, item) == 0) pairs.emplace_back(std::minmax(*previous, item));
    previous = item;
  }
  return pairs;
}

}  // namespace lmsr::detail
