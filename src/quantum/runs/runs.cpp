#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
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
#include "quantum/circuits/builder.hpp"
#include "quantum/circuits/qasm.hpp"
#include "quantum/plans/amplitudes.hpp"
#include "quantum/runs/conversions.hpp"
#include "quantum/runs/gates.hpp"
#include "quantum/runs/limit.hpp"
#include "quantum/runs/oracles.hpp"
#include "quantum/runs/reporting.hpp"
#include "quantum/runs/tree_layout.hpp"
#include "quantum/simulator/sampler.hpp"

namespace lmsr::quantum {
namespace {

namespace algorithms = detail::quantum;
using detail::Index;
using detail::Machine;
using detail::position;
using detail::Text;

constexpr std::size_t max_iterations = std::size_t{1} << 32;
constexpr std::size_t max_gates_iterations = 1 << 10;
/// Bounds iterations * (marked indices + 2 * qubits), which the circuit's size follows.
constexpr double max_qasm_steps = 1 << 16;

void check_noise(double noise) {
  if (!(noise >= 0 && noise <= max_noise)) {
    throw std::invalid_argument(
        fmt::format("the noise must be from 0 to {}, not {}", max_noise, noise));
  }
}

Text oracle_for(Machine& m, WordView s) {
  detail::check_simulated_length(s.size());
  return {m, s};
}

/// How a routine that nests no search puts its input into circuits.
using Encode = std::function<detail::Encoding(const Gates&)>;

Encode as_letters(WordView s, WordView t = {}) {
  return [=](const Gates& gates) {
    detail::check_gates_length(gates, std::max(s.size(), t.size()));
    Word letters(s.begin(), s.end());
    letters.insert(letters.end(), t.begin(), t.end());
    return detail::Encoding::of_alphabet(std::move(letters));
  };
}

Encode as_integers(WordView values, double noise) {
  return [=](const Gates& gates) {
    if (noise > 0)
      throw std::invalid_argument("a circuit has no noise; run without noise, or without gates");
    detail::check_gates_length(gates, values.size());
    return detail::Encoding::of_integers(values);
  };
}

std::unique_ptr<detail::Interpreter> interpreter_for(const Options& options, const Encode& encode) {
  if (!(options.budget > 0 && std::isfinite(options.budget))) {
    throw std::invalid_argument(fmt::format("the budget must be above 0, not {}", options.budget));
  }
  if (options.gates == nullptr)
    return std::make_unique<detail::Sampler>(options.seed, options.budget);
  if (!encode) throw detail::NestedSearch("this algorithm");
  return std::make_unique<detail::GateLevel>(
      encode(*options.gates), detail::measure_with(*options.gates), options.seed, options.budget);
}

/// Runs routine(machine, error) once.
template <class F>
auto simulate(const Options& options, const F& routine, const Encode& encode = nullptr,
              bool may_nest = true) {
  const auto interpreter = interpreter_for(options, encode);
  Machine m(*interpreter,
            options.gates != nullptr
                ? detail::profile_of(Profile::tuned, /*search_always=*/true)
                : detail::profile_of(options.profile, options.search_always, may_nest));
  m.on_progress(options.progress);
  auto answer = routine(m, detail::checked_error(options.error));
  return Run<decltype(answer)>{std::move(answer), std::as_const(*interpreter).bill().queries,
                               detail::stages_of(m)};
}

Run<std::size_t> rotation(Index (*algorithm)(Machine&, const Text&, double), WordView s,
                          const Options& options, const Encode& encode = nullptr) {
  return simulate(
      options,
      [&](Machine& m, double error) { return algorithm(m, oracle_for(m, s), error).count(); },
      encode);
}

std::vector<std::size_t> distinct_marks(const SearchSpace& space) {
  if (space.size == 0) throw std::invalid_argument("the size must be at least 1");
  detail::check_simulated_length(space.size);
  check_noise(space.noise);
  std::vector<std::size_t> marked = space.marked;
  std::ranges::sort(marked);
  marked.erase(std::ranges::unique(marked).begin(), marked.end());
  if (!marked.empty() && marked.back() >= space.size) {
    throw std::invalid_argument(
        fmt::format("marked index {} is not below the size, {}", marked.back(), space.size));
  }
  return marked;
}

Word bits_of(const SearchSpace& space) {
  const std::vector<std::size_t> marked = distinct_marks(space);
  Word bits(space.size, 0);
  for (const std::size_t index : marked) bits[index] = 1;
  return bits;
}

void check_grover(const SearchSpace& space, std::size_t iterations) {
  if (space.noise != 0) throw std::invalid_argument("plain Grover search needs an exact oracle");
  if (iterations > max_iterations) {
    throw std::length_error(fmt::format("at most {} iterations are simulated", max_iterations));
  }
}

}  // namespace

Run<std::size_t> basic_rotation(WordView s, const Options& options) {
  return rotation(algorithms::basic_lmsr, s, options);
}

Run<std::size_t> improved_rotation(WordView s, const Options& options) {
  try {
    return rotation(algorithms::improved_lmsr, s, options, as_letters(s));
  } catch (const detail::NestedSearch&) {
    throw detail::NestedSearch("Algorithm 6 found no early answer, and its fallback");
  }
}

Run<std::size_t> doubling_rotation(WordView s, const Options& options) {
  return rotation(algorithms::doubling_lmsr, s, options);
}

Run<std::size_t> tournament_rotation(WordView s, const Options& options) {
  return rotation(algorithms::tournament_lmsr, s, options, as_letters(s));
}

Run<int> compare(WordView s, WordView t, const Options& options) {
  return simulate(
      options,
      [&](Machine& m, double error) {
        return m.stage("comparison", [&] {
          return algorithms::compare(m, oracle_for(m, s), oracle_for(m, t), error);
        });
      },
      as_letters(s, t), /*may_nest=*/false);
}

Run<Sample> deterministic_sample(WordView s, const Options& options) {
  return simulate(options, [&](Machine& m, double error) {
    return detail::sample_of(m.stage("deterministic sample", [&] {
      return algorithms::deterministic_sample(m, oracle_for(m, s), error);
    }));
  });
}

Run<Position> period(WordView s, const Options& options) {
  return simulate(options, [&](Machine& m, double error) {
    return position(algorithms::period(m, oracle_for(m, s), error));
  });
}

Run<Position> first_occurrence(WordView text, WordView pattern, const Options& options) {
  return simulate(options, [&](Machine& m, double error) {
    return position(
        algorithms::first_occurrence(m, oracle_for(m, text), oracle_for(m, pattern), error));
  });
}

Run<std::string> canonical_code(const BoundaryCode& code, const Options& options) {
  const detail::Directions walks(to_word(code.digits()));
  return simulate(options, [&](Machine& m, double error) {
    std::string digits;
    for (const Symbol digit : walks.from(algorithms::canonical_code(
             m, Text(m, walks.forward), Text(m, walks.backward), error))) {
      digits += static_cast<char>(digit);
    }
    return digits;
  });
}

Run<Symbol> evaluate(const Tree& tree, std::span<const Level> levels, const Options& options) {
  const detail::TreeLayout layout = detail::lay_out(tree, levels);
  return simulate(options, [&](Machine& m, double error) {
    return m.stage("root", [&] {
      return algorithms::tree_value(m, layout.levels, Text(m, layout.leaves), error);
    });
  });
}

Run<std::optional<IndexPair>> equal_cycles(std::span<const Word> cycles, const Options& options) {
  // Lengths are public, and only cycles of one length can be equal.
  std::map<std::size_t, std::vector<std::size_t>> by_length;
  std::size_t characters = 0;
  for (std::size_t i = 0; i < cycles.size(); ++i) {
    by_length[cycles[i].size()].push_back(i);
    characters += cycles[i].size();
  }
  detail::check_simulated_length(characters);
  std::erase_if(by_length, [](const auto& group) { return group.second.size() < 2; });
  return simulate(options, [&](Machine& m, double error) -> std::optional<IndexPair> {
    for (const auto& entry : by_length) {
      const std::vector<std::size_t>& group = entry.second;
      const auto cycle = [&](Index i) { return Text(m, cycles[group[i.count()]]); };
      const auto pair = m.stage(fmt::format("cycles of length {}", entry.first), [&] {
        return algorithms::equal_cycles(m, group.size(), cycle,
                                        error / static_cast<double>(by_length.size()));
      });
      if (pair) return IndexPair(group[pair->first.count()], group[pair->second.count()]);
    }
    return std::nullopt;
  });
}

Run<Position> search(const SearchSpace& space, const Options& options) {
  const Word bits = bits_of(space);
  if (const std::size_t marked = distinct_marks(space).size(); marked < space.promise)
    throw std::invalid_argument(
        fmt::format("{} marked indices are promised, but there are {}", space.promise, marked));
  const auto promise = static_cast<double>(std::max<std::size_t>(space.promise, 1));
  return simulate(
      options,
      [&](Machine& m, double error) {
        const Text marks(m, bits);
        return position(m.stage("search", [&] {
          return search_promised(m, marks_of(marks, space.noise), error, promise);
        }));
      },
      as_integers(bits, space.noise));
}

Run<std::size_t> minimum(WordView values, double noise, const Options& options) {
  if (values.empty()) throw std::invalid_argument("there are no values");
  check_noise(noise);
  return simulate(
      options,
      [&](Machine& m, double error) {
        return detail::least_value(m, oracle_for(m, values), noise, error).count();
      },
      as_integers(values, noise));
}

Run<Position> grover(const SearchSpace& space, std::size_t iterations, const Options& options) {
  check_grover(space, iterations);
  if (options.gates != nullptr && iterations > max_gates_iterations) {
    throw std::length_error(
        fmt::format("at most {} iterations are run as gates", max_gates_iterations));
  }
  const Word bits = bits_of(space);
  return simulate(
      options,
      [&](Machine& m, double /*error*/) {
        const Text marks(m, bits);
        const auto plan = detail::grover_plan(marks.size().real(), static_cast<double>(iterations));
        detail::Budget budget = m.budget(plan.worst_calls);
        return position(
            m.stage("Grover", [&] { return m.search(marks_of(marks, 0), plan, budget); }));
      },
      as_integers(bits, 0));
}

double grover_probability(const SearchSpace& space, std::size_t iterations) {
  check_grover(space, iterations);
  const auto marked = static_cast<double>(distinct_marks(space).size());
  return detail::grover_weight(marked / static_cast<double>(space.size),
                               static_cast<double>(iterations));
}

std::string grover_qasm(const SearchSpace& space, std::size_t iterations) {
  check_grover(space, iterations);
  const std::vector<std::size_t> marked = distinct_marks(space);
  const double steps = static_cast<double>(marked.size()) + 2 * std::log2(space.size + 1);
  if (static_cast<double>(iterations) * steps > max_qasm_steps) {
    throw std::length_error(
        "the circuit would have millions of gates; use fewer iterations or marks");
  }
  return detail::to_qasm(detail::grover_circuit(space.size, marked, iterations),
                         detail::QasmVersion::two);
}

}  // namespace lmsr::quantum
