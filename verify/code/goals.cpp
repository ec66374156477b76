// Runs a function's tree on terms. The tree is all that there is, so no state can hide from it.
#include "verify/code/goals.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <utility>

#include "verify/code/library.hpp"
#include "verify/logic/session.hpp"

namespace lmsr::verify::code {
namespace {

using Kind = Syntax::Kind;
using Names = std::set<std::string, std::less<>>;

constexpr std::size_t deepest_call = 32;

/// Visits each term of a value, under a name such as "scan.best".
void each_term(Value& value, const std::string& name,
               const std::function<void(const std::string&, Value&)>& visit) {
  if (value.held) visit(name, value);
  for (Value& field : value.fields)
    each_term(field, name.empty() ? field.name : name + '.' + field.name, visit);
}

State state_of(Value value, const std::string& name = "") {
  State state;
  each_term(value, name,
            [&](const std::string& each, Value& part) { state.emplace(each, *part.held); });
  return state;
}

Names differences(const State& before, const State& after) {
  Names names;
  for (const auto& [name, value] : before) {
    if (!same(value, after.at(name))) names.insert(name);
  }
  return names;
}

/// An annotation, with values for its variables. `missing` gives those that the state lacks.
Expr instance(Expr annotation, const State& state, const std::function<Expr(Expr)>& missing) {
  std::vector<Expr> names = variables_of(annotation);
  std::vector<Expr> values;
  for (const Expr name : names)
    values.push_back(state.contains(name->name) ? state.at(name->name) : missing(name));
  return replace(annotation, names, values);
}

/// The variables of one call.
struct Frame {
  std::string function;
  /// The fields of the object, if there is one. Then the parameters, and then the local variables.
  Value variables;
  std::size_t fields = 0;
  std::size_t parameters = 0;
  State entry = {};
  std::size_t last_loop = 0;
  State at_last_loop = {};
  /// What `return` gave, and the state in which it did.
  Value result = {"void"};
  State exit = {};

  Value* find(std::string_view name) {
    const auto found = std::ranges::find(variables.fields, name, &Value::name);
    return found == variables.fields.end() ? nullptr : &*found;
  }
  [[nodiscard]] Value object(const std::string& type) const {
    return {
        type,
        {},
        {variables.fields.begin(), variables.fields.begin() + static_cast<std::ptrdiff_t>(fields)}};
  }
};

/// What is shared by the functions of one claim.
struct Task {
  const Program* program;
  const Annotations* hints;
  std::vector<Obligation> obligations = {};
  /// For each function that has its goals, the fields that it may change.
  std::map<std::string, Names> changed_fields = {};
  Names begun = {};
};

class Run {
 public:
  explicit Run(Task& task) : task_(&task), path_(obligations_, [this] { return described(); }) {}

