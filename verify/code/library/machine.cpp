// What the quantum algorithms see of src/quantum/machine/, in a run in which no search errs.
#include "verify/code/library/machine.hpp"

#include "spec/rotation.hpp"

namespace lmsr::verify::code {
namespace {

using spec::implies;
using spec::within;

namespace machine_type {
using namespace types;  // NOLINT(*-using-namespace)
constexpr const char* integer = "int";
/// No answer depends on an error, so its value is not followed.
constexpr const char* error = "double";
constexpr const char* none = "std::nullopt_t";
/// The string s of length n, as a Text.
constexpr const char* whole = "Input";
/// It has a `size`, and `holds` at its solutions.
constexpr const char* oracle = "Oracle";
constexpr const char* comparator = "Comparator";
constexpr const char* subroutine = "Subroutine<Index>";
constexpr const char* exact_subroutine = "ExactSubroutine";
constexpr const char* indices = "List<Index>";
constexpr const char* characters = "List<Character>";
constexpr const char* errors = "List<double>";
constexpr const char* rounds = "some rounds";
constexpr const char* endless = "endless rounds";
constexpr const char* profile = "the profile";
constexpr const char* tuning = "the tuning";
constexpr const char* perhaps = "parameters, or none";
}  // namespace machine_type
namespace the = machine_type;

// Values.

Value text_value(Term size, Term letters, Term start, const char* type = the::text) {
  return {type,
          {},
          {field("size", {the::count, size}), field("letters", {"a string's letters", letters}),
           field("start", index_value(start))}};
}

Value oracle_value(Term size, Formula holds) {
  return {the::oracle, {}, {field("size", {the::count, size}), field("holds", {"answers", holds})}};
}

Value list_value(const std::string& type, Term size, Term entries) {
  return {type, {}, {field("size", {the::count, size}), field("entries", {the::entries, entries})}};
}

Term size_of(const Value& value) { return value["size"].term(); }

Condition solutions_of(const Value& oracle) {
  return [holds = oracle["holds"].truth()](Term i) { return Formula(applied(holds, i)); };
}

Value called(const Value& function, const std::vector<Value>& arguments,
             std::string_view result_type, Path& path) {
  const std::optional<Value> result = converted(function.call(arguments), result_type);
  if (!result) path.refuse_here("a lambda that does not return " + std::string(result_type));
  return *result;
}

Value any_size(const std::string& name, Path& path) {
  return arbitrary(the::count, name + ".size", path);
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
    return text_value(input().size(), around(input(), argument()), 0, the::whole);
  };
  const auto any_oracle = [](const std::string& name, Path& path) {
    const Term size = any_size(name, path).term();
    return oracle_value(size, Formula(path.fresh_function(name + ".holds", Sort::truth)));
  };
  return {
      opaque(the::machine),
      opaque(the::error, {the::natural, the::fraction}),
      opaque(the::errors),
      scalar(the::integer, anything, {the::natural}),
      scalar(the::index, anything, {the::natural}),
      scalar(the::count, [](Term i) { return 0 <= i; }),
      scalar(the::found, [](Term i) { return -1 <= i; }, {the::none}),
      scalar(the::character, anything),
      {"a string's letters",
       [](const std::string& name, Path& path) {
         return Value{"a string's letters", path.fresh_function(name)};
       }},
      {the::text, any_text, false, {the::whole}},
      {the::whole, the_input},
      {the::oracle, any_oracle},
      {the::comparator, nullptr, false, {the::lambda}},
      {the::subroutine},
      {the::exact_subroutine},
      list_type(the::indices),
      list_type(the::characters),
  };
}

// Numbers and lists.

Operation on_indices(std::string_view name, Term (*f)(Term, Term)) {
  return {name, {the::index, the::index}, [=](Operands a, Path&) {
            return index_value(f(a[0].term(), a[1].term()));
          }};
}

/// An operation whose result is any value of its type.
Operation giving_any(std::string_view name, std::vector<std::string_view> operands,
                     std::string_view type) {
  return {name, std::move(operands),
          [=](Operands, Path& path) { return arbitrary(type, std::string(name.substr(1)), path); }};
}

Value quotient(Operands a, Path& path) {
  path.require(0 <= a[0].term(), "the dividend is not negative");
  return index_value(a[0].term() / divisor(a[1], path));
}

Value quotient_rounded_up(Operands a, Path& path) {
  const Term d = divisor(a[1], path);
  const Term q = path.fresh("quotient");
  path.assume(within(q * d - a[0].term(), 0, d));
  return index_value(q);
}

Value clamped(Operands a, Path& path) {
  path.require(a[1].term() <= a[2].term(), "the range is not empty");
  return index_value(spec::min(spec::max(a[0].term(), a[1].term()), a[2].term()));
}

std::vector<Operation> number_operations() {
  return {
      {"-", {the::natural}, [](Operands a, Path&) { return Value{the::integer, 0 - a[0].term()}; }},
      giving_any("*", {the::error, the::error}, the::error),
      giving_any("/", {the::error, the::error}, the::error),
      on_indices("+", operator+),
      on_indices("-", operator-),
      on_indices("*", operator*),
      on_indices("std::min", spec::min<Term, Term>),
      on_indices("std::max", spec::max<Term, Term>),
      on_indices("std::max<Index>", spec::max<Term, Term>),
      {"std::clamp<Index>", {the::index, the::index, the::index}, clamped},
      {"/", {the::index, the::index}, quotient},
      {"ceil_div", {the::index, the::index}, quotient_rounded_up},
      {"%",
       {the::index, the::index},
       [](Operands a, Path& path) { return index_value(mod(a[0].term(), divisor(a[1], path))); }},

      {"std::nullopt", {}, [](Operands, Path&) { return Value{the::none, Term(-1)}; }},
      {the::found,
       {the::index},
       [](Operands a, Path& path) {
         path.require(0 <= a[0].term(), "what was found is not negative");
         return Value{the::found, a[0].held};
       }},
      {".has_value", {the::found}, [](Operands a, Path&) { return truth(0 <= a[0].term()); }},
      {".value_or",
       {the::found, the::index},
       [](Operands a, Path&) {
         return index_value(choose(0 <= a[0].term(), a[0].term(), a[1].term()));
       }},
      {"*",
       {the::found},
       [](Operands a, Path& path) {
         path.require(0 <= a[0].term(), "something was found");
         return index_value(a[0].term());
       }},
      // It throws if the entry is missing, and then there is no answer.
      giving_any(".at", {the::errors, the::index}, the::error),
  };
}

std::vector<Operation> list_operations(const char* list, const char* entry) {
  return {
      {list, {}, [=](Operands, Path&) { return list_value(list, 0, filled(0)); }},
      {".size", {list}, [](Operands a, Path&) { return index_value(size_of(a[0])); }},
      {"[]",
       {list, the::index},
       [=](Operands a, Path& path) {
         return Value{entry, select(a[0]["entries"].term(), subscript(a[1], size_of(a[0]), path))};
       }},
      {".push_back",
       {list, entry},
       [=](Operands a, Path&) {
         a[0] = list_value(list, size_of(a[0]) + 1,
                           store(a[0]["entries"].term(), size_of(a[0]), a[1].term()));
         return Value{the::nothing};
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

/// base_case.hpp
Value least_suffix(Operands a, Path& path) {
  const Term start = spec::least_suffix(string_of(a[0]));
  path.require(0 < a[1].term(), "the length is positive");
  return substring(a[0], start, spec::min(a[1].term(), size_of(a[0]) - start), path);
}

/// base_case.hpp, whose two_pointer is the claim `two-pointer-code`.
Value classical_lmsr(Operands /*a*/, Path& path) {
  const Term k = path.fresh("classical_lmsr");
  path.assume(spec::is_lmsr(input(), k));
  return index_value(k);
}

std::vector<Operation> text_operations(const char* text) {
  return {
      {".size", {text}, [](Operands a, Path&) { return index_value(size_of(a[0])); }},
      {"[]",
       {text, the::index},
       [](Operands a, Path& path) {
         return Value{the::character, letter(a[0], a[1].term(), path)};
       }},
      {".substring",
       {text, the::index, the::index},
       [](Operands a, Path& path) { return substring(a[0], a[1].term(), a[2].term(), path); }},
      {".memorized", {text}, [](Operands a, Path&) { return a[0]; }},
      {".start_in",
       {text, the::whole},
       [](Operands a, Path& path) {
         return index_value(mod(a[0]["start"].term(), divisor(a[1]["size"], path)));
       }},
      {"precedes",
       {text, the::text},
       [](Operands a, Path&) {
         return truth(spec::less_with_ends_last(string_of(a[0]), string_of(a[1])));
       }},
      {"least_suffix", {text, the::index}, least_suffix},
  };
}

// Oracles and searches.

Value oracle(Operands a, Path& path) {
  path.require(0 <= a[0].term(), "the oracle's size is not negative");
  const Expr holds = path.for_any(
      a[0].term(),
      [&](Term i) { return called(a[1], {index_value(i)}, the::boolean, path).truth(); },
      argument());
  Value made = oracle_value(a[0].term(), Formula(holds));
  made.borrows_from = a[1].borrows_from;
  return made;
}

/// It gives what its body does.
Operation subroutine(const char* type, const char* result_type) {
  return {type, {the::machine, the::lambda}, [=](Operands a, Path& path) {
            Value made = a[1];
            made.type = type;
            made.call = [body = a[1], result_type, &path](std::span<const Value> arguments) {
              if (arguments.empty() || arguments[0].type != the::index)
                path.refuse_here("a subroutine without an Index");
              return called(body, {arguments.begin(), arguments.end()}, result_type, path);
            };
            return made;
          }};
}

Formula has_solution(const Value& oracle) {
  return spec::any(0, size_of(oracle), solutions_of(oracle));
}

Value ask(Operands a, Path& path) {
  return truth(solutions_of(a[1])(subscript(a[2], size_of(a[1]), path)));
}

Value search(Operands a, Path& path) {
  Value result = arbitrary(the::found, "search", path);
  const Term i = result.term();
  path.assume(implies(i < 0, !has_solution(a[1])) &&
              implies(0 <= i, i < size_of(a[1]) && solutions_of(a[1])(i)));
  return result;
}

/// The simulator may give the right outcome in place of running the routine. So they must agree.
Value outcome(const Value& routine, std::string_view type,
              const std::function<Formula(const Value&)>& is_right, Path& path) {
  Value result = called(routine, {}, type, path);
  path.require(is_right(result), "the routine gives what the simulator does");
  return result;
}

/// minimum.hpp: for a strict weak order, an element that none is below.
Value minimum(Operands a, Path& path) {
  const Term count = a[1].term();
  const Term threshold = variable("the threshold");
  const Expr holds = path.for_any(
      count,
      [&](Term j) {
        const Value smaller = called(a[2], {index_value(j), {the::error}}, the::oracle, path);
        path.require(size_of(smaller) == count, "the comparator covers every element");
        return smaller["holds"].truth();
      },
      threshold);
  const auto is_below = [&](Term i, Term j) {
    return Formula(substitute(holds, {{argument()->name, i}, {threshold->name, j}}));
  };
  const std::array three{path.fresh("x"), path.fresh("y"), path.fresh("z")};
  const auto [x, y, z] = three;
  path.require(0 < count, "there is an element");
  path.only_if(within(x, 0, count) && within(y, 0, count) && within(z, 0, count),
               [&, x = x, y = y, z = z] {
                 path.require(!(is_below(x, y) && is_below(y, x)) &&
                                  implies(is_below(x, z), is_below(x, y) || is_below(y, z)),
                              "the comparator is a strict weak order");
               });
  const Term least = path.fresh("minimum");
  const Term rival = path.focus("minimum");
  path.assume(within(least, 0, count) && implies(within(rival, 0, count), !is_below(rival, least)));
  return index_value(least);
}

std::vector<Operation> search_operations() {
  return {
      {the::oracle, {the::index, the::lambda}, oracle},
      {".size", {the::oracle}, [](Operands a, Path&) { return index_value(size_of(a[0])); }},
      subroutine(the::subroutine, the::index),
      subroutine(the::exact_subroutine, "auto"),
      giving_any(".coin", {the::machine}, the::boolean),
      {".ask", {the::machine, the::oracle, the::index}, ask},
      {".ask", {the::machine, the::oracle, the::index, "votes"}, ask},
      {".votes",
       {the::machine, the::oracle, the::error},
       [](Operands, Path&) { return Value{"votes"}; }},
      {".search", {the::machine, the::oracle, the::error}, search},
      {".exists",
       {the::machine, the::oracle, the::error},
       [](Operands a, Path&) { return truth(has_solution(a[1])); }},
      {"minimum", {the::machine, the::index, the::comparator, the::error}, minimum},
      {"classical_lmsr", {the::machine, the::whole}, classical_lmsr},
      {".any",
       {the::machine, the::oracle, the::lambda},
       [](Operands a, Path& path) {
         return outcome(
             a[2], the::boolean,
             [&](const Value& result) { return spec::iff(result.truth(), has_solution(a[1])); },
             path);
       }},
      {".first",
       {the::machine, the::oracle, the::lambda},
       [](Operands a, Path& path) {
         return outcome(
             a[2], the::found,
             [&](const Value& result) {
               return spec::finds_first(result.term(), size_of(a[1]), solutions_of(a[1]));
             },
             path);
       }},
      {".common_prefix",
       {the::machine, the::text, the::text, the::lambda},
       [](Operands a, Path& path) {
         return outcome(
             a[3], the::index,
             [&](const Value& result) {
               return result.term() == spec::common_prefix(string_of(a[1]), string_of(a[2]));
             },
             path);
       }},
  };
}

// Control flow and planning.

/// planning.hpp: every play runs, but only the result at the proof's focus is taken to be right.
Value play_all(Operands a, Path& path) {
  const Term count = a[1].term();
  const Term right = path.focus("play_all");
  const Term i = path.fresh("play");
  const Term results = path.fresh("results", Sort::table);
  path.require(0 < count, "there is a play");
  path.only_if(within(i, 0, count), [&] { called(a[2], {index_value(i)}, the::index, path); });
  path.only_if(within(right, 0, count), [&] {
    path.assume(select(results, right) ==
                called(a[2], {index_value(right)}, the::index, path).term());
  });
  return list_value(the::indices, count, results);
}

Operation stage(std::string_view name_type) {
  return {".stage", {the::machine, name_type, the::lambda}, [](Operands a, Path& path) {
            return called(a[2], {}, "auto", path);
          }};
}

/// The tuning may give any parameters, or none.
Operation parameters_of(std::string_view algorithm, std::string_view type) {
  return {
      algorithm, {the::tuning, the::machine, the::index, the::error}, [=](Operands, Path& path) {
        Value value = field("value", arbitrary(type, "parameters", path));
        return Value{the::perhaps, path.fresh("has_parameters", Sort::truth), {value}};
      }};
}

std::vector<Operation> control_operations() {
  const auto giving = [](const char* type) { return [=](Operands, Path&) { return Value{type}; }; };
  return {
      {".shortcut", {the::machine, the::boolean}, [](Operands a, Path&) { return a[1]; }},
      {".nothing", {the::machine}, [](Operands, Path&) { return Value{the::found, Term(-1)}; }},
      {".rounds",
       {the::machine, the::index},
       [](Operands a, Path&) { return Value{the::rounds, a[1].held}; }},
      // Running out of attempts is one of the errors that are paid for.
      {".attempts", {the::machine, the::index, the::error}, giving(the::endless)},
      {".rounds_billed_as", {the::machine, the::index}, giving(the::endless)},
      // Whether a range-based loop has this round.
      {":",
       {the::index, the::rounds},
       [](Operands a, Path&) { return truth(a[0].term() < a[1].term()); }},
      {":", {the::index, the::endless}, [](Operands, Path&) { return truth(true); }},
      stage(the::string),
      {"least_substring_stage", {the::index}, giving(the::string)},
      {"cheaper_of",
       {the::machine, the::oracle, the::lambda, the::lambda},
       [](Operands a, Path& path) {
         return called(a[path.decide(Formula(path.fresh("reads", Sort::truth))) ? 2 : 3], {},
                       "auto", path);
       }},
      {"for_its_alphabet",
       {the::machine, the::text, the::lambda},
       [](Operands a, Path& path) {
         return called(a[2], {arbitrary(the::index, "letters", path)}, the::index, path);
       }},
      {"play_all", {the::machine, the::index, the::lambda}, play_all},

      {".profile", {the::machine}, giving(the::profile)},
      giving_any(".nested_error", {the::profile}, the::error),
      giving_any(".reads_thresholds", {the::profile}, the::boolean),
      giving_any(".longest_read_substring", {the::profile}, the::index),
      {".tuning", {the::machine}, giving(the::tuning)},
      giving_any(".sampling", {the::tuning, the::index, the::error}, "SamplingParameters"),
      giving_any(".improved", {the::tuning, the::index, the::index, the::error},
                 "ImprovedParameters"),
      giving_any(".improved_base_case", {the::tuning, the::profile}, the::index),
      parameters_of(".basic", "BasicParameters"),
      parameters_of(".doubling", "DoublingParameters"),
      parameters_of(".tournament", "TournamentParameters"),
      {".has_value", {the::perhaps}, [](Operands a, Path&) { return truth(a[0].truth()); }},
      {".value",
       {the::perhaps},
       [](Operands a, Path& path) {
         path.require(a[0].truth(), "there are parameters");
         return a[0]["value"];
       }},
  };
}

}  // namespace

spec::Sequence<Term> string_of(const Value& text) {
  return {size_of(text),
          [letters = text["letters"].term()](Term i) { return Term(applied(letters, i)); }};
}

Library machine_library() {
  Library part{{R"("quantum/machine/machine.hpp")", R"("quantum/machine/subroutine.hpp")",
                R"("quantum/machine/text.hpp")", R"("quantum/algorithms/base_case.hpp")",
                R"("quantum/algorithms/minimum.hpp")", R"("quantum/algorithms/planning.hpp")",
                R"("quantum/algorithms/stages.hpp")", R"("quantum/algorithms/tuning.hpp")"},
               machine_types(),
               {}};
  for (const std::vector<Operation>& group :
       {number_operations(), list_operations(the::indices, the::index),
        list_operations(the::characters, the::character), text_operations(the::text),
        text_operations(the::whole), search_operations(), control_operations()}) {
    part.operations.insert(part.operations.end(), group.begin(), group.end());
  }
  for (const char* type : {the::index, the::integer, the::character}) add_comparisons(part, type);
  return part;
}

}  // namespace lmsr::verify::code
