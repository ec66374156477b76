// Runs a function's tree on terms. The tree is all that there is, so no state can hide from it.
#include "verify/trusted/code/goals.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <deque>
#include <set>
#include <utility>

#include "verify/trusted/code/frame.hpp"
#include "verify/trusted/code/library.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::code {
namespace {

using Kind = Syntax::Kind;
using Names = std::set<std::string, std::less<>>;

constexpr std::size_t deepest_call = 32;

Names differences(const State& before, const State& after) {
  Names names;
  for (const auto& [name, value] : before) {
    if (!same(value, after.at(name))) names.insert(name);
  }
  return names;
}

/// An annotation, with values for its symbols. `missing` gives those that the state lacks.
Expr instance(Expr annotation, State state, const std::function<Expr(Expr)>& missing) {
  for (const Expr name : symbols_of(annotation)) {
    if (!state.contains(name->name)) state.emplace(name->name, missing(name));
  }
  return substitute(annotation, state);
}

bool mentions(const Syntax& text, std::string_view name) {
  const bool is_it =
      text.text == name &&
      (text.kind == Kind::name || text.kind == Kind::operation || text.kind == Kind::capture);
  return is_it ||
         std::ranges::any_of(text.parts, [&](const Syntax& part) { return mentions(part, name); });
}

std::size_t deepest_borrow(const Value& value) {
  std::size_t deepest = value.borrows_from;
  for (const Value& each : value.fields) deepest = std::max(deepest, deepest_borrow(each));
  return deepest;
}

/// What is shared by the functions of one claim.
struct Task {
  const Program* program;
  const Annotations* hints;
  std::vector<Obligation> obligations = {};
  /// For each function that has its goals, the fields that it may change.
  std::map<std::string, Names> changed_fields = {};
  Names begun = {};
};

class Run final : public Follower {
 public:
  explicit Run(Task& task) : task_(&task), path_(obligations_, *this) {}

