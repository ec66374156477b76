// A search is a fixed schedule of attempts, chosen from the oracle's size and error alone. It ends
// at the first attempt whose measured index passes its check. docs/bounds.md has the proofs.
#pragma once

#include <cstdint>
#include <vector>

#include "quantum/plans/oracle_shape.hpp"

namespace lmsr::detail {

/// Attempts that count as one in the analysis.
struct Pass {
  enum class Kind : std::uint8_t {
    /// `iterations` Grover iterations on a weight damped by `parameter`.
    fixed,
    /// A random number of Grover iterations, at most `iterations`.
    random,
    /// Fixed-point search that misses with probability `parameter`.
    fixed_point,
    /// One attempt at each number of rounds from 0 to `depth` (Hoyer, Mosca and de Wolf).
    sweep,
  };

  Kind kind = Kind::fixed;
  double iterations = 0;
  double parameter = 1;
  /// On a bounded-error oracle, the rounds of amplifying and voting that come first.
  std::size_t depth = 0;

  [[nodiscard]] std::size_t first_depth() const { return kind == Kind::sweep ? 0 : depth; }
};

/// How a search votes on a bounded-error oracle.
struct Voting {
  /// The votes that flag the first state, then those of each round.
  std::vector<int> rounds;
  /// The votes that check a measured index.
  int check = 1;
  /// Calls of the oracle in the circuit of each depth. Votes are kept, and the inverse undoes them.
  std::vector<double> calls;
};

struct SearchPlan {
  OracleShape oracle;
  std::vector<Pass> passes;
  /// Whether searches that share a budget also share the passes, each going on where the last
  /// ended.
  bool resumes = false;
  /// Empty for an exact oracle.
  Voting voting;
  /// Bounds on returning nothing although there is a solution, and on returning a non-solution.
  double miss = 0;
  double false_alarm = 0;
  /// No solution is less likely than this many times another.
  double evenness = 1;
  /// Calls of the oracle if every attempt is made at its greatest length.
  double worst_calls = 0;

  /// Calls of the oracle in one attempt, without its check.
  [[nodiscard]] double attempt_calls(const Pass& pass, std::size_t depth, double iterations) const;
  [[nodiscard]] double calls(const Pass& pass) const;
  /// For each pass from `first` on, a bound on its success that holds from this many solutions up.
  [[nodiscard]] std::vector<double> successes(double solutions, std::size_t first = 0) const;
};

/// Fixed-point search that flags with probability 1 - miss or more, from this weight up.
Pass fixed_point_pass(double weight, double miss);

/// A plan without passes, whose votes suit a check that errs with `check_error`.
SearchPlan empty_plan(OracleShape oracle, double check_error);

/// One attempt of plain Grover search on an exact oracle.
SearchPlan grover_plan(double size, double iterations);

/// Rising attempts, which take expected O(sqrt(n/t)) calls for an unknown number t of solutions.
SearchPlan rising_plan(OracleShape oracle, double miss, double false_alarm, bool tuned);

/// Search(U) of Theorem 3.1 for an error of 1/3, and Search(U, error) of Theorem 3.2 below that.
/// Its bound holds if there are no solutions, or at least `promise`. The result stays valid for as
/// long as the thread.
const SearchPlan& search_plan(OracleShape oracle, double error, bool tuned, double promise = 1);

}  // namespace lmsr::detail
