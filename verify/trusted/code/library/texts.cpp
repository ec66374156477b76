// The quantum machine's values: numbers, lists and texts.
#include <algorithm>
#include <cmath>

#include "spec/rotation.hpp"
#include "verify/trusted/code/library/machine.hpp"

namespace lmsr::verify::code {
namespace {

// Values.

Value text_value(Term size, Term letters, Term start, const char* type = types::text) {
  return {type,
          {},
          {field("size", {types::count, size}), field("letters", {types::letters, letters}),
           field("start", index_value(start))}};
}

Value any_size(const std::string& name, Path& path) {
  return arbitrary(types::count, name + ".size", path);
}

Type list_type(const char* type) {
  return {type,
          [=](const std::string& name, Path& path) {
            const Term size = any_size(name, path).term();
            return list_value(type, size, path.fresh(name + ".entries", Sort::table));
          },
          true};
}

std::vector<Type> machine_types() {
  const Condition anything = [](Term) { return true; };
  const auto any_text = [](const std::string& name, Path& path) {
    const Term size = any_size(name, path).term();
    const Term letters = path.fresh_function(name + ".letters");
    return text_value(size, letters, path.fresh(name + ".start"));
  };
  const auto the_input = [](const std::string&, Path&) {
    return text_value(input().size(), around(input(), argument()), 0, types::whole);
  };
  const auto any_oracle = [](const std::string& name, Path& path) {
    const Term size = any_size(name, path).term();
    return oracle_value(size, Formula(path.fresh_function(name + ".holds", Sort::truth)));
  };
  return {
      opaque(types::machine),
      opaque(types::error, {types::natural, types::fraction}),
      {types::errors,
       [](const std::string& name, Path& path) {
         return Value{types::errors, {}, {field("size", any_size(name, path))}};
       }},
      scalar(types::integer, anything, {types::natural}),
      scalar(types::index, anything, {types::natural}),
      scalar(types::count, [](Term i) { return 0 <= i; }),
      scalar(types::found, [](Term i) { return -1 <= i; }, {types::none}),
      scalar(types::character, anything),
      {types::letters, [](const std::string& name,
                          Path& path) { return Value{types::letters, path.fresh_function(name)}; }},
      {types::text, any_text, false, {types::whole}},
      {types::whole, the_input},
      {types::oracle, any_oracle},
      {types::comparator, nullptr, false, {types::lambda}},
      {types::subroutine},
      {types::exact_subroutine},
      list_type(types::indices),
      list_type(types::characters),
  };
}

// Numbers and lists.

/// How great a term can be, if each number that it does not compute is the longest run's length.
double magnitude(Expr term) {
  const auto of = [&](std::size_t k) { return magnitude(term->arguments[k]); };
  switch (term->op) {
    case Op::number: return std::abs(static_cast<double>(term->value));
    case Op::add:
    case Op::subtract: return of(0) + of(1);
    case Op::multiply: return of(0) * of(1);
    case Op::divide: return of(0);
    case Op::mod: return of(1);
    case Op::choose: return std::max(of(1), of(2));
    default: return 0x1p24;
  }
}

/// The real operation throws where it would round. This refuses text that plainly gets there.
Operation on_indices(std::string_view name, Term (*f)(Term, Term)) {
  return {name, {types::index, types::index}, [=](Operands a, Path& path) {
            const Term result = f(a[0].term(), a[1].term());
            if (magnitude(result) >= 0x1p53) path.refuse_here("an Index that may reach 2^53");
            return index_value(result);
          }};
}

Value quotient(Operands a, Path& path) {
  path.require(0 <= a[0].term(), "the dividend is not negative");
  return index_value(a[0].term() / divisor(a[1], path));
}

Value quotient_rounded_up(Operands a, Path& path) {
  const Term d = divisor(a[1], path);
  const Term q = path.fresh("quotient");
  path.assume(spec::within(q * d - a[0].term(), 0, d));
  return index_value(q);
}

Value clamped(Operands a, Path& path) {
  path.require(a[1].term() <= a[2].term(), "the range is not empty");
  return index_value(spec::min(spec::max(a[0].term(), a[1].term()), a[2].term()));
}

std::vector<Operation> number_operations() {
  return {
      {"-",
       {types::natural},
       [](Operands a, Path&) { return Value{types::integer, 0 - a[0].term()}; }},
      giving_any("*", {types::error, types::error}, types::error),
      giving_any("/", {types::error, types::error}, types::error),
      on_indices("+", operator+),
      on_indices("-", operator-),
      on_indices("*", operator*),
      on_indices("std::min", spec::min<Term, Term>),
      on_indices("std::max", spec::max<Term, Term>),
      on_indices("std::max<Index>", spec::max<Term, Term>),
      {"std::clamp<Index>", {types::index, types::index, types::index}, clamped},
      {"/", {types::index, types::index}, quotient},
      {"ceil_div", {types::index, types::index}, quotient_rounded_up},
      {"%",
       {types::index, types::index},
       [](Operands a, Path& path) { return index_value(mod(a[0].term(), divisor(a[1], path))); }},

      {"std::nullopt", {}, [](Operands, Path&) { return Value{types::none, Term(-1)}; }},
      {types::found,
       {types::index},
       [](Operands a, Path& path) {
         path.require(0 <= a[0].term(), "what was found is not negative");
         return Value{types::found, a[0].held};
       }},
      {".has_value", {types::found}, [](Operands a, Path&) { return truth(0 <= a[0].term()); }},
      {".value_or",
       {types::found, types::index},
       [](Operands a, Path&) {
         return index_value(choose(0 <= a[0].term(), a[0].term(), a[1].term()));
       }},
      {"*",
       {types::found},
       [](Operands a, Path& path) {
         path.require(0 <= a[0].term(), "something was found");
         return index_value(a[0].term());
       }},
      {".size", {types::errors}, [](Operands a, Path&) { return index_value(size_of(a[0])); }},
      {".at",
       {types::errors, types::index},
       [](Operands a, Path& path) {
         subscript(a[1], size_of(a[0]), path);
         return Value{types::error};
       }},
  };
}

std::vector<Operation> list_operations(const char* list, const char* entry) {
  return {
      {list, {}, [=](Operands, Path&) { return list_value(list, 0, filled(0)); }},
      {".size", {list}, [](Operands a, Path&) { return index_value(size_of(a[0])); }},
      {"[]",
       {list, types::index},
       [=](Operands a, Path& path) {
         return Value{entry, select(a[0]["entries"].term(), subscript(a[1], size_of(a[0]), path))};
       }},
      {".push_back",
       {list, entry},
       [=](Operands a, Path&) {
         a[0] = list_value(list, size_of(a[0]) + 1,
                           store(a[0]["entries"].term(), size_of(a[0]), a[1].term()));
         return Value{types::nothing};
       }},
  };
}

// Texts.

/// Any index can be read, around the end of the whole string, unless that is empty.
Term letter(const Value& text, Term i, Path& path) {
  path.require(0 < size_of(text), "the text is not empty");
  return string_of(text)[i];
}

Value substring(const Value& text, Term from, Term length, Path& path) {
  path.require(0 <= length, "the length is not negative");
  return text_value(length, letter(text, from + argument(), path), text["start"].term() + from);
}

/// The contract of least_suffix, in base_case.hpp.
Value least_suffix(Operands a, Path& path) {
  const Term start = spec::least_suffix(string_of(a[0]));
  path.require(0 < a[1].term(), "the length is positive");
  return substring(a[0], start, spec::min(a[1].term(), size_of(a[0]) - start), path);
}

std::vector<Operation> text_operations(const char* text) {
  return {
      {".size", {text}, [](Operands a, Path&) { return index_value(size_of(a[0])); }},
      {"[]",
       {text, types::index},
       [](Operands a, Path& path) {
         return Value{types::character, letter(a[0], a[1].term(), path)};
       }},
      {".substring",
       {text, types::index, types::index},
       [](Operands a, Path& path) { return substring(a[0], a[1].term(), a[2].term(), path); }},
      {".memorized", {text}, [](Operands a, Path&) { return a[0]; }},
      {".start_in",
       {text, types::whole},
       [](Operands a, Path& path) {
         return index_value(mod(a[0]["start"].term(), divisor(a[1]["size"], path)));
       }},
      {"precedes",
       {text, types::text},
       [](Operands a, Path&) {
         return truth(spec::less_with_ends_last(string_of(a[0]), string_of(a[1])));
       }},
      {"least_suffix", {text, types::index}, least_suffix},
  };
}

}  // namespace

spec::Sequence<Term> string_of(const Value& text) {
  return {size_of(text),
          [letters = text["letters"].term()](Term i) { return Term(applied(letters, i)); }};
}

Operation giving_any(std::string_view name, std::vector<std::string_view> operands,
                     std::string_view type) {
  return {name, std::move(operands),
          [=](Operands, Path& path) { return arbitrary(type, std::string(name.substr(1)), path); }};
}

Library texts_library() {
  Library part{{R"("quantum/machine/text.hpp")", R"("quantum/algorithms/base_case.hpp")"},
               machine_types(),
               {}};
  for (const std::vector<Operation>& group :
       {number_operations(), list_operations(types::indices, types::index),
        list_operations(types::characters, types::character), text_operations(types::text),
        text_operations(types::whole)}) {
    part.operations.insert(part.operations.end(), group.begin(), group.end());
  }
  for (const char* type : {types::index, types::integer, types::character})
    add_comparisons(part, type);
  return part;
}

}  // namespace lmsr::verify::code
