// The real operations of verify/trusted/code/library/standard.cpp.
#include <algorithm>
#include <array>
#include <compare>
#include <limits>

#include "tests/contracts/bench.hpp"

namespace lmsr::test {
namespace {

using std::size_t;
using Sizes = std::vector<size_t>;
using Iterator = Word::const_iterator;

void add_arithmetic(Bench& bench) {
  add_basic_types(bench);
  add_comparisons<size_t>(bench);
  bench.operation("true", [] { return true; });
  bench.operation("false", [] { return false; });
  bench.operation("!", [](bool a) { return !a; });
  bench.operation("+", [](size_t a, size_t b) { return a + b; });
  bench.operation("-", [](size_t a, size_t b) { return a - b; });
  bench.operation("*", [](size_t a, size_t b) { return a * b; });
  bench.operation("/", [](size_t a, size_t b) { return a / b; });
  bench.operation("%", [](size_t a, size_t b) { return a % b; });
  bench.operation("std::min", [](size_t a, size_t b) { return std::min(a, b); });
  bench.operation("std::max", [](size_t a, size_t b) { return std::max(a, b); });
  bench.operation("std::max<std::size_t>",
                  [](size_t a, size_t b) { return std::max<size_t>(a, b); });

  using Order = std::weak_ordering;
  bench.operation("std::weak_ordering::less", [] { return Order::less; });
  bench.operation("std::weak_ordering::equivalent", [] { return Order::equivalent; });
  bench.operation("std::weak_ordering::greater", [] { return Order::greater; });
  bench.operation("std::is_lt", [](Order a) { return std::is_lt(a); });
  bench.operation("std::is_lteq", [](Order a) { return std::is_lteq(a); });
  bench.operation("std::is_gt", [](Order a) { return std::is_gt(a); });
  bench.operation("std::is_gteq", [](Order a) { return std::is_gteq(a); });
  bench.operation("std::is_eq", [](Order a) { return std::is_eq(a); });
  bench.operation("std::is_neq", [](Order a) { return std::is_neq(a); });
}

void add_containers(Bench& bench) {
  bench.type<Sizes>("std::vector<std::size_t>", [](const Sizes& v) {
    const auto at = [v](Wide i) { return v.at(static_cast<size_t>(i)); };
    return Parts{{"size", number(v.size())}, {"entries", {{0, at}, 0, v.size()}}};
  });
  bench.operation("std::vector<std::size_t>", [] { return Sizes(); });
  bench.operation("std::vector<std::size_t>",
                  [](size_t n, size_t entry) { return Sizes(n, entry); });
  bench.operation("[]", [](const Sizes& v, size_t i) { return v.at(i); });
  bench.operation("[]=", [](Sizes v, size_t i, size_t entry) {
    v.at(i) = entry;
    return v;
  });
  bench.operation(".push_back", [](Sizes& v, size_t entry) { v.push_back(entry); });

  bench.type<Iterator>("Iterator");
  bench.type<std::less<>>("Less");
  bench.type<std::ptrdiff_t>("an iterator's offset", just);
  bench.type<Symbol>("std::iter_reference_t<Iterator>", just);
  bench.operation("static_cast<std::iter_difference_t<Iterator>>",
                  [](size_t i) { return static_cast<std::iter_difference_t<Iterator>>(i); });
  bench.operation("[]", [](Iterator first, std::ptrdiff_t i) { return first[i]; });
  bench.operation("std::invoke",
                  [](std::less<> less, Symbol a, Symbol b) { return std::invoke(less, a, b); });
}

std::function<void()> great_sizes(Bench& bench) {
  add_arithmetic(bench);
  return [&] {
    bench.set_input({}, 0);
    for (int k = 0; k < 12; ++k) {
      const std::array<size_t, 5> around{1, 1U << 16, size_t{1} << 32, size_t{1} << 63, 0};
      bench.add(code::types::size, around.at(bench.random.below(5)) + bench.random.below(5) - 2);
    }
    bench.explore(200, std::numeric_limits<size_t>::max());
  };
}

std::function<void()> containers(Bench& bench) {
  add_arithmetic(bench);
  add_containers(bench);
  return [&] {
    Word s(bench.random.below(12));
    for (Symbol& c : s) c = static_cast<Symbol>(bench.random.below(4));
    bench.set_input(s, 0);
    bench.add("Iterator", bench.input.cbegin());
    bench.add("Less", std::less<>());
    for (int k = 0; k < 8; ++k) bench.add(code::types::size, bench.random.below(12));
    bench.explore(300, 40);
  };
}

}  // namespace

std::vector<Scenario> standard_scenarios() {
  return {{"great sizes", great_sizes, 20}, {"containers", containers, 20}};
}

}  // namespace lmsr::test
