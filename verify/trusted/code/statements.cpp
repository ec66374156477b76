// Statements, with the goals that a loop gets.
#include <array>

#include "verify/trusted/code/run.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::code {

Run::Flow Run::scoped(const Syntax& statement) {
  const std::size_t outer = frame().variables.fields.size();
  Flow flow = statement.kind == Kind::block ? Flow::goes_on : execute(statement);
  for (std::size_t i = 0;
       statement.kind == Kind::block && flow == Flow::goes_on && i < statement.parts.size(); ++i)
    flow = execute(statement.parts[i]);
  drop_variables(outer);
  return flow;
}

Run::Flow Run::execute(const Syntax& statement) {
  if (!statement.place.empty()) place_ = statement.place;
  const std::vector<Syntax>& parts = statement.parts;
  switch (statement.kind) {
    case Kind::block: return scoped(statement);
    case Kind::branch: return scoped(parts[path_.decide(condition(parts[0])) ? 1 : 2]);
    case Kind::loop: return loop(statement);
    case Kind::jump: return jump(statement);
    case Kind::declaration:
      declare(statement.text, initial(statement.type, parts),
              statement.is_constant ? this_call() : forever);
      break;
    case Kind::assignment: assign(parts[0], evaluate(parts[1])); break;
    default: call(statement, /*may_write=*/true);
  }
  return Flow::goes_on;
}

void Run::assign(const Syntax& place, const Value& value) {
  if (place.kind == Kind::operation && place.text == "[]") {
    std::array operands{evaluate(place.parts[0]), evaluate(place.parts[1]), value};
    return assign(place.parts[0], from_library("[]=", operands));
  }
  Value& variable = writable(place);
  if (!is_assignable(variable)) refuse_here("assigning to " + variable.type);
  overwrite(variable, as(variable.type, value));
}

Run::Flow Run::jump(const Syntax& statement) {
  if (statement.text != "return") return statement.text == "break" ? Flow::breaks : Flow::continues;
  const std::string type = frame().result_type;
  Value result = statement.parts.empty() ? as(type, {"void"}) : initial(type, statement.parts);
  frame().exit = state();
  frame().exit.merge(terms_of(result, "result"));
  frame().result = std::move(result);
  return Flow::returns;
}

Run::Flow Run::loop(const Syntax& statement) {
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

}  // namespace lmsr::verify::code
