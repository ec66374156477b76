#include "verify/code/path.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "verify/logic/session.hpp"

namespace lmsr::verify::code {

bool Path::decide(Formula condition) {
  if (decided_ == taken_.size()) taken_.push_back(true);
  const bool way = taken_[decided_++];
  known_ = known_ && (way ? condition : !condition);
  return way;
}

bool Path::advance() {
  static_cast<void>(Session::current().milliseconds_left());
  std::vector<bool> taken = std::move(taken_);
  while (!taken.empty() && !taken.back()) taken.pop_back();
  if (taken.empty()) return false;
  taken.back() = false;
  *this = Path(*goals_, describe_);
  taken_ = std::move(taken);
  return true;
}

void Path::assume(Formula fact) { known_ = known_ && spec::implies(guard_, fact); }

void Path::require(Formula needed, std::string_view what) {
  const Formula hypotheses = known_ && guard_;
  const auto is_twin = [&](const Obligation& other) {
    return same(other.goal.hypotheses, hypotheses) && same(other.goal.conclusion, needed);
  };
  if (same(needed, Formula(true)) || std::ranges::any_of(*goals_, is_twin)) return;
  Obligation added = describe_();
  added.goal = {fmt::format("{}: that {}", added.goal.name, what), 0, hypotheses, needed};
  goals_->push_back(std::move(added));
}

Term Path::fresh(const std::string& name, Sort sort) {
  return variable(fmt::format("{}#{}", name, symbols_[name]++), sort);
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
  comparisons_ = fresh("comparisons", Sort::integer);
  last_compared_.reset();
}

}  // namespace lmsr::verify::code
