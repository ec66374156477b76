#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <stdexcept>

#include "lmsr/quantum.hpp"
#include "quantum/algorithms/beyond/doubling.hpp"
#include "quantum/algorithms/beyond/tournament.hpp"
#include "quantum/algorithms/paper/benzenoid.hpp"
#include "quantum/algorithms/paper/compare.hpp"
#include "quantum/algorithms/paper/cycles.hpp"
#include "quantum/algorithms/paper/matching.hpp"
#include "quantum/algorithms/paper/rotation.hpp"
#include "quantum/algorithms/paper/sampling.hpp"
#include "quantum/algorithms/paper/tree.hpp"
#include "quantum/algorithms/tuning.hpp"
#include "quantum/circuits/gate_cost.hpp"
#include "quantum/machine/worst_case.hpp"
#include "quantum/runs/average.hpp"
#include "quantum/runs/oracles.hpp"
#include "quantum/runs/reporting.hpp"
#include "quantum/runs/shapes.hpp"

namespace lmsr::quantum {
namespace {

namespace algorithms = detail::quantum;
using detail::Index;
using detail::Machine;
using detail::Text;

Index checked_count(std::string_view what, double count, double most) {
  if (!(count >= 1 && count == std::floor(count))) {
    throw std::invalid_argument(
        fmt::format("{} must be a whole number from 1, not {}", what, count));
  }
  if (count > most)
    throw std::length_error(fmt::format("{} may be at most 2^{}", what, std::log2(most)));
  return Index::floor(count);
}

std::vector<algorithms::TreeLevel> even_tree(const Problem& problem) {
  if (problem.depth == 0 || problem.depth > max_tree_depth) {
    throw std::invalid_argument(fmt::format("the depth must be from 1 to {}", max_tree_depth));
  }
  algorithms::TreeLevel level;
  level.less = std::less<>();
  level.width = Index::floor(detail::tree_width(problem));
  level.child = [](Index /*node*/, Index k) { return k; };
  std::vector<algorithms::TreeLevel> levels(problem.depth, level);
  return levels;
}

void interpret(Machine& m, const Problem& problem) {
  const Text s = Text::of_length(m, checked_count("the length", problem.length, max_cost_length));
  const double error = detail::checked_error(problem.error);
  const Index pattern =
      checked_count("the pattern's length", detail::pattern_length(problem), max_cost_length);
  if (problem.promise != 0 && problem.algorithm != Algorithm::search)
    throw std::invalid_argument("only search takes a promise");
  if (problem.promise != 0 &&
      checked_count("the promise", problem.promise, max_cost_length) > s.size())
    throw std::invalid_argument("more solutions are promised than there are indices");
  const auto cycle = [&](Index /*i*/) { return s; };
  switch (problem.algorithm) {
    case Algorithm::basic: algorithms::basic_lmsr(m, s, error); break;
    case Algorithm::improved: algorithms::improved_lmsr(m, s, error); break;
    case Algorithm::doubling: algorithms::doubling_lmsr(m, s, error); break;
    case Algorithm::tournament: algorithms::tournament_lmsr(m, s, error); break;
    case Algorithm::search:
      search_promised(m, marks_of(s, 0), error, std::max(problem.promise, 1.0));
      break;
    case Algorithm::minimum: least_value(m, s, 0, error); break;
    case Algorithm::compare: algorithms::compare(m, s, s, error); break;
    case Algorithm::sample: algorithms::deterministic_sample(m, s, error); break;
    case Algorithm::period: algorithms::period(m, s, error); break;
    case Algorithm::match:
      algorithms::first_occurrence(m, s, s.substring(0, pattern), error);
      break;
    case Algorithm::tree: algorithms::tree_value(m, even_tree(problem), s, error); break;
    case Algorithm::benzenoid: algorithms::canonical_code(m, s, s, error); break;
    case Algorithm::cycles:
      algorithms::equal_cycles(
          m, checked_count("the number of cycles", problem.cycles, max_cost_cycles), cycle, error);
      break;
  }
}

}  // namespace

Cost cost(const Problem& problem) {
  if (problem.average_over &&
      (problem.algorithm != Algorithm::improved || problem.average_over == 0U))
    throw std::invalid_argument("a mean is given only for improved, over one letter or more");
  detail::WorstCase worst;
  Machine m(worst, detail::profile_of(problem.profile, problem.search_always,
                                      /*may_nest=*/problem.algorithm != Algorithm::compare));
  interpret(m, problem);
  const detail::Circuit& bill = std::as_const(worst).bill();
  if (!problem.average_over || problem.length <= m.tuning().improved_base_case(m.profile()).real())
    return {.queries = bill.queries, .error = bill.error, .stages = detail::stages_of(m)};
  Cost mean{0, bill.error,
            detail::mean_stages(m.profile(), problem.length,
                                static_cast<double>(*problem.average_over), problem.error)};
  for (const Stage& stage : mean.stages) mean.queries += stage.queries;
  return mean;
}

GateCost gate_cost(const Problem& problem, std::uint64_t letters) {
  using enum Algorithm;
  const auto is_among = [&](std::initializer_list<Algorithm> some) {
    return std::ranges::count(some, problem.algorithm) > 0;
  };
  if (letters == 0) throw std::invalid_argument("an alphabet needs a letter");
  if (problem.average_over) throw std::invalid_argument("gates are counted only in the worst case");
  const bool nests = is_among({basic, improved, doubling});
  const auto count = [&](detail::Memory memory) {
    detail::GateCost worst(
        {static_cast<double>(detail::index_qubits(problem.algorithm == search ? 2 : letters)),
         memory, problem.length},
        nests);
    Machine m(worst,
              detail::profile_of(nests ? problem.profile : Profile::tuned, /*search_always=*/true));
    interpret(m, problem);
    const detail::Resources total = worst.total();
    return GateCount{total.qubits, total.toffolis, total.rotations, worst.qram_bits()};
  };
  return {count(detail::Memory::table), count(detail::Memory::unit_cost)};
}

std::optional<double> crossover(Problem problem) {
  const auto length_at = [](double exponent) { return std::ceil(std::exp2(exponent)); };
  // By how many bits the worst case exceeds the input; negative past the crossover.
  const auto excess = [&](double exponent) {
    problem.length = length_at(exponent);
    return std::log2(cost(problem).queries / detail::input_size(problem));
  };
  // Bisection finds some crossing. Costs move in steps, so it then looks for a later one.
  constexpr double grid = 0.125;
  constexpr double stride = 0.5;
  constexpr double safe_excess = -1.5;
  const double top = std::log2(max_cost_length);
  double low = problem.pattern_length ? std::ceil(std::log2(*problem.pattern_length)) : 0;
  if (problem.promise > 0) low = std::ceil(std::log2(problem.promise));
  double high = low + 16;
  while (excess(std::min(high, top)) >= 0) {
    if (high >= top) return std::nullopt;
    low = std::exchange(high, high + std::max(16.0, std::floor(high / 2)));
  }
  high = std::min(high, top);
  const auto bisect = [&] {
    while (high - low > grid) {
      const double middle = std::floor((low + high) / 2 / grid) * grid;
      (excess(middle) >= 0 ? low : high) = middle;
    }
  };
  bisect();
  double bits = high;
  for (double over = 0; over > safe_excess && bits + stride <= top;) {
    bits += stride;
    over = excess(bits);
    if (over >= 0) std::tie(low, high) = std::pair(bits, std::min(bits + stride, top));
  }
  bisect();
  return length_at(high);
}

}  // namespace lmsr::quantum
