// The values of expressions, other than calls.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "verify/trusted/code/run.hpp"

namespace lmsr::verify::code {
namespace {

bool mentions(const Syntax& text, std::string_view name) {
  const bool is_it = text.text == name &&
                     (text.kind == Syntax::Kind::name || text.kind == Syntax::Kind::operation ||
                      text.kind == Syntax::Kind::capture);
  return is_it ||
         std::ranges::any_of(text.parts, [&](const Syntax& part) { return mentions(part, name); });
}

}  // namespace

Value Run::evaluate(const Syntax& e) {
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

Value Run::named(const std::string& name) {
  if (const Value* const variable = frame().find(name)) return *variable;
  const auto constant = program().constants.find(name);
  return constant == program().constants.end()
             ? from_library(name, {})
             : initial(constant->second.type, constant->second.parts);
}

Value Run::choice(const Syntax& e) {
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

Value Run::initial(const std::string& type, std::span<const Syntax> given) {
  if (given.empty())
    return program().structs.contains(type) ? object(type, {}) : from_library(type, {});
  return given[0].kind == Kind::braces && given[0].type.empty() ? object(type, given[0].parts)
                                                                : as(type, evaluate(given[0]));
}

Value Run::object(const std::string& type, std::span<const Syntax> given) {
  const auto declared = program().structs.find(type);
  if (declared == program().structs.end()) refuse_here("braces for " + type);
  Value made{type};
  for (const Syntax& each : declared->second) {
    const bool is_named = !given.empty() && given[0].text == each.text;
    made.fields.push_back(
        field(each.text, initial(each.type, is_named ? given[0].parts : each.parts)));
    if (is_named) given = given.subspan(1);
  }
  if (!given.empty()) refuse_here("the member " + given[0].text);
  return made;
}

Value Run::closure(const Syntax& lambda) {
  Value made{types::lambda};
  std::vector<std::pair<Value, Lifetime>> captured;
  for (const Value& variable : frame().variables.fields) {
    const std::vector<Syntax>& captures = lambda.parts[0].parts;
    auto capture = std::ranges::find(captures, variable.name, &Syntax::text);
    if (capture == captures.end() && mentions(lambda.parts[2], variable.name))
      capture = std::ranges::find(captures, "", &Syntax::text);
    if (capture == captures.end() || variable.name.empty()) continue;
    const bool refers = capture->type == "&";
    if (refers && !frame().constants.contains(variable.name))
      refuse_here("a reference to " + variable.name + ", which is not const,");
    captured.emplace_back(variable, refers ? frame().constants.at(variable.name) : forever);
    // A Machine cannot be copied, so it outlives every call.
    if (variable.type != "Machine")
      made.borrows_from =
          std::max({made.borrows_from, captured.back().second, deepest_borrow(variable)});
  }
  made.call = [this, &lambda, captured,
               function = frame().function](std::span<const Value> arguments) {
    open_frame(function, "auto");
    for (const auto& [value, holder] : captured)
      declare(value.name, value, holder == forever ? this_call() : holder);
    take_arguments(lambda.parts[1].parts, arguments);
    run(lambda.parts[2]);
    return leave();
  };
  return made;
}

}  // namespace lmsr::verify::code
