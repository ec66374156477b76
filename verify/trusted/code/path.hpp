// One way through a function: what is known so far, and what must be shown on the way.
#pragma once

#include <optional>

#include "utility/random.hpp"
#include "verify/trusted/code/goals.hpp"

namespace lmsr::verify::code {

/// What a path asks of the run that follows it.
class Follower {
 public:
  virtual ~Follower() = default;

  [[nodiscard]] virtual const Program& program() const = 0;
  /// The run's place and state, as an obligation whose goal is still empty.
  virtual Obligation described() = 0;
  /// The annotations' focus for an operation of the library, here.
  virtual Term focus(std::string_view operation) = 0;
  [[noreturn]] virtual void refuse_here(std::string_view what) const = 0;
};

/// The function runs again for each path. Their conditions cover all cases by construction.
class Path {
 public:
  Path(std::vector<Obligation>& goals, Follower& run) : goals_(&goals), run_(&run) {}

  [[nodiscard]] const Program& program() const { return run_->program(); }
  Term focus(std::string_view operation) { return run_->focus(operation); }
  Obligation described() { return run_->described(); }
  [[noreturn]] void refuse_here(std::string_view what) const;

  /// Which way this path goes at a branch.
  bool decide(Formula condition);
  /// Starts the next path, if there is one.
  bool advance();

  /// All that has been decided and assumed so far.
  [[nodiscard]] Formula known() const { return known_; }
  void assume(Formula fact);
  void require(Formula needed, std::string_view what);
  /// A symbol that this path has not used.
  Term fresh(const std::string& name, Sort sort = Sort::integer);
  /// A function symbol that this path has not used, applied to `argument()`.
  Term fresh_function(const std::string& name, Sort sort = Sort::integer);

  [[nodiscard]] const State& latest_symbols() const { return latest_; }

  /// Runs code that C++ evaluates only if the condition holds.
  void only_if(Formula condition, const std::function<void()>& evaluate);
  [[nodiscard]] bool is_conditional() const { return depth_ > 0; }
  /// What `evaluate` gives for any index in [0, count), as a term in `variable`. It must be a
  /// function of that index, so it can neither branch nor get a fresh symbol.
  Expr for_any(Term count, const std::function<Expr(Term)>& evaluate, Term variable);

  /// A call of the comparator. It counts, unless it follows a no to the opposite call.
  Formula compare(Term a, Term b);
  [[nodiscard]] Term comparisons() const { return comparisons_; }
  /// Makes the count arbitrary.
  void forget_comparisons();

 private:
  std::string unused(const std::string& name);
  void refuse_in_a_function(std::string_view what) const;

  std::vector<Obligation>* goals_;
  Follower* run_;
  detail::AllChoices ways_;
  std::map<std::string, int> symbols_;
  State latest_;
  Formula known_ = true;
  Formula guard_ = true;
  int depth_ = 0;
  int open_indices_ = 0;
  Term comparisons_ = 0;
  std::optional<std::pair<Term, Term>> last_compared_;
};

}  // namespace lmsr::verify::code
