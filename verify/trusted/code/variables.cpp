// The variables of a run, and the names by which annotations know them.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "verify/trusted/code/run.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::code {

State Run::state(const Frame& of) const {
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

Expr Run::here(Expr annotation, const State& state) const {
  return instance(annotation, state, [&](Expr name) -> Expr {
    throw Undecided(
        fmt::format("{}: an annotation names {}, which is no variable here", place_, name->name));
  });
}

void Run::forget(Value& value, const Names& names) {
  each_term(value, "", [&](const std::string& name, Value& part) {
    if (names.contains(name)) part.held = arbitrary(part.type, name, path_).held;
  });
  path_.forget_comparisons();
}

Value Run::as(const std::string& type, const Value& value) const {
  std::optional<Value> result = converted(value, type);
  if (!result) refuse_here(fmt::format("converting {} to {}", value.type, type));
  return *result;
}

void Run::declare(const std::string& name, Value value, Lifetime holder) {
  const bool is_taken = frame().find(name) != nullptr || program().functions.contains(name) ||
                        program().constants.contains(name) ||
                        std::ranges::count(library().names, name) > 0;
  if ((is_taken && !name.empty()) || name == "comparisons" || name == "result")
    refuse_here("a second meaning of " + name);
  if (deepest_borrow(value) > this_call())
    refuse_here("keeping letters whose owner may change or end");
  frame().constants.erase(name);
  if (holder != forever) frame().constants.emplace(name, holder);
  frame().variables.fields.push_back(field(name, std::move(value)));
}

void Run::drop_variables(std::size_t kept) {
  std::vector<Value>& all = frame().variables.fields;
  for (; all.size() > kept; all.pop_back()) {
    for (const auto& [name, value] : terms_of(all.back(), all.back().name))
      dropped_.insert_or_assign(name, value);
  }
}

bool Run::is_struct(const Value& value) const { return program().structs.contains(value.type); }

bool Run::is_assignable(const Value& value) const {
  if (is_struct(value))
    return std::ranges::all_of(value.fields,
                               [&](const Value& each) { return is_assignable(each); });
  const Type* const type = library().type_named(value.type);
  return type != nullptr && type->is_assignable;
}

Value& Run::field_of(Value& object, const std::string& name) const {
  const auto found = std::ranges::find(object.fields, name, &Value::name);
  if (found == object.fields.end() || !is_struct(object)) refuse_here("the member " + name);
  return *found;
}

Value& Run::writable(const Syntax& place) {
  if (place.kind == Kind::member) return field_of(writable(place.parts[0]), place.text);
  Value* const found = place.kind == Kind::name ? frame().find(place.text) : nullptr;
  if (found == nullptr) refuse_here("writing to what is no variable");
  if (frame().is_parameter(found)) refuse_here("writing to a parameter");
  return *found;
}

void Run::overwrite(Value& place, Value value) {
  value.name = place.name;
  place = std::move(value);
}

}  // namespace lmsr::verify::code
