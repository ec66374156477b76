// The quantum algorithms of Wang and Ying (arXiv:2012.09376), simulated.
//
// A run may be wrong, with probability at most Options::error, and nothing here corrects it.
// Every function throws std::invalid_argument for a senseless argument, and std::length_error for
// an input past a limit below.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lmsr/applications.hpp"
#include "lmsr/word.hpp"

namespace lmsr::quantum {

/// The most characters, indices or tree nodes that a run takes.
inline constexpr std::size_t max_length = std::size_t{1} << 26;
/// The greatest lengths for a run on circuits, and for a run whose circuits are written out.
inline constexpr std::size_t max_gates_length = std::size_t{1} << 14;
inline constexpr std::size_t max_written_length = std::size_t{1} << 11;
inline constexpr std::size_t max_tree_depth = 12;
inline constexpr double max_noise = 0.45;
inline constexpr double min_error = 1e-30;

enum class Profile : std::uint8_t {
  /// The paper's constants.
  paper,
  /// The same algorithms and error bound, with as few queries as we could get.
  tuned,
};

/// Logical resources. Every Toffoli gate counts, those that uncompute too.
struct GateCount {
  /// The qubits of the widest circuit.
  double qubits = 0;
  double toffolis = 0;
  /// The gates ry and p, at any angle.
  double rotations = 0;
  /// The classical bits that circuits look up in superposition, besides the input. Only gate_cost
  /// sets this.
  double qram_bits = 0;
};

/// Makes each search a reversible circuit, whose run gives the measurement (docs/circuits.md).
/// It implies Profile::tuned and search_always. It serves search, grover, minimum, compare,
/// tournament_rotation, and improved_rotation up to its early answer. All else is refused.
struct Gates {
  /// Runs an OpenQASM 3 program, and gives the value of its register `result`. By default, ours
  /// does.
  std::function<std::uint64_t(const std::string& program)> runner = nullptr;
  /// Sees each program before it is run.
  std::function<void(const std::string& program)> on_circuit = nullptr;
  /// Each run adds its gates to `used`, and its number of circuits to `circuits`.
  GateCount used = {};
  std::size_t circuits = 0;
};

struct Options {
  /// The same seed gives the same run.
  std::uint64_t seed = 0;
  Profile profile = Profile::paper;
  /// The greatest probability of a wrong answer, below 1/2. Less than 1/3 amplifies the routine.
  double error = 1.0 / 3;
  /// Scales the outermost query budgets. Below 1 the error bound no longer holds.
  double budget = 1;
  /// Called now and then with the current stage and the queries so far.
  std::function<void(std::string_view stage, double queries)> progress = nullptr;
  /// The tuned profile reads a range, or the whole input, where that is cheaper than searching it.
  /// With this it never does, except in an algorithm's base case.
  bool search_always = false;
  /// If this is null, measurements are drawn by formula and no circuit is built.
  Gates* gates = nullptr;
};

/// A part of a run. A stage's queries include those of the deeper stages that follow it.
struct Stage {
  std::string name;
  std::size_t depth = 0;
  double queries = 0;
  std::string result;
};

template <class Answer>
struct Run {
  Answer answer{};
  /// Exact below 2^53, and rounded above.
  double queries = 0;
  std::vector<Stage> stages;
};

using Position = std::optional<std::size_t>;

/// Algorithms 5 and 6, the doubling algorithm and the tournament: the offset of the least rotation.
[[nodiscard]] Run<std::size_t> basic_rotation(WordView s, const Options& options = {});
[[nodiscard]] Run<std::size_t> improved_rotation(WordView s, const Options& options = {});
[[nodiscard]] Run<std::size_t> doubling_rotation(WordView s, const Options& options = {});
[[nodiscard]] Run<std::size_t> tournament_rotation(WordView s, const Options& options = {});

/// Each of these solves the problem of its namesake in lmsr/strings.hpp or lmsr/applications.hpp.
[[nodiscard]] Run<int> compare(WordView s, WordView t, const Options& options = {});
[[nodiscard]] Run<Sample> deterministic_sample(WordView s, const Options& options = {});
[[nodiscard]] Run<Position> period(WordView s, const Options& options = {});
[[nodiscard]] Run<Position> first_occurrence(WordView text, WordView pattern,
                                             const Options& options = {});
[[nodiscard]] Run<std::string> canonical_code(const BoundaryCode& code,
                                              const Options& options = {});
[[nodiscard]] Run<Symbol> evaluate(const Tree& tree, std::span<const Level> levels,
                                   const Options& options = {});
/// Any pair of equal cycles.
[[nodiscard]] Run<std::optional<IndexPair>> equal_cycles(std::span<const Word> cycles,
                                                         const Options& options = {});

/// The indices [0, size), of which some are marked. One call of the oracle is one query.
struct SearchSpace {
  std::size_t size = 0;
  std::vector<std::size_t> marked;
  /// The probability that a call gives the wrong answer.
  double noise = 0;
  /// A promise to `search` that at least so many are marked, which must be true. With t of them, an
  /// exact oracle is called O(sqrt(n) (sqrt(t + log 1/error) - sqrt(t))) times in the worst case.
  std::size_t promise = 0;
};

/// A marked index, or nothing if there is none.
[[nodiscard]] Run<Position> search(const SearchSpace& space, const Options& options = {});
/// The index of a least value. One comparison is one query, and errs with probability `noise`.
[[nodiscard]] Run<std::size_t> minimum(WordView values, double noise = 0,
                                       const Options& options = {});

/// Plain Grover search on an exact oracle: one measurement, or nothing if it is not marked.
[[nodiscard]] Run<Position> grover(const SearchSpace& space, std::size_t iterations,
                                   const Options& options = {});
/// The probability that it finds a marked index.
[[nodiscard]] double grover_probability(const SearchSpace& space, std::size_t iterations);
/// The circuit of plain Grover search in OpenQASM 2, with the index in the lowest qubits, least
/// significant first.
[[nodiscard]] std::string grover_qasm(const SearchSpace& space, std::size_t iterations);

enum class Algorithm : std::uint8_t {
  basic,
  improved,
  doubling,
  search,
  minimum,
  compare,
  sample,
  period,
  match,
  tree,
  benzenoid,
  cycles,
  tournament,
};

inline constexpr double max_cost_length = 0x1p512;
inline constexpr double max_cost_cycles = 0x1p32;

/// What is to be costed. Lengths are whole numbers, held as doubles so that they can be huge.
struct Problem {
  Algorithm algorithm = Algorithm::basic;
  double length = 1;
  Profile profile = Profile::paper;
  double error = 1.0 / 3;
  /// The length of the pattern of `match`. By default it is the square root of the text's, rounded
  /// up.
  std::optional<double> pattern_length = std::nullopt;
  /// The number of cycles for `cycles`. Each has `length` characters.
  double cycles = 1000;
  /// The levels of the MIN-MAX tree of `tree`, which has equal widths and at least `length` leaves.
  std::size_t depth = 2;
  /// This has the meaning of Options::search_always.
  bool search_always = false;
  /// For `search`, this has the meaning of SearchSpace::promise.
  double promise = 0;
  /// If this is set, `improved` is costed by its mean over uniformly random strings of this many
  /// letters, and not by its worst case.
  std::optional<std::uint64_t> average_over = std::nullopt;
};

struct Cost {
  /// No run takes more queries than this. With `average_over`, it bounds their mean.
  double queries = 0;
  /// A bound on the probability of a wrong answer.
  double error = 0;
  std::vector<Stage> stages;
};

/// The worst case, found by interpreting the text that the runs use.
[[nodiscard]] Cost cost(const Problem& problem);

/// The worst case of a run with Gates, in two models of memory.
struct GateCost {
  /// The string is a table in the circuit, as in a run.
  GateCount table;
  /// A quantum memory loads a letter for the price of one Toffoli gate.
  GateCount unit_cost_memory;
};

/// For an alphabet of this many letters. It serves the four rotation algorithms, search, minimum
/// and compare. Only basic, improved and doubling heed the problem's profile. They nest searches,
/// so their counts rest on an estimate (docs/circuits.md).
[[nodiscard]] GateCost gate_cost(const Problem& problem, std::uint64_t letters = 4);

/// The length from which the worst case stays below the size of the input, or nothing if it is
/// above that at max_cost_length. The problem's own length is ignored. It is found on a grid, to
/// a factor of 2^(1/8); docs/bounds.md gives the grid.
[[nodiscard]] std::optional<double> crossover(Problem problem);

}  // namespace lmsr::quantum
