// Symbolic characters and truth values for spec/, and the solver behind them.
// solver.cpp is the only file that includes Z3.
#pragma once

#include <chrono>
#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace lmsr::verify {

using Clock = std::chrono::steady_clock;

/// The deadline has passed or the solver gave up. It is never taken for an answer.
struct Undecided : std::runtime_error {
  using std::runtime_error::runtime_error;
};

class Formula {
 public:
  template <std::same_as<bool> T>
  Formula(T truth) : id_(truth ? 1 : 0) {}  // NOLINT(*-explicit-*)
  static Formula variable(const std::string& name);

  friend Formula operator!(Formula a);
  friend Formula operator&&(Formula a, Formula b);
  friend Formula operator||(Formula a, Formula b);
  friend bool is_false(Formula a) { return a.id_ == 0; }
  /// Whether the two were built alike.
  [[nodiscard]] bool same_as(Formula other) const { return id_ == other.id_; }

 private:
  friend class Builder;
  Formula() = default;

  std::uint32_t id_ = 0;
};

/// A mathematical integer. As a character it stands for a letter of any ordered alphabet.
class Term {
 public:
  Term(std::int64_t value);  // NOLINT(*-explicit-*)
  static Term variable(const std::string& name);
  /// The value of an uninterpreted function.
  static Term apply(const std::string& name, const std::vector<Term>& arguments);

  friend Term operator+(Term a, Term b);
  friend Term operator-(Term a, Term b);
  friend Term choose(Formula condition, Term then, Term otherwise);
  friend Formula operator<(Term a, Term b);
  friend Formula operator==(Term a, Term b);
  friend Formula operator!=(Term a, Term b) { return !(a == b); }
  friend Formula operator<=(Term a, Term b) { return !(b < a); }
  friend Formula operator>=(Term a, Term b) { return !(a < b); }

 private:
  friend class Builder;
  Term() = default;

  std::uint32_t id_ = 0;
};

/// Owns this thread's formulas. There must be exactly one while any are in use.
/// Building or solving throws Undecided after the deadline.
class Solver {
 public:
  explicit Solver(Clock::time_point deadline);
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;
  ~Solver();

  /// Whether the formula has a model. If so, `value` and `holds` read that model.
  bool satisfiable(Formula formula);
  [[nodiscard]] std::int64_t value(Term term) const;
  [[nodiscard]] bool holds(Formula formula) const;

  /// A complete SMT-LIB script with one check-sat.
  [[nodiscard]] std::string script(Formula formula, std::string_view status) const;

 private:
  std::unique_ptr<class Builder> builder_;
};

/// Throws Undecided if this thread's solver is past its deadline.
void check_deadline();

}  // namespace lmsr::verify