  /// Adds the function's goals to the task, and gives the fields that it may change.
  Names check(const std::string& name, const Contract& contract) {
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

 private:
  struct RoundEnds {};
  enum class Flow : std::uint8_t { goes_on, breaks, continues, returns };

  Names follow_path(const std::string& name, const Contract& contract) {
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
    if (deepest_borrow(frame().result) > 0)
      refuse_here("returning a reference to a variable of the call");
    Formula is_met(here(contract.postcondition, frame().exit));
    if (contract.result)
      is_met = are_equal(frame().result, here(*contract.result, frame().entry)) && is_met;
    path_.require(is_met, "the contract is met");
    return differences(before, terms_of(frame().object("")));
  }

  [[nodiscard]] Formula are_equal(const Value& value, Expr term) const {
    if (!value.held || !value.fields.empty() || (*value.held)->sort != term->sort)
      refuse_here("a contract that gives " + value.type);
    return term->sort == Sort::truth ? spec::iff(value.truth(), Formula(term))
                                     : value.term() == Term(term);
  }

  [[nodiscard]] const Program& program() const override { return *task_->program; }
  [[noreturn]] void refuse_here(std::string_view what) const override { refuse(place_, what); }

  Obligation described() override {
    const auto in_loop = std::ranges::find_if(frames_.rbegin(), frames_.rend(), &Frame::last_loop);
    const Frame& owner = in_loop == frames_.rend() ? frames_.front() : *in_loop;
    State now = state(owner);
    for (const Frame& each : frames_) now.merge(state(each));
    now.merge(State(dropped_));
    now.merge(State(path_.latest_symbols()));
    return {{place_, true, true}, owner.function, owner.last_loop, owner.at_last_loop, now};
  }

  Term focus(std::string_view operation) override {
    auto found = task_->hints->foci.find({frame().function, std::string(operation)});
    if (found == task_->hints->foci.end())
      found = task_->hints->foci.find({"", std::string(operation)});
    if (found == task_->hints->foci.end())
      throw Undecided(fmt::format("{}: this {} has no focus", place_, operation));
    return Term(here(found->second, described().now));
  }

  // Variables.

  Frame& frame() { return frames_.back(); }

  State state() { return state(frame()); }
  [[nodiscard]] State state(const Frame& of) const {
    State all = terms_of(of.variables);
    for (const std::string name : {"n", "s"}) {
      if (auto own = all.extract(name)) all.emplace("local " + name, own.mapped());
    }
    all.insert({{"n", input().size()},
                {"s", input()[argument()]},
                {"SIZE_MAX", size_max()},
                {"comparisons", path_.comparisons()}});
    for (const auto& [name, value] : of.entry) all.emplace("old " + name, value);
    return all;
  }

  [[nodiscard]] Expr here(Expr annotation, const State& state) const {
    return instance(annotation, state, [&](Expr name) -> Expr {
      throw Undecided(
          fmt::format("{}: an annotation names {}, which is no variable here", place_, name->name));
    });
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

  /// No name hides another, or an annotation would not say which it means. A constant has a holder.
  void declare(const std::string& name, Value value, std::size_t holder = 0) {
    const bool is_taken = frame().find(name) != nullptr || program().functions.contains(name) ||
                          program().constants.contains(name) ||
                          std::ranges::count(library().names, name) > 0;
    if ((is_taken && !name.empty()) || name == "comparisons" || name == "result" ||
        name == "SIZE_MAX")
      refuse_here("a second meaning of " + name);
    frame().constants.erase(name);
    if (holder > 0) frame().constants.emplace(name, holder);
    frame().variables.fields.push_back(field(name, std::move(value)));
  }

  /// Ends the scope of all but the first variables. Hints may still speak of them.
  void drop_variables(std::size_t kept) {
    std::vector<Value>& all = frame().variables.fields;
    for (; all.size() > kept; all.pop_back()) {
      for (const auto& [name, value] : terms_of(all.back(), all.back().name))
        dropped_.insert_or_assign(name, value);
    }
  }

  [[nodiscard]] bool is_struct(const Value& value) const {
    return program().structs.contains(value.type);
  }

  [[nodiscard]] bool is_assignable(const Value& value) const {
    if (is_struct(value))
      return std::ranges::all_of(value.fields,
                                 [&](const Value& each) { return is_assignable(each); });
    const Type* const type = library().type_named(value.type);
    return type != nullptr && type->is_assignable;
  }

  Value& field_of(Value& object, const std::string& name) const {
    const auto found = std::ranges::find(object.fields, name, &Value::name);
    if (found == object.fields.end() || !is_struct(object)) refuse_here("the member " + name);
    return *found;
  }

  /// A local variable, a field of the object, or a field of either.
  Value& writable(const Syntax& place) {
    if (place.kind == Kind::member) return field_of(writable(place.parts[0]), place.text);
    Value* const found = place.kind == Kind::name ? frame().find(place.text) : nullptr;
    if (found == nullptr) refuse_here("writing to what is no variable");
    if (frame().is_parameter(found)) refuse_here("writing to a parameter");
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
      case Kind::literal: return literal(e.text);
      case Kind::name: return named(e.text);
      case Kind::member: {
        Value object = evaluate(e.parts[0]);
        return is_struct(object) ? field_of(object, e.text)
                                 : from_library('.' + e.text, {&object, 1});
      }
      case Kind::choice: return choice(e);
      case Kind::braces: return object(e.type, e.parts);
      case Kind::lambda: return closure(e);
      case Kind::operation:
      case Kind::method: return call(e, /*may_write=*/false);
      default: refuse_here("this expression");
    }
  }

  Value named(const std::string& name) {
    if (const Value* const variable = frame().find(name)) return *variable;
    const auto constant = program().constants.find(name);
    return constant == program().constants.end()
               ? from_library(name, {})
               : initial(constant->second.type, constant->second.parts);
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
    const std::optional<Value> chosen = either(is_first, a, b);
    if (!chosen || (e.text != "?" && a.type != "bool"))
      refuse_here(fmt::format("{} on {}", e.text, a.type));
    return *chosen;
  }

  /// The value with which a variable of this type starts. Without one, it has its defaults.
  Value initial(const std::string& type, std::span<const Syntax> given) {
    if (given.empty())
      return program().structs.contains(type) ? object(type, {}) : from_library(type, {});
    return given[0].kind == Kind::braces && given[0].type.empty() ? object(type, given[0].parts)
                                                                  : as(type, evaluate(given[0]));
  }

  /// A struct, of which some fields are `given` with their values.
  Value object(const std::string& type, std::span<const Syntax> given) {
    const auto declared = program().structs.find(type);
    if (declared == program().structs.end()) refuse_here("braces for " + type);
    Value made{type};
    for (const Syntax& each : declared->second) {
      const bool is_named = !given.empty() && given[0].text == each.text;
      if (!is_named && !each.parts.empty() && each.parts[0].kind != Kind::literal &&
          each.parts[0].text != "false")
        refuse_here(fmt::format("a default for {} that is no literal", each.text));
      made.fields.push_back(
          field(each.text, initial(each.type, is_named ? given[0].parts : each.parts)));
      if (is_named) given = given.subspan(1);
    }
    if (!given.empty()) refuse_here("the member " + given[0].text);
    return made;
  }

  /// A lambda refers only to what never changes, so a copy of that is as good.
  Value closure(const Syntax& lambda) {
    Value made{types::lambda};
    std::vector<std::pair<Value, std::size_t>> captured;
    for (const Value& variable : frame().variables.fields) {
      const std::vector<Syntax>& captures = lambda.parts[0].parts;
      auto capture = std::ranges::find(captures, variable.name, &Syntax::text);
      if (capture == captures.end() && mentions(lambda.parts[2], variable.name))
        capture = std::ranges::find(captures, "", &Syntax::text);
      if (capture == captures.end() || variable.name.empty()) continue;
      const bool refers = capture->type == "&";
      if (refers && !frame().constants.contains(variable.name))
        refuse_here("a reference to " + variable.name + ", which is not const,");
      captured.emplace_back(variable, refers ? frame().constants.at(variable.name) : 0);
      // A Machine cannot be copied, so it outlives every call.
      if (variable.type != "Machine")
        made.borrows_from =
            std::max({made.borrows_from, captured.back().second, deepest_borrow(variable)});
    }
    made.call = [this, &lambda, captured,
                 function = frame().function](std::span<const Value> arguments) {
      open_frame(function, "auto");
      for (const auto& [value, holder] : captured)
        declare(value.name, value, holder > 0 ? holder : frames_.size());
      take_arguments(lambda.parts[1].parts, arguments);
      run(lambda.parts[2]);
      return leave();
    };
    return made;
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
    if (const Value* const local = e.kind == Kind::operation ? frame().find(e.text) : nullptr) {
      const auto function = local->call;
      if (!function || is_own) refuse_here("calling " + local->type);
      return function(operands);
    }
    const bool is_method = is_own || e.kind == Kind::method;
    const std::string name = is_method ? operands[0].type + "::" + e.text : e.text;
    const State before = is_method ? terms_of(operands[0]) : State();
    Value result = functions.contains(name)
                       ? call(name, operands)
                       : from_library((is_method ? "." : "") + e.text, operands);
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

  Value call(const std::string& name, std::span<Value> operands) {
    const Function& function = function_named(name);
    if (!place_.starts_with(function.only_in))
      refuse_here("calling " + name + " from another file");
    enter(name, operands);
    const auto contract = task_->hints->contracts.find(name);
    contract == task_->hints->contracts.end() ? run(function.body) : rely_on(contract->second);
    if (!function.owner.empty()) operands[0] = frame().object(function.owner);
    return leave();
  }

  void open_frame(const std::string& function, const std::string& result_type) {
    if (frames_.size() == deepest_call) refuse_here("recursion");
    frames_.push_back({function, result_type});
  }

  void enter(const std::string& name, std::span<const Value> operands) {
    const Function& function = function_named(name);
    open_frame(name, function.result_type);
    if (!function.owner.empty()) {
      for (const Value& each : operands[0].fields) declare(each.name, each);
      frame().fields = operands[0].fields.size();
      operands = operands.subspan(1);
    }
    take_arguments(function.parameters, operands);
  }

  void take_arguments(std::span<const Syntax> parameters, std::span<const Value> arguments) {
    if (arguments.size() != parameters.size()) refuse_here("this number of arguments");
    for (std::size_t i = 0; i < arguments.size(); ++i)
      declare(parameters[i].text, as(parameters[i].type, arguments[i]), frames_.size());
    frame().parameters = frame().variables.fields.size() - frame().fields;
    frame().entry = state();
  }

  Value leave() {
    Value result = frame().result;
    if (deepest_borrow(result) >= frames_.size())
      refuse_here("returning a reference to a variable of the call");
    frames_.pop_back();
    return result;
  }

  void run(const Syntax& body) {
    if (execute(body) == Flow::returns) return;
    if (frame().result_type != "void") refuse(body.place, "a function that may return nothing");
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
    frame().result = contract.result
                         ? Value{frame().result_type, here(*contract.result, frame().entry)}
                         : arbitrary(frame().result_type, name, path_);
    // An oracle in the result may be a copy of an argument.
    each_term(frame().result, "", [&](const std::string&, Value& part) {
      if (part.type == "answers") part.borrows_from = deepest_borrow(frame().variables);
    });
    State after = state();
    after.merge(terms_of(frame().result, "result"));
    path_.assume(Formula(instance(contract.postcondition, after, [&](Expr local) -> Expr {
      return local->arguments.empty() ? path_.fresh(local->name, local->sort)
                                      : path_.fresh_function(local->name, local->sort);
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
    drop_variables(outer);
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
      case Kind::declaration:
        declare(statement.text, initial(statement.type, parts),
                statement.is_constant ? frames_.size() : 0);
        break;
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
    if (!is_assignable(variable)) refuse_here("assigning to " + variable.type);
    overwrite(variable, as(variable.type, value));
  }

  Flow jump(const Syntax& statement) {
    if (statement.text != "return")
      return statement.text == "break" ? Flow::breaks : Flow::continues;
    const std::string type = frame().result_type;
    Value result = statement.parts.empty() ? as(type, {"void"}) : initial(type, statement.parts);
    frame().exit = state();
    frame().exit.merge(terms_of(result, "result"));
    frame().result = std::move(result);
    return Flow::returns;
  }

  /// Takes any one round, from any state that meets the invariant.
  Flow loop(const Syntax& statement) {
    const std::size_t number = std::stoul(statement.text);
    const auto hints = task_->hints->loops.find(frame().function);
    if (hints == task_->hints->loops.end() || hints->second.size() < number)
      throw Undecided(statement.place + ": this loop has no invariant");
    if (path_.is_conditional()) refuse_here("a loop in an oracle, a play, or under &&, || or ?:");
    const auto& [invariant, measure] = hints->second[number - 1];
    path_.require(Formula(here(invariant, state())), "the invariant holds at first");
    forget(frame().variables, changed_by_[&statement]);
    const State variables = terms_of(frame().variables);
    const State head = frame().at_last_loop = state();
    frame().last_loop = number;
    path_.assume(Formula(here(invariant, head)));
    if (!path_.decide(condition(statement.parts[0]))) return Flow::goes_on;
    const Flow flow = scoped(statement.parts[1]);
    if (flow == Flow::breaks) return Flow::goes_on;
    if (flow == Flow::returns) return flow;
    scoped(statement.parts[2]);
    for (const std::string& name : differences(variables, terms_of(frame().variables)))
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
  std::deque<Frame> frames_;
  std::string place_;
  State dropped_;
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