  /// Adds the function's goals to the task, and gives the fields that it may change.
  Names check(const std::string& name, const Contract& contract) {
    if (!task_->begun.insert(name).second) refuse(name, "recursion");
    Names changed;
    // What a loop changes is learnt by running it. The last run learns nothing, so its goals stand.
    for (has_learnt_ = true; std::exchange(has_learnt_, false);) {
      obligations_.clear();
      path_ = Path(obligations_, [this] { return described(); });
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

 private:
  struct RoundEnds {};
  enum class Flow : std::uint8_t { goes_on, breaks, continues, returns };

  Names follow_path(const std::string& name, const Contract& contract) {
    const Function& function = function_named(name);
    frames_.clear();
    place_ = function.body.place;
    const Term n = input().size();
    path_.assume(0 <= n && 4 * n <= size_max() && 0xFFFF'FFFF <= size_max());
    path_.forget_comparisons();
    std::vector<Value> arguments;
    if (!function.owner.empty()) arguments.push_back(any_value(function.owner, "this"));
    for (const Syntax& each : function.parameters)
      arguments.push_back(any_value(each.type, each.text));
    enter(name, arguments);
    const State before = state_of(frame().object(""));
    path_.assume(Formula(here(contract.precondition, state())));
    run_body();
    path_.require(Formula(here(contract.postcondition, frame().exit)), "the contract is met");
    return differences(before, state_of(frame().object("")));
  }

  // Variables.

  Frame& frame() { return frames_.back(); }
  [[noreturn]] void refuse_here(std::string_view what) const { refuse(place_, what); }

  State state() {
    State all = state_of(frame().variables);
    if (auto own = all.extract("n")) all.emplace("local n", own.mapped());
    all.insert(
        {{"n", input().size()}, {"SIZE_MAX", size_max()}, {"comparisons", path_.comparisons()}});
    for (const auto& [name, value] : frame().entry) all.emplace("old " + name, value);
    return all;
  }

  Obligation described() {
    const auto in_loop = std::ranges::find_if(frames_.rbegin(), frames_.rend(), &Frame::last_loop);
    const Frame& now = in_loop == frames_.rend() ? frames_.front() : *in_loop;
    return {{place_, 0, true, true},
            now.function,
            now.last_loop,
            now.last_loop == 0 ? now.entry : now.at_last_loop};
  }

  [[nodiscard]] Expr here(Expr annotation, const State& state) const {
    return instance(annotation, state, [&](Expr name) -> Expr {
      throw Undecided(
          fmt::format("{}: an annotation names {}, which is no variable here", place_, name->name));
    });
  }

  Value any_value(const std::string& type, const std::string& name) {
    const auto declared = task_->program->structs.find(type);
    if (declared == task_->program->structs.end()) return arbitrary(type, name, path_);
    Value object{type};
    for (const Syntax& field : declared->second) {
      object.fields.push_back(any_value(field.type, name + '.' + field.text));
      object.fields.back().name = field.text;
    }
    return object;
  }

  void forget(Value& value, const Names& names) {
    each_term(value, "", [&](const std::string& name, Value& part) {
      if (names.contains(name)) part.held = arbitrary(part.type, name, path_).held;
    });
    path_.forget_comparisons();
  }

  [[nodiscard]] Value as(const std::string& type, const Value& value) const {
    std::optional<Value> result = converted(value, type);
    if (!result) refuse_here(fmt::format("converting {} to {}", value.type, type));
    return *result;
  }

  /// No name hides another, or an annotation would not say which it means.
  void declare(const std::string& name, Value value) {
    if (frame().find(name) != nullptr || name == "comparisons" || name == "result")
      refuse_here("a second meaning of " + name);
    value.name = name;
    frame().variables.fields.push_back(std::move(value));
  }

  Value& field_of(Value& object, const std::string& name) const {
    const auto found = std::ranges::find(object.fields, name, &Value::name);
    if (found == object.fields.end() || is_library_type(object.type))
      refuse_here("the member " + name);
    return *found;
  }

  /// A local variable, a field of the object, or a field of either.
  Value& writable(const Syntax& place) {
    if (place.kind == Kind::member) return field_of(writable(place.parts[0]), place.text);
    Value* const found = place.kind == Kind::name ? frame().find(place.text) : nullptr;
    if (found == nullptr) refuse_here("writing to what is no variable");
    const auto position = static_cast<std::size_t>(found - frame().variables.fields.data());
    if (spec::within(position, frame().fields, frame().fields + frame().parameters))
      refuse_here("writing to a parameter");
    return *found;
  }

  static void overwrite(Value& place, Value value) {
    value.name = place.name;
    place = std::move(value);
  }

  // Expressions. None changes a variable, so the order of evaluation does not matter.

  Value evaluate(const Syntax& e) {
    place_ = e.place;
    switch (e.kind) {
      case Kind::number: return literal(std::stoll(e.text));
      case Kind::name:
        return frame().find(e.text) != nullptr ? *frame().find(e.text) : from_library(e.text, {});
      case Kind::member: {
        Value object = evaluate(e.parts[0]);
        return field_of(object, e.text);
      }
      case Kind::choice: return choice(e);
      case Kind::operation:
      case Kind::method: return call(e, /*may_write=*/false);
      default: refuse_here("this expression");
    }
  }

  Formula condition(const Syntax& e) { return as("bool", evaluate(e)).truth(); }

  Value choice(const Syntax& e) {
    const Formula is_first = condition(e.parts[0]);
    Value a;
    Value b;
    path_.only_if(is_first, [&] { a = evaluate(e.parts[1]); });
    path_.only_if(!is_first, [&] { b = evaluate(e.parts[2]); });
    a = converted(a, b.type).value_or(a);
    b = as(a.type, b);
    if (!a.held || (e.text != "?" && a.type != "bool"))
      refuse_here(fmt::format("{} on {}", e.text, a.type));
    if (a.type != "bool") return {a.type, choose(is_first, a.term(), b.term())};
    if (e.text == "||") return {a.type, is_first || b.truth()};
    return {a.type, (is_first && a.truth()) || (!is_first && b.truth())};
  }

  /// The value with which a variable of this type starts. Without one, it has its defaults.
  Value initial(const std::string& type, std::span<const Syntax> given) {
    if (!given.empty() && given[0].kind != Kind::braces) return as(type, evaluate(given[0]));
    const auto declared = task_->program->structs.find(type);
    if (declared == task_->program->structs.end()) {
      if (!given.empty()) refuse_here("braces for " + type);
      return from_library(type, {});
    }
    Value object{type};
    std::span<const Syntax> named = given.empty() ? given : given[0].parts;
    for (const Syntax& field : declared->second) {
      const bool is_named = !named.empty() && named[0].text == field.text;
      if (!is_named && (field.parts.empty() || field.parts[0].kind != Kind::number))
        refuse_here(fmt::format("leaving {} without a value, or with a default that is no number,",
                                field.text));
      object.fields.push_back(initial(field.type, is_named ? named[0].parts : field.parts));
      object.fields.back().name = field.text;
      if (is_named) named = named.subspan(1);
    }
    if (!named.empty()) refuse_here("the member " + named[0].text);
    return object;
  }

  // Calls.

  Value from_library(const std::string& name, std::span<Value> operands) {
    if (std::optional<Value> result = operate(name, operands, path_)) return *result;
    std::vector<std::string> types;
    for (const Value& each : operands) types.push_back(each.type);
    refuse_here(fmt::format("{}({})", name, fmt::join(types, ", ")));
  }

  [[nodiscard]] const Function& function_named(const std::string& name) const {
    const auto found = task_->program->functions.find(name);
    if (found == task_->program->functions.end()) throw Undecided("there is no function " + name);
    return found->second;
  }

  /// Only a call that is a whole statement may change its object.
  Value call(const Syntax& e, bool may_write) {
    const auto& functions = task_->program->functions;
    const std::string& owner = function_named(frame().function).owner;
    const bool is_own = e.kind == Kind::operation && functions.contains(owner + "::" + e.text);
    std::vector<Value> operands;
    if (is_own) operands.push_back(frame().object(owner));
    for (const Syntax& part : e.parts) operands.push_back(evaluate(part));
    place_ = e.place;
    const bool is_method = is_own || e.kind == Kind::method;
    const std::string name = is_method ? operands[0].type + "::" + e.text : e.text;
    const State before = is_method ? state_of(operands[0]) : State();
    Value result = functions.contains(name)
                       ? call(name, operands)
                       : from_library((is_method ? "." : "") + e.text, operands);
    place_ = e.place;
    if (!is_method || differences(before, state_of(operands[0])).empty()) return result;
    if (!may_write) refuse_here("changing an object inside an expression");
    if (is_own) {
      std::ranges::copy(operands[0].fields, frame().variables.fields.begin());
    } else {
      overwrite(writable(e.parts[0]), operands[0]);
    }
    return result;
  }

  Value call(const std::string& name, std::span<Value> operands) {
    const Function& function = function_named(name);
    enter(name, operands);
    const auto contract = task_->hints->contracts.find(name);
    contract == task_->hints->contracts.end() ? run_body() : rely_on(contract->second);
    if (!function.owner.empty()) operands[0] = frame().object(function.owner);
    Value result = frame().result;
    frames_.pop_back();
    return result;
  }

  void enter(const std::string& name, std::span<const Value> operands) {
    const Function& function = function_named(name);
    if (frames_.size() == deepest_call) refuse_here("recursion");
    frames_.push_back({name, {}, 0, function.parameters.size()});
    if (!function.owner.empty()) {
      for (const Value& field : operands[0].fields) declare(field.name, field);
      frame().fields = operands[0].fields.size();
      operands = operands.subspan(1);
    }
    if (operands.size() != function.parameters.size()) refuse_here("this call of " + name);
    for (std::size_t i = 0; i < operands.size(); ++i)
      declare(function.parameters[i].text, as(function.parameters[i].type, operands[i]));
    frame().entry = state();
  }

  void run_body() {
    const Function& function = function_named(frame().function);
    if (execute(function.body) == Flow::returns) return;
    if (function.result_type != "void")
      refuse(function.body.place, "a function that may return nothing");
    frame().exit = state();
  }

  /// In place of the body, which gets goals of its own.
  void rely_on(const Contract& contract) {
    const std::string name = frame().function;
    if (!task_->changed_fields.contains(name))
      task_->changed_fields.emplace(name, Run(*task_).check(name, contract));
    const Formula needed(here(contract.precondition, state()));
    Frame callee = std::move(frame());  // The goal is the caller's.
    frames_.pop_back();
    path_.require(needed, name + " may be called");
    frames_.push_back(std::move(callee));
    forget(frame().variables, task_->changed_fields.at(name));
    frame().result = any_value(function_named(name).result_type, name);
    State after = state();
    after.merge(state_of(frame().result, "result"));
    path_.assume(Formula(instance(contract.postcondition, after, [&](Expr local) -> Expr {
      return path_.fresh(local->name, local->sort);
    })));
  }

  // Statements.

  /// Runs a statement in a scope of its own.
  Flow scoped(const Syntax& statement) {
    const std::size_t outer = frame().variables.fields.size();
    Flow flow = statement.kind == Kind::block ? Flow::goes_on : execute(statement);
    for (std::size_t i = 0;
         statement.kind == Kind::block && flow == Flow::goes_on && i < statement.parts.size(); ++i)
      flow = execute(statement.parts[i]);
    frame().variables.fields.resize(outer);
    return flow;
  }

  Flow execute(const Syntax& statement) {
    if (!statement.place.empty()) place_ = statement.place;
    const std::vector<Syntax>& parts = statement.parts;
    switch (statement.kind) {
      case Kind::block: return scoped(statement);
      case Kind::branch: return scoped(parts[path_.decide(condition(parts[0])) ? 1 : 2]);
      case Kind::loop: return loop(statement);
      case Kind::jump: return jump(statement);
      case Kind::declaration: declare(statement.text, initial(statement.type, parts)); break;
      case Kind::assignment: assign(parts[0], evaluate(parts[1])); break;
      default: call(statement, /*may_write=*/true);
    }
    return Flow::goes_on;
  }

  void assign(const Syntax& place, const Value& value) {
    if (place.kind == Kind::operation && place.text == "[]") {
      std::array operands{evaluate(place.parts[0]), evaluate(place.parts[1]), value};
      return assign(place.parts[0], from_library("[]=", operands));
    }
    Value& variable = writable(place);
    if (!is_assignable(variable.type)) refuse_here("assigning to " + variable.type);
    overwrite(variable, as(variable.type, value));
  }

  Flow jump(const Syntax& statement) {
    if (statement.text != "return")
      return statement.text == "break" ? Flow::breaks : Flow::continues;
    const std::string& type = function_named(frame().function).result_type;
    Value result = statement.parts.empty() ? as(type, {"void"}) : initial(type, statement.parts);
    frame().exit = state();
    frame().exit.merge(state_of(result, "result"));
    frame().result = std::move(result);
    return Flow::returns;
  }

  /// Takes any one round, from any state that meets the invariant.
  Flow loop(const Syntax& statement) {
    const std::size_t number = std::stoul(statement.text);
    const auto hints = task_->hints->loops.find(frame().function);
    if (hints == task_->hints->loops.end() || hints->second.size() < number)
      throw Undecided(statement.place + ": this loop has no invariant");
    if (path_.is_in_such_an_operand()) refuse_here("a loop under &&, || or ?:");
    const auto& [invariant, measure] = hints->second[number - 1];
    path_.require(Formula(here(invariant, state())), "the invariant holds at first");
    forget(frame().variables, changed_by_[&statement]);
    const State variables = state_of(frame().variables);
    const State head = frame().at_last_loop = state();
    frame().last_loop = number;
    path_.assume(Formula(here(invariant, head)));
    if (!path_.decide(condition(statement.parts[0]))) return Flow::goes_on;
    const Flow flow = scoped(statement.parts[1]);
    if (flow == Flow::breaks) return Flow::goes_on;
    if (flow == Flow::returns) return flow;
    scoped(statement.parts[2]);
    for (const std::string& name : differences(variables, state_of(frame().variables)))
      has_learnt_ |= changed_by_[&statement].insert(name).second;
    place_ = statement.place;
    path_.require(Formula(here(invariant, state())), "a round keeps the invariant");
    const Term before(here(measure, head));
    path_.require(0 <= before && Term(here(measure, state())) < before, "the loop ends");
    throw RoundEnds();
  }

  Task* task_;
  std::vector<Obligation> obligations_;
  Path path_;
  std::vector<Frame> frames_;
  std::string place_;
  std::map<const Syntax*, Names> changed_by_;
  bool has_learnt_ = false;
};

}  // namespace

std::vector<Obligation> obligations_of(const Program& program, const std::string& function,
                                       const Contract& contract, const Annotations& hints) {
  Task task{&program, &hints};
  Run(task).check(function, contract);
  return task.obligations;
}

}  // namespace lmsr::verify::code
