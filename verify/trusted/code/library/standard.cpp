// The language's own types, and those of the standard library.
#include "verify/trusted/code/library.hpp"

namespace lmsr::verify::code {
namespace {

using spec::within;

namespace type {
using namespace types;  // NOLINT(*-using-namespace)
constexpr const char* vector = "std::vector<std::size_t>";
/// An iterator stands at the start of the input, which is the string s of length n.
constexpr const char* iterator = "Iterator";
constexpr const char* element = "std::iter_reference_t<Iterator>";
constexpr const char* held_element = "std::iter_reference_t<Iterator>&&";
/// A strict weak order on characters, which are therefore as good as integers.
constexpr const char* less = "Less";
constexpr const char* offset = "an iterator's offset";
}  // namespace type

Value size(Term value, Path& path) {
  path.require(within(value, 0, size_max() + 1), "the arithmetic does not wrap");
  return {type::size, value};
}

Value vector_of(Term count, Term entries) {
  return {type::vector,
          {},
          {field("size", {type::size, count}), field("entries", {type::entries, entries})}};
}

std::vector<Type> standard_types() {
  const auto any_vector = [](const std::string& name, Path& path) {
    const Term count = arbitrary(type::size, name + ".size", path).term();
    return vector_of(count, arbitrary(type::entries, name + ".entries", path).term());
  };
  return {
      opaque(type::nothing),
      {type::boolean,
       [](const std::string& name, Path& path) {
         return truth(Formula(path.fresh(name, Sort::truth)));
       },
       true},
      scalar(type::size, [](Term i) { return within(i, 0, size_max() + 1); }, {type::natural}),
      scalar(type::order, [](Term) { return true; }),
      {type::entries,
       [](const std::string& name, Path& path) {
         return Value{type::entries, path.fresh(name, Sort::table)};
       }},
      {type::vector, any_vector, true},
      opaque(type::iterator),
      opaque(type::less),
      {type::element, nullptr, false, {type::held_element}},
      {type::held_element, nullptr, false, {type::element}},
  };
}

Operation constant(std::string_view name, Value (*value)()) {
  return {name, {}, [=](Operands, Path&) { return value(); }};
}

Operation arithmetic(std::string_view name, Term (*f)(Term, Term)) {
  return {name, {type::size, type::size}, [=](Operands a, Path& path) {
            return size(f(a[0].term(), a[1].term()), path);
          }};
}

Operation division(std::string_view name, Term (*f)(Term, Term)) {
  return {name, {type::size, type::size}, [=](Operands a, Path& path) {
            return Value{type::size, f(a[0].term(), divisor(a[1], path))};
          }};
}

Operation sign_test(std::string_view name, Formula (*f)(Term, Term)) {
  return {name, {type::order}, [=](Operands a, Path&) { return truth(f(a[0].term(), 0)); }};
}

std::vector<Operation> standard_operations() {
  return {
      constant("true", [] { return truth(true); }),
      constant("false", [] { return truth(false); }),
      {"!", {type::boolean}, [](Operands a, Path&) { return truth(!a[0].truth()); }},

      arithmetic("+", operator+),
      arithmetic("-", operator-),
      arithmetic("*", operator*),
      arithmetic("std::min", spec::min<Term, Term>),
      arithmetic("std::max", spec::max<Term, Term>),
      arithmetic("std::max<std::size_t>", spec::max<Term, Term>),
      division("/", operator/),
      division("%", mod),

      constant("std::weak_ordering::less", [] { return Value{type::order, Term(-1)}; }),
      constant("std::weak_ordering::equivalent", [] { return Value{type::order, Term(0)}; }),
      constant("std::weak_ordering::greater", [] { return Value{type::order, Term(1)}; }),
      sign_test("std::is_lt", operator<),
      sign_test("std::is_lteq", operator<=),
      sign_test("std::is_gt", operator>),
      sign_test("std::is_gteq", operator>=),
      sign_test("std::is_eq", operator==),
      sign_test("std::is_neq", operator!=),

      constant(type::vector, [] { return vector_of(0, filled(0)); }),
      {type::vector,
       {type::size, type::size},
       [](Operands a, Path&) { return vector_of(a[0].term(), filled(a[1].term())); }},
      {"[]",
       {type::vector, type::size},
       [](Operands a, Path& path) {
         return Value{type::size,
                      select(a[0]["entries"].term(), subscript(a[1], a[0]["size"].term(), path))};
       }},
      // The vector, with one entry replaced.
      {"[]=",
       {type::vector, type::size, type::size},
       [](Operands a, Path& path) {
         const Term count = a[0]["size"].term();
         return vector_of(count,
                          store(a[0]["entries"].term(), subscript(a[1], count, path), a[2].term()));
       }},
      {".push_back",
       {type::vector, type::size},
       [](Operands a, Path& path) {
         const Term count = a[0]["size"].term();
         a[0] = vector_of(size(count + 1, path).term(),
                          store(a[0]["entries"].term(), count, a[1].term()));
         return Value{type::nothing};
       }},

      // An offset is good only as a subscript, and one that is in range has not been narrowed.
      {"static_cast<std::iter_difference_t<Iterator>>",
       {type::size},
       [](Operands a, Path&) { return Value{type::offset, a[0].held}; }},
      {"[]",
       {type::iterator, type::offset},
       [](Operands a, Path& path) {
         return Value{type::element, input()[subscript(a[1], input().size(), path)]};
       }},
      {"std::invoke",
       {type::less, type::element, type::element},
       [](Operands a, Path& path) { return truth(path.compare(a[1].term(), a[2].term())); }},
  };
}

}  // namespace

Library standard_library() {
  Library part{{"<algorithm>", "<compare>", "<cstddef>", "<functional>", "<iterator>", "<vector>"},
               standard_types(),
               standard_operations()};
  add_comparisons(part, type::size);
  return part;
}

}  // namespace lmsr::verify::code
