// The interface to Z3. Only solver.cpp, script.cpp and reading.cpp include Z3's own headers.
#pragma once

#include <memory>
#include <optional>

#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify {

/// A set of formulas of this thread's session. To Z3, a defined function is uninterpreted, and so
/// is `mod` unless its divisor is a positive numeral.
class Solver {
 public:
  /// A single query is simplified first, which halves the time for the bounded check's chains.
  /// Growing queries share a fixed amount of work, so that a broken proof fails soon. Very many
  /// queries are limited only by the session's work, and must be linear.
  enum class Queries : std::uint8_t { single, growing, very_many };

  explicit Solver(Queries queries = Queries::single);
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;
  ~Solver();

  void add(Formula formula);
  /// Adds a formula that `core` can name. They are numbered from 0.
  void add_numbered(Formula formula);

  /// Throws Undecided if Z3 does not know.
  bool satisfiable();
  /// Checks with these variables of truth assumed. `core` then gives positions among them.
  bool satisfiable_with(std::span<const Formula> assumed);
  /// Checks as `satisfiable` does, and gives the query to the session's recorder.
  bool satisfiable_on_record();

  /// An integer's value in the model, or 0 or 1 for a formula. The last check must have been
  /// satisfiable.
  [[nodiscard]] std::int64_t value(Expr expr) const;
  /// The numbers of some formulas that already contradict each other. The last check must have been
  /// unsatisfiable.
  [[nodiscard]] std::vector<std::size_t> core() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// Some of these formulas that cannot hold together, or nothing if all can. It suits many small
/// queries, and no verdict rests on it. Throws Undecided if Z3 does not know within a fixed
/// amount of work.
std::optional<std::vector<Formula>> conflict_in(std::span<const Formula> formulas);

/// A term or a formula as SMT-LIB text. Its variables' names get a _ in front.
std::string smtlib(Expr expr);

}  // namespace lmsr::verify
