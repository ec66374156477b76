// Calls of the library, and of functions by their bodies or by their contracts.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "verify/trusted/code/run.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::code {
namespace {

constexpr std::size_t deepest_call = 32;

/// Notes that the letters and answers in a value, unless it owns them, may end so soon.
void borrow(Value& value, Lifetime lifetime) {
  const Type* const type = library().type_named(value.type);
  if (type != nullptr && type->owns_its_letters) return;
  if (value.type == types::letters || value.type == types::answers)
    value.borrows_from = std::max(value.borrows_from, lifetime);
  for (Value& each : value.fields) borrow(each, lifetime);
}

}  // namespace

Value Run::from_library(const std::string& name, std::span<Value> operands) {
  if (std::optional<Value> result = operate(name, operands, path_)) return *result;
  std::vector<std::string> types;
  for (const Value& each : operands) types.push_back(each.type);
  refuse_here(fmt::format("{}({})", name, fmt::join(types, ", ")));
}

const Function& Run::function_named(const std::string& name) const {
  const auto found = task_->program->functions.find(name);
  if (found == task_->program->functions.end()) throw Undecided("there is no function " + name);
  return found->second;
}

Value Run::call(const Syntax& e, bool may_write) {
  const auto& functions = task_->program->functions;
  const std::string& owner = function_named(frame().function).owner;
  if (e.is_qualified && !functions.contains(e.text)) refuse_here("qualifying " + e.text);
  const bool is_own = e.kind == Kind::operation && functions.contains(owner + "::" + e.text);
  std::vector<Value> operands;
  if (is_own) operands.push_back(frame().object(owner));
  for (const Syntax& part : e.parts) operands.push_back(evaluate(part));
  place_ = e.place;
  if (const Value* const local = e.kind == Kind::operation ? frame().find(e.text) : nullptr) {
    const auto function = local->call;
    if (!function || is_own) refuse_here("calling " + local->type);
    return function(operands);
  }
  const bool is_method = is_own || e.kind == Kind::method;
  const std::string name = is_method ? operands[0].type + "::" + e.text : e.text;
  const State before = is_method ? terms_of(operands[0]) : State();
  Value result;
  if (functions.contains(name)) {
    if (!is_method && !e.is_qualified) require_no_other_namespace(name, operands);
    result = call(name, operands);
  } else {
    result = from_library((is_method ? "." : "") + e.text, operands);
    if (!operands.empty()) borrow(result, lifetime_of_letters(e.parts[0], operands));
  }
  place_ = e.place;
  if (!is_method || differences(before, terms_of(operands[0])).empty()) return result;
  if (!may_write) refuse_here("changing an object inside an expression");
  if (is_own) {
    std::ranges::copy(operands[0].fields, frame().variables.fields.begin());
  } else {
    overwrite(writable(e.parts[0]), operands[0]);
  }
  return result;
}

void Run::require_no_other_namespace(const std::string& name,
                                     std::span<const Value> operands) const {
  for (const Value& each : operands) {
    // A Ring is a template of the user's types.
    if (is_struct(each) ? each.type == "Ring" : !is_of_our_namespaces(each.type))
      refuse_here(fmt::format("an unqualified call of {} with {}", name, each.type));
  }
}

Lifetime Run::lifetime_of_letters(const Syntax& first, std::span<const Value> operands) {
  Lifetime shortest = forever;
  for (const Value& each : operands) {
    // What a lambda returns has its own lifetime.
    if (!each.call) shortest = std::max(shortest, deepest_borrow(each));
  }
  const Type* const type = library().type_named(operands[0].type);
  if (type == nullptr || !type->owns_its_letters) return shortest;
  const auto& constants = frame().constants;
  const auto owner = first.kind == Kind::name ? constants.find(first.text) : constants.end();
  return std::max(shortest, owner == constants.end() ? this_statement() : owner->second);
}

Value Run::call(const std::string& name, std::span<Value> operands) {
  const Function& function = function_named(name);
  enter(name, operands);
  const auto contract = task_->hints->contracts.find(name);
  contract == task_->hints->contracts.end() ? run(function.body) : rely_on(contract->second);
  if (!function.owner.empty()) operands[0] = frame().object(function.owner);
  return leave();
}

void Run::open_frame(const std::string& function, const std::string& result_type) {
  if (frames_.size() == deepest_call) refuse_here("recursion");
  frames_.push_back({function, result_type});
}

void Run::enter(const std::string& name, std::span<const Value> operands) {
  const Function& function = function_named(name);
  open_frame(name, function.result_type);
  if (!function.owner.empty()) {
    for (const Value& each : operands[0].fields) declare(each.name, each);
    frame().fields = operands[0].fields.size();
    operands = operands.subspan(1);
  }
  take_arguments(function.parameters, operands);
}

void Run::take_arguments(std::span<const Syntax> parameters, std::span<const Value> arguments) {
  if (arguments.size() != parameters.size()) refuse_here("this number of arguments");
  for (std::size_t i = 0; i < arguments.size(); ++i)
    declare(parameters[i].text, as(parameters[i].type, arguments[i]), this_call());
  frame().parameters = frame().variables.fields.size() - frame().fields;
  frame().entry = state();
}

Value Run::leave() {
  Value result = frame().result;
  if (deepest_borrow(result) >= this_call())
    refuse_here("returning a reference to a variable of the call");
  frames_.pop_back();
  return result;
}

void Run::run(const Syntax& body) {
  if (execute(body) == Flow::returns) return;
  if (frame().result_type != "void") refuse(body.place, "a function that may return nothing");
  frame().exit = state();
}

void Run::rely_on(const Contract& contract) {
  const std::string name = frame().function;
  if (!task_->changed_fields.contains(name))
    task_->changed_fields.emplace(name, Run(*task_).check(name, contract));
  const Formula needed(here(contract.precondition, state()));
  Frame callee = std::move(frame());  // The goal is the caller's.
  frames_.pop_back();
  path_.require(needed, name + " may be called");
  frames_.push_back(std::move(callee));
  forget(frame().variables, task_->changed_fields.at(name));
  frame().result = contract.result
                       ? Value{frame().result_type, here(*contract.result, frame().entry)}
                       : arbitrary(frame().result_type, name, path_);
  // A text or an oracle in the result may be a copy of an argument.
  borrow(frame().result, deepest_borrow(frame().variables));
  State after = state();
  after.merge(terms_of(frame().result, "result"));
  path_.assume(Formula(instance(contract.postcondition, after, [&](Expr local) -> Expr {
    return local->arguments.empty() ? path_.fresh(local->name, local->sort)
                                    : path_.fresh_function(local->name, local->sort);
  })));
}

}  // namespace lmsr::verify::code
