#include "verify/code/library.hpp"

#include <algorithm>
#include <array>

#include "spec/logic.hpp"

namespace lmsr::verify::code {
namespace {

using spec::within;
using Operands = std::span<Value>;

namespace types {
constexpr const char* nothing = "void";
constexpr const char* boolean = "bool";
constexpr const char* size = "std::size_t";
/// A term that is negative, zero or positive.
constexpr const char* order = "std::weak_ordering";
constexpr const char* table = "std::vector<std::size_t>";
/// At the start of the input, which is the string s of length n.
constexpr const char* iterator = "Iterator";
constexpr const char* character = "std::iter_reference_t<Iterator>";
constexpr const char* held_character = "std::iter_reference_t<Iterator>&&";
/// A strict weak order on characters, which are therefore as good as integers.
constexpr const char* less = "Less";
constexpr std::array<std::string_view, 9> declarable{
    nothing, boolean, size, order, table, iterator, character, held_character, less};
// No variable has these.
constexpr const char* literal = "int";
constexpr const char* offset = "an iterator's offset";
constexpr const char* entries = "a vector's entries";
}  // namespace types

struct Operation {
  std::string_view name;
  std::vector<std::string_view> operands;
  std::function<Value(Operands, Path&)> apply;
};

Value truth(Formula formula) { return {types::boolean, formula}; }

Value size(Term value, Path& path) {
  path.require(within(value, 0, size_max() + 1), "the arithmetic does not wrap");
  return {types::size, value};
}

Value table(Term count, Term entries) {
  return {types::table,
          {},
          {{types::size, count, {}, "size"}, {types::entries, entries, {}, "entries"}}};
}

Term subscript(const Value& index, Term count, Path& path) {
  path.require(within(index.term(), 0, count), "the subscript is in range");
  return index.term();
}

Term divisor(const Value& value, Path& path) {
  path.require(0 < value.term(), "the divisor is not 0");
  return value.term();
}

Operation constant(std::string_view name, Value (*value)()) {
  return {name, {}, [=](Operands, Path&) { return value(); }};
}

Operation arithmetic(std::string_view name, Term (*f)(Term, Term)) {
  return {name, {types::size, types::size}, [=](Operands a, Path& path) {
            return size(f(a[0].term(), a[1].term()), path);
          }};
}

Operation relation(std::string_view name, Formula (*f)(Term, Term)) {
  return {name, {types::size, types::size}, [=](Operands a, Path&) {
            return truth(f(a[0].term(), a[1].term()));
          }};
}

Operation sign_test(std::string_view name, Formula (*f)(Term, Term)) {
  return {name, {types::order}, [=](Operands a, Path&) { return truth(f(a[0].term(), 0)); }};
}

const std::vector<Operation>& operations() {
  static const std::vector<Operation> all{
      constant("true", [] { return truth(true); }),
      constant("false", [] { return truth(false); }),
      {"!", {types::boolean}, [](Operands a, Path&) { return truth(!a[0].truth()); }},

      arithmetic("+", operator+),
      arithmetic("-", operator-),
      arithmetic("*", operator*),
      arithmetic("std::min", spec::min<Term, Term>),
      arithmetic("std::max", spec::max<Term, Term>),
      {"/",
       {types::size, types::size},
       [](Operands a, Path& path) {
         return Value{types::size, a[0].term() / divisor(a[1], path)};
       }},
      {"%",
       {types::size, types::size},
       [](Operands a, Path& path) {
         return Value{types::size, mod(a[0].term(), divisor(a[1], path))};
       }},
      relation("<", operator<),
      relation("<=", operator<=),
      relation(">", operator>),
      relation(">=", operator>=),
      relation("==", operator==),
      relation("!=", operator!=),

      constant("std::weak_ordering::less", [] { return Value{types::order, Term(-1)}; }),
      constant("std::weak_ordering::equivalent", [] { return Value{types::order, Term(0)}; }),
      constant("std::weak_ordering::greater", [] { return Value{types::order, Term(1)}; }),
      sign_test("std::is_lt", operator<),
      sign_test("std::is_lteq", operator<=),
      sign_test("std::is_gt", operator>),
      sign_test("std::is_gteq", operator>=),
      sign_test("std::is_eq", operator==),
      sign_test("std::is_neq", operator!=),

      constant(types::table, [] { return table(0, filled(0)); }),
      {types::table,
       {types::size, types::size},
       [](Operands a, Path&) { return table(a[0].term(), filled(a[1].term())); }},
      {"[]",
       {types::table, types::size},
       [](Operands a, Path& path) {
         return Value{types::size,
                      select(a[0].fields[1].term(), subscript(a[1], a[0].fields[0].term(), path))};
       }},
      // The table, with one entry replaced.
      {"[]=",
       {types::table, types::size, types::size},
       [](Operands a, Path& path) {
         const Term count = a[0].fields[0].term();
         return table(count,
                      store(a[0].fields[1].term(), subscript(a[1], count, path), a[2].term()));
       }},
      {".push_back",
       {types::table, types::size},
       [](Operands a, Path& path) {
         const Term count = a[0].fields[0].term();
         a[0] =
             table(size(count + 1, path).term(), store(a[0].fields[1].term(), count, a[1].term()));
         return Value{types::nothing};
       }},

      // An offset is good only as a subscript, and one that is in range has not been narrowed.
      {"static_cast<std::iter_difference_t<Iterator>>",
       {types::size},
       [](Operands a, Path&) { return Value{types::offset, a[0].held}; }},
      {"[]",
       {types::iterator, types::offset},
       [](Operands a, Path& path) {
         return Value{types::character, input()[subscript(a[1], input().size(), path)]};
       }},
      {"std::invoke",
       {types::less, types::character, types::character},
       [](Operands a, Path& path) { return truth(path.compare(a[1].term(), a[2].term())); }},
  };
  return all;
}

}  // namespace

std::span<const std::string_view> library_names() {
  static const std::vector<std::string_view> names = [] {
    std::vector<std::string_view> all(types::declarable.begin(), types::declarable.end());
    for (const Operation& each : operations()) all.push_back(each.name);
    return all;
  }();
  return names;
}

bool is_library_type(std::string_view name) {
  return std::ranges::count(types::declarable, name) > 0;
}

Value literal(std::int64_t number) { return {types::literal, Term(number)}; }

Value arbitrary(std::string_view type, const std::string& name, Path& path) {
  if (type == types::nothing || type == types::iterator || type == types::less)
    return {std::string(type)};
  if (type == types::table)
    return table(arbitrary(types::size, name + ".size", path).term(),
                 arbitrary(types::entries, name + ".entries", path).term());
  if (type == types::boolean) return truth(Formula(path.fresh(name, Sort::truth)));
  const Term any = path.fresh(name, type == types::entries ? Sort::table : Sort::integer);
  if (type == types::size) path.assume(within(any, 0, size_max() + 1));
  return {std::string(type), any};
}

std::optional<Value> converted(Value value, std::string_view type) {
  if (type == types::held_character) type = types::character;
  // No literal is negative, since there is no arithmetic on literals alone.
  if (value.type == types::literal && type == types::size) value.type = type;
  return value.type == type ? std::optional(std::move(value)) : std::nullopt;
}

bool is_assignable(std::string_view type) {
  return type == types::boolean || type == types::size || type == types::order ||
         type == types::table;
}

std::optional<Value> operate(std::string_view name, std::span<Value> operands, Path& path) {
  // C++ would work in int, which may overflow or go below 0.
  const auto is_literal = [](const Value& each) { return each.type == types::literal; };
  if (!operands.empty() && std::ranges::all_of(operands, is_literal) && name != types::table)
    return std::nullopt;
  const auto fits = [](const Value& given, std::string_view wanted) {
    return converted(given, wanted).has_value();
  };
  for (const Operation& each : operations()) {
    if (each.name == name && std::ranges::equal(operands, each.operands, fits))
      return each.apply(operands, path);
  }
  return std::nullopt;
}

}  // namespace lmsr::verify::code
