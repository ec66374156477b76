#include "verify/trusted/code/goals.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "verify/trusted/code/run.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::code {

Names differences(const State& before, const State& after) {
  Names names;
  for (const auto& [name, value] : before) {
    if (!same(value, after.at(name))) names.insert(name);
  }
  return names;
}

Expr instance(Expr annotation, State state, const std::function<Expr(Expr)>& missing) {
  for (const Expr name : symbols_of(annotation)) {
    if (!state.contains(name->name)) state.emplace(name->name, missing(name));
  }
  return substitute(annotation, state);
}

Names Run::check(const std::string& name, const Contract& contract) {
  if (!task_->begun.insert(name).second) refuse(name, "recursion");
  Names changed;
  // What a loop changes is learnt by running it. The last run learns nothing, so its goals stand.
  for (has_learnt_ = true; std::exchange(has_learnt_, false);) {
    obligations_.clear();
    path_ = Path(obligations_, *this);
    do {
      try {
        changed.merge(follow_path(name, contract));
      } catch (const RoundEnds&) {  // NOLINT(*-empty-catch): its goals have been made.
      }
    } while (path_.advance());
  }
  task_->obligations.insert(task_->obligations.end(), obligations_.begin(), obligations_.end());
  return changed;
}

Names Run::follow_path(const std::string& name, const Contract& contract) {
  const Function& function = function_named(name);
  frames_.clear();
  dropped_.clear();
  place_ = function.body.place;
  const Term n = input().size();
  path_.assume(0 <= n && 4 * n <= size_max() && 0xFFFF'FFFF <= size_max());
  path_.forget_comparisons();
  std::vector<Value> arguments;
  if (!function.owner.empty()) arguments.push_back(arbitrary(function.owner, "this", path_));
  for (const Syntax& each : function.parameters)
    arguments.push_back(arbitrary(each.type, each.text, path_));
  enter(name, arguments);
  const State before = terms_of(frame().object(""));
  path_.assume(Formula(here(contract.precondition, state())));
  run(function.body);
  if (deepest_borrow(frame().result) != forever)
    refuse_here("returning a reference to a variable of the call");
  Formula is_met(here(contract.postcondition, frame().exit));
  if (contract.result)
    is_met = are_equal(frame().result, here(*contract.result, frame().entry)) && is_met;
  path_.require(is_met, "the contract is met");
  return differences(before, terms_of(frame().object("")));
}

Formula Run::are_equal(const Value& value, Expr term) const {
  if (!value.held || !value.fields.empty() || (*value.held)->sort != term->sort)
    refuse_here("a contract that gives " + value.type);
  return term->sort == Sort::truth ? spec::iff(value.truth(), Formula(term))
                                   : value.term() == Term(term);
}

Obligation Run::described() {
  const auto in_loop = std::ranges::find_if(frames_.rbegin(), frames_.rend(), &Frame::last_loop);
  const Frame& owner = in_loop == frames_.rend() ? frames_.front() : *in_loop;
  State now = state(owner);
  for (const Frame& each : frames_) now.merge(state(each));
  now.merge(State(dropped_));
  now.merge(State(path_.latest_symbols()));
  return {{place_, true, true}, owner.function, owner.last_loop, owner.at_last_loop, now};
}

Term Run::focus(std::string_view operation) {
  auto found = task_->hints->foci.find({frame().function, std::string(operation)});
  if (found == task_->hints->foci.end())
    found = task_->hints->foci.find({"", std::string(operation)});
  if (found == task_->hints->foci.end())
    throw Undecided(fmt::format("{}: this {} has no focus", place_, operation));
  return Term(here(found->second, described().now));
}

std::vector<Obligation> obligations_of(const Program& program, const std::string& function,
                                       const Contract& contract, const Annotations& hints) {
  const auto claimed = program.functions.find(function);
  if (claimed == program.functions.end() || !claimed->second.is_pinned)
    throw Undecided("no declaration of " + function + " is pinned");
  Task task{&program, &hints};
  Run(task).check(function, contract);
  return task.obligations;
}

}  // namespace lmsr::verify::code
