// One way through a function: what is known so far, and what must be shown on the way.
#pragma once

#include <optional>

#include "verify/code/goals.hpp"

namespace lmsr::verify::code {

/// The function runs again for each path. Their conditions cover all cases by construction.
class Path {
 public:
  /// Goals are added to `goals`, each with the state that `describe` gives.
  Path(std::vector<Obligation>& goals, std::function<Obligation()> describe)
      : goals_(&goals), describe_(std::move(describe)) {}

  /// Which way this path goes at a branch.
  bool decide(Formula condition);
  /// Starts the next path, if there is one.
  bool advance();

  void assume(Formula fact);
  void require(Formula needed, std::string_view what);
  /// A symbol that this path has not used.
  Term fresh(const std::string& name, Sort sort);

  /// Runs an operand that C++ evaluates only if the condition holds.
  void only_if(Formula condition, const std::function<void()>& evaluate);
  [[nodiscard]] bool is_in_such_an_operand() const { return depth_ > 0; }

  /// A call of the comparator. It counts, unless it follows a no to the opposite call.
  Formula compare(Term a, Term b);
  [[nodiscard]] Term comparisons() const { return comparisons_; }
  /// Makes the count arbitrary.
  void forget_comparisons();

 private:
  std::vector<Obligation>* goals_;
  std::function<Obligation()> describe_;
  std::vector<bool> taken_;
  std::size_t decided_ = 0;
  std::map<std::string, int> symbols_;
  Formula known_ = true;
  Formula guard_ = true;
  int depth_ = 0;
  Term comparisons_ = 0;
  std::optional<std::pair<Term, Term>> last_compared_;
};

}  // namespace lmsr::verify::code
