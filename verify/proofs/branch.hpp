// One model of a proof's facts so far, and the terms that it depends on.
#pragma once

#include <map>
#include <unordered_map>
#include <unordered_set>

#include "verify/trusted/logic/solver.hpp"

namespace lmsr::verify::proofs {

class Branch {
 public:
  /// A function and the values of its operands.
  using Point = std::pair<std::string, std::vector<std::int64_t>>;

  /// The solver has just found a model.
  explicit Branch(const Solver& solver) : solver_(&solver) {}

  /// Notes the applications that give a term or formula its value in the model.
  void depend_on(Expr e);
  /// The applications that the model depends on, in the order of their discovery.
  [[nodiscard]] const std::vector<Expr>& applications() const { return applications_; }

  std::int64_t value(Expr e) { return evaluate(e, /*predicting=*/false).value(); }
  /// The value of a new term, if the applications that were noted decide it.
  std::optional<std::int64_t> prediction(Expr e) { return evaluate(e, /*predicting=*/true); }
  Point point_of(Expr application) { return point_of(application, /*predicting=*/false).value(); }

  /// Whether a string is read around an end at n. A remainder by anything else, such as a period,
  /// is a number like any other.
  [[nodiscard]] bool is_a_length(Expr n) const { return lengths_.contains(n->id); }

  /// The name under which applications are matched.
  static std::string function_of(Expr application);

 private:
  using Value = std::optional<std::int64_t>;

  Value evaluate(Expr e, bool predicting);
  Value by_operands(Expr e, bool predicting);
  std::optional<Point> point_of(Expr application, bool predicting);

  const Solver* solver_;
  std::unordered_set<std::uint32_t> seen_;
  std::unordered_set<std::uint32_t> lengths_;
  std::vector<Expr> applications_;
  std::map<Point, std::int64_t> points_;
  std::unordered_map<std::uint32_t, Value> values_;
  std::unordered_map<std::uint32_t, Value> predictions_;
};

}  // namespace lmsr::verify::proofs
