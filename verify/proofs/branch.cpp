#include "verify/proofs/branch.hpp"

#include <algorithm>

#include "spec/logic.hpp"

namespace lmsr::verify::proofs {
namespace {

bool has_binder(Expr e, int depth = 6) {
  return e->binds() || (depth > 0 && std::ranges::any_of(e->operands(), [&](Expr operand) {
                          return has_binder(operand, depth - 1);
                        }));
}

/// Reading a table that was just written to is a choice between two readings.
Expr through_stores(Expr e) {
  if (e->op != Op::select) return e;
  const Expr table = e->arguments[0];
  if (table->op == Op::filled) return table->arguments[0];
  if (table->op != Op::store) return e;
  const Term i(e->arguments[1]);
  return choose(Term(table->arguments[1]) == i, Term(table->arguments[2]),
                Term(through_stores(select(Term(table->arguments[0]), i))));
}

}  // namespace

std::string Branch::function_of(Expr application) {
  if (application->binds()) return std::to_string(application->arguments[0]->id);
  return application->op == Op::mod ? "%" : application->name;
}

void Branch::depend_on(Expr e) {
  e = through_stores(e);
  if (!seen_.insert(e->id).second) return;
  const std::span<const Expr> operands = e->operands();
  if (e->op == Op::conjunction && value(e) == 0) {
    // One false side is enough. The right one is most often the consequence of an implication.
    const bool right =
        value(operands[1]) == 0 &&
        (value(operands[0]) != 0 || has_binder(operands[0]) || !has_binder(operands[1]));
    depend_on(operands[right ? 1 : 0]);
  } else if (e->op == Op::choose) {
    depend_on(operands[0]);
    depend_on(operands[value(operands[0]) != 0 ? 1 : 2]);
  } else {
    for (const Expr operand : operands) depend_on(operand);
  }
  const bool applies = e->binds() || e->op == Op::symbol || e->op == Op::mod || e->op == Op::select;
  if (!applies || e->sort == Sort::table) return;
  if (e->op == Op::symbol && !operands.empty() && operands[0]->op == Op::mod)
    lengths_.insert(operands[0]->arguments[1]->id);
  applications_.push_back(e);
  points_.emplace(point_of(e), value(e));
}

std::optional<Branch::Point> Branch::point_of(Expr application, bool predicting) {
  Point point{function_of(application), {}};
  for (const Expr operand : application->operands()) {
    const Value each = evaluate(operand, predicting);
    if (!each) return std::nullopt;
    point.second.push_back(*each);
  }
  return point;
}

Branch::Value Branch::evaluate(Expr e, bool predicting) {
  auto& known = predicting ? predictions_ : values_;
  if (const auto found = known.find(e->id); found != known.end()) return found->second;
  const Value result = by_operands(through_stores(e), predicting);
  return known[e->id] = result;
}

Branch::Value Branch::by_operands(Expr e, bool predicting) {
  if (e->sort == Sort::table) return e->id;
  const auto of = [&](std::size_t i) { return evaluate(e->arguments[i], predicting); };
  const auto both = [&](const auto& f) -> Value {
    if (!of(0) || !of(1)) return std::nullopt;
    const std::int64_t result = f(*of(0), *of(1));
    return e->sort == Sort::byte ? spec::mod(result, 256) : result;
  };
  switch (e->op) {
    case Op::number: return e->value;
    case Op::add: return both(std::plus<>());
    case Op::subtract: return both(std::minus<>());
    case Op::multiply: return both(std::multiplies<>());
    case Op::less: return both(std::less<>());
    case Op::equal: return both(std::equal_to<>());
    case Op::negation: return of(0) ? Value(1 - *of(0)) : std::nullopt;
    case Op::conjunction: return of(0) == 0 || of(1) == 0 ? 0 : both(std::multiplies<>());
    case Op::choose: return of(0) ? of(*of(0) != 0 ? 1 : 2) : std::nullopt;
    default: break;
  }
  if (!predicting || e->operands().empty() || seen_.contains(e->id)) return solver_->value(e);
  if (e->op == Op::divide) {
    return both(
        [](std::int64_t a, std::int64_t b) { return b > 0 ? (a - spec::mod(a, b)) / b : 0; });
  }
  const std::optional<Point> point = point_of(e, predicting);
  if (!point) return std::nullopt;
  if (const auto found = points_.find(*point); found != points_.end()) return found->second;
  if (e->op == Op::mod) return spec::mod(point->second[0], point->second[1]);
  return std::nullopt;
}

}  // namespace lmsr::verify::proofs
