// What the quantum algorithms see of src/quantum/machine/, in a run in which no search errs.
#include "verify/trusted/code/library/machine.hpp"

#include <algorithm>

#include "spec/rotation.hpp"

namespace lmsr::verify::code {
namespace {

using spec::implies;
using spec::within;

namespace machine_type {
using namespace types;  // NOLINT(*-using-namespace)
constexpr const char* rounds = "some rounds";
constexpr const char* unequal_rounds = "UnequalRounds";
/// A run that uses them up is not followed.
constexpr const char* ample = "rounds that do not run out";
constexpr const char* profile = "the profile";
constexpr const char* tuning = "the tuning";
constexpr const char* perhaps = "parameters, or none";
}  // namespace machine_type
namespace the = machine_type;

// Oracles and searches.

Condition solutions_of(const Value& oracle) {
  return [holds = oracle["holds"].truth()](Term i) { return Formula(applied(holds, i)); };
}

Value called(const Value& function, const std::vector<Value>& arguments,
             std::string_view result_type, Path& path) {
  const std::optional<Value> result = converted(function.call(arguments), result_type);
  if (!result) path.refuse_here("a lambda that does not return " + std::string(result_type));
  return *result;
}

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

/// The constructor of a subroutine. A call of the subroutine gives the result of its body.
Operation subroutine(const char* type, const char* result_type) {
  return {type, {the::machine, the::lambda}, [=](Operands a, Path& path) {
            Value made = a[1];
            made.type = type;
            made.call = [body = a[1], result_type, &path](std::span<const Value> arguments) {
              if (arguments.empty() || arguments[0].type != the::index)
                path.refuse_here("a subroutine without an Index");
              path.require(0 <= arguments[0].term(), "the subroutine's index is not negative");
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
  const Term x = path.fresh("x");
  const Term y = path.fresh("y");
  const Term z = path.fresh("z");
  path.require(0 < count, "there is an element");
  path.only_if(within(x, 0, count) && within(y, 0, count) && within(z, 0, count), [&] {
    path.require(!(is_below(x, y) && is_below(y, x)) &&
                     implies(is_below(x, z), is_below(x, y) || is_below(y, z)),
                 "the comparator is a strict weak order");
  });
  const Term least = path.fresh("minimum");
  const Term rival = path.focus("minimum");
  path.assume(within(least, 0, count) && implies(within(rival, 0, count), !is_below(rival, least)));
  return index_value(least);
}

/// base_case.hpp, whose two_pointer is the claim `two-pointer-code`.
Value classical_lmsr(Operands /*a*/, Path& path) {
  const Term k = path.fresh("classical_lmsr");
  path.assume(spec::is_lmsr(input(), k));
  return index_value(k);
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
Value any_parameters(std::string_view type, Path& path) {
  Value value = field("value", arbitrary(type, "parameters", path));
  return Value{the::perhaps, path.fresh("has_parameters", Sort::truth), {value}};
}

Operation parameters_of(std::string_view algorithm, Value (*any)(Path&)) {
  return {
      algorithm, {the::tuning, the::machine, the::index, the::error}, [=](Operands a, Path& path) {
        path.require(0 <= a[2].term(), "the length is not negative");
        return any(path);
      }};
}

Value tournament_parameters(Path& path) {
  Value parameters = any_parameters("TournamentParameters", path);
  path.assume(implies(parameters.truth(), 0 < size_of(parameters["value"]["duel_errors"])));
  return parameters;
}

Value improved_parameters(Operands a, Path& path) {
  path.require(0 < a[1].term() && 1 < a[2].term(), "there is a string, over two letters or more");
  return arbitrary("ImprovedParameters", "improved", path);
}

/// The longest string that the tuning has Algorithm 4 sample in so many rounds.
Term sampled_within(Term rounds) { return applied("the length sampled within", rounds); }

Value sampling_parameters(Operands a, Path& path) {
  path.require(1 < a[1].term(), "the string has an offset");
  Value parameters = arbitrary("SamplingParameters", "sampling", path);
  path.assume(a[1].term() <= sampled_within(parameters["rounds"].term()));
  return parameters;
}

/// Only Algorithm 4 may count on its coins, with the rounds that the tuning gives for its string.
/// Running out of those is one of the errors that are paid for, and its claims assume it away.
Value attempts(Operands a, Path& path) {
  const Obligation here = path.described();
  if (here.function != "deterministic_sample") path.refuse_here("attempts outside Algorithm 4");
  path.require(Term(here.now.at("s.size")) <= sampled_within(a[1].term()),
               "the attempts are those of the tuning");
  return {the::ample, a[1].held};
}

std::vector<Operation> control_operations() {
  const auto giving = [](const char* type) { return [=](Operands, Path&) { return Value{type}; }; };
  const auto has_round = [](Operands a, Path&) { return truth(a[0].term() < a[1].term()); };
  return {
      {".shortcut", {the::machine, the::boolean}, [](Operands a, Path&) { return a[1]; }},
      {".nothing", {the::machine}, [](Operands, Path&) { return Value{the::found, Term(-1)}; }},
      {".rounds",
       {the::machine, the::index},
       [](Operands a, Path&) { return Value{the::rounds, a[1].held}; }},
      {the::unequal_rounds,
       {the::index},
       [](Operands a, Path&) { return Value{the::unequal_rounds, a[0].held}; }},
      {".attempts", {the::machine, the::index, the::error}, attempts},
      {".rounds_billed_as",
       {the::machine, the::index},
       [](Operands, Path&) { return Value{the::ample, Term(std::int64_t{1} << 52)}; }},
      // Whether a range-based loop has this round.
      {":", {the::index, the::rounds}, has_round},
      {":", {the::index, the::unequal_rounds}, has_round},
      {":",
       {the::index, the::ample},
       [=](Operands a, Path& path) {
         path.assume(has_round(a, path).truth());
         return truth(true);
       }},
      {".stores", {the::machine, the::index, the::index}, giving(the::nothing)},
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
         const Value letters = arbitrary(the::index, "letters", path);
         path.assume(1 < letters.term());
         return called(a[2], {letters}, the::index, path);
       }},
      {"blocks_for",
       {the::index, the::index},
       [](Operands a, Path& path) {
         path.require(0 < a[0].term(), "there is a start");
         const Term count = path.fresh("blocks_for");
         path.assume(0 < count);
         return index_value(count);
       }},
      {"play_all", {the::machine, the::index, the::lambda}, play_all},

      {".profile", {the::machine}, giving(the::profile)},
      giving_any(".nested_error", {the::profile}, the::error),
      giving_any(".reads_thresholds", {the::profile}, the::boolean),
      giving_any(".longest_read_substring", {the::profile}, the::index),
      {".tuning", {the::machine}, giving(the::tuning)},
      {".sampling", {the::tuning, the::index, the::error}, sampling_parameters},
      {".improved", {the::tuning, the::index, the::index, the::error}, improved_parameters},
      giving_any(".improved_base_case", {the::tuning, the::profile}, the::index),
      parameters_of(".basic", [](Path& path) { return any_parameters("BasicParameters", path); }),
      parameters_of(".doubling",
                    [](Path& path) { return any_parameters("DoublingParameters", path); }),
      parameters_of(".tournament", tournament_parameters),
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

Library machine_library() {
  Library part{{R"("quantum/machine/machine.hpp")", R"("quantum/machine/subroutine.hpp")",
                R"("quantum/algorithms/paper/minimum.hpp")", R"("quantum/algorithms/planning.hpp")",
                R"("quantum/algorithms/stages.hpp")", R"("quantum/algorithms/tuning.hpp")"},
               {{the::unequal_rounds}},
               search_operations()};
  std::ranges::copy(control_operations(), std::back_inserter(part.operations));
  return part;
}

}  // namespace lmsr::verify::code
