#include "verify/trusted/code/library.hpp"

#include <algorithm>
#include <array>

#include "spec/logic.hpp"

namespace lmsr::verify::code {

const Type* Library::type_named(std::string_view name) const {
  const auto found = std::ranges::find(types, name, &Type::name);
  return found == types.end() ? nullptr : &*found;
}

const Library& library() {
  static const Library whole = [] {
    Library all;
    for (const Library& part : {standard_library(), texts_library(), machine_library(),
                                alignments_library(), lanes_library()}) {
      std::ranges::copy(part.headers, std::back_inserter(all.headers));
      std::ranges::copy(part.types, std::back_inserter(all.types));
      std::ranges::copy(part.operations, std::back_inserter(all.operations));
    }
    for (const Type& each : all.types) all.names.push_back(each.name);
    for (const Operation& each : all.operations) all.names.push_back(each.name);
    return all;
  }();
  return whole;
}

Value literal(std::string_view text) {
  if (text.starts_with('"')) return {types::string};
  if (text.find('.') != std::string_view::npos) return {types::fraction};
  return {types::natural, Term(std::stoll(std::string(text)))};
}

bool is_of_our_namespaces(std::string_view type) {
  static constexpr auto ours = std::to_array<std::string_view>(
      {types::boolean, types::size, types::natural, types::fraction, "int", "double",
       "std::uint64_t", "Lanes", "Index", "Machine", "Text", "Input", "Oracle", "Alignments"});
  return std::ranges::count(ours, type) > 0;
}

Value arbitrary(std::string_view type, const std::string& name, Path& path) {
  if (const auto declared = path.program().structs.find(type);
      declared != path.program().structs.end()) {
    Value object{std::string(type)};
    for (const Syntax& each : declared->second)
      object.fields.push_back(field(each.text, arbitrary(each.type, name + '.' + each.text, path)));
    return object;
  }
  const Type* const known = library().type_named(type);
  if (known == nullptr || !known->arbitrary)
    path.refuse_here("an unknown value of " + std::string(type));
  return known->arbitrary(name, path);
}

std::optional<Value> converted(Value value, std::string_view type) {
  if (value.type == type || type == "auto") return value;
  const Type* const wanted = library().type_named(type);
  if (wanted == nullptr || std::ranges::count(wanted->is_made_of, value.type) == 0)
    return std::nullopt;
  value.type = type;
  if (type == "double") value.held.reset();
  return value;
}

std::optional<Value> operate(std::string_view name, Operands operands, Path& path) {
  const auto fits = [](const Value& given, std::string_view wanted) {
    return converted(given, wanted).has_value();
  };
  for (const Operation& each : library().operations) {
    if (each.name != name || !std::ranges::equal(operands, each.operands, fits)) continue;
    // C++ chooses by the types that it is given: it would add two numbers as int, for one.
    const bool is_named = operands.empty() || library().type_named(name) != nullptr;
    if (!is_named &&
        std::ranges::equal(operands, each.operands, std::not_equal_to<>(), &Value::type))
      continue;
    return each.apply(operands, path);
  }
  return std::nullopt;
}

Type opaque(std::string_view name, std::vector<std::string_view> is_made_of) {
  return {name, [=](const std::string&, Path&) { return Value{std::string(name)}; }, false,
          std::move(is_made_of)};
}

Type scalar(std::string_view name, const Condition& is_valid,
            std::vector<std::string_view> is_made_of) {
  const auto any = [=](const std::string& symbol, Path& path) {
    const Term value = path.fresh(symbol);
    path.assume(is_valid(value));
    return Value{std::string(name), value};
  };
  return {name, any, true, std::move(is_made_of)};
}

void add_comparisons(Library& part, std::string_view type) {
  const auto add = [&](std::string_view name, Formula (*holds)(Term, Term)) {
    part.operations.push_back({name, {type, type}, [=](Operands a, Path&) {
                                 return truth(holds(a[0].term(), a[1].term()));
                               }});
  };
  add("<", operator<);
  add("<=", operator<=);
  add(">", operator>);
  add(">=", operator>=);
  add("==", operator==);
  add("!=", operator!=);
}

Term subscript(const Value& index, Term count, Path& path) {
  path.require(spec::within(index.term(), 0, count), "the subscript is in range");
  return index.term();
}

Term divisor(const Value& value, Path& path) {
  path.require(0 < value.term(), "the divisor is not 0");
  return value.term();
}

}  // namespace lmsr::verify::code
