#include "verify/trusted/code/path.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::code {

void Path::refuse_here(std::string_view what) const {
  run_->refuse_here(what);
  std::terminate();
}

void Path::refuse_in_a_function(std::string_view what) const {
  if (open_indices_ > 0) refuse_here(fmt::format("{} in an oracle", what));
}

bool Path::decide(Formula condition) {
  if (condition->op == Op::number) return condition->value != 0;
  refuse_in_a_function("a branch");
  const bool way = ways_.below(2) == 0;
  known_ = known_ && (way ? condition : !condition);
  return way;
}

bool Path::advance() {
  Session::current().check_limits();
  if (!ways_.advance()) return false;
  const detail::AllChoices ways = ways_;
  *this = Path(*goals_, *run_);
  ways_ = ways;
  return true;
}

void Path::assume(Formula fact) { known_ = known_ && spec::implies(guard_, fact); }

void Path::require(Formula needed, std::string_view what) {
  const Formula hypotheses = known_ && guard_;
  const auto is_twin = [&](const Obligation& other) {
    return same(other.goal.hypotheses, hypotheses) && same(other.goal.conclusion, needed);
  };
  if (same(needed, Formula(true)) || std::ranges::any_of(*goals_, is_twin)) return;
  Obligation added = run_->described();
  added.goal = {fmt::format("{}: that {}", added.goal.name, what), hypotheses, needed};
  goals_->push_back(std::move(added));
}

std::string Path::unused(const std::string& name) {
  return fmt::format("{}#{}", name, symbols_[name]++);
}

Term Path::fresh(const std::string& name, Sort sort) {
  refuse_in_a_function("a value that the index does not decide");
  return Term(latest_.insert_or_assign(name, variable(unused(name), sort)).first->second);
}

Term Path::fresh_function(const std::string& name, Sort sort) {
  refuse_in_a_function("a value that the index does not decide");
  return Term(
      latest_.insert_or_assign(name, applied(unused(name), argument(), sort)).first->second);
}

Expr Path::for_any(Term count, const std::function<Expr(Term)>& evaluate, Term variable) {
  const Term i = verify::variable(unused("index"));
  std::optional<Expr> value;
  ++open_indices_;
  only_if(spec::within(i, 0, count), [&] { value = evaluate(i); });
  --open_indices_;
  return substitute(value.value(), {{i->name, variable}});
}

void Path::only_if(Formula condition, const std::function<void()>& evaluate) {
  const Formula outer = std::exchange(guard_, guard_ && condition);
  const Term before = comparisons_;
  ++depth_;
  evaluate();
  --depth_;
  guard_ = outer;
  comparisons_ = choose(condition, comparisons_, before);
  last_compared_.reset();
}

Formula Path::compare(Term a, Term b) {
  const bool is_opposite =
      last_compared_ && same(last_compared_->first, b) && same(last_compared_->second, a);
  comparisons_ = comparisons_ + (is_opposite ? choose(b < a, 1, 0) : Term(1));
  last_compared_ = is_opposite ? std::nullopt : std::optional(std::pair(a, b));
  return a < b;
}

void Path::forget_comparisons() {
  comparisons_ = variable(unused("comparisons"));
  last_compared_.reset();
}

}  // namespace lmsr::verify::code
