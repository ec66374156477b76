#include "verify/trusted/kernel/theorem.hpp"

#include "spec/logic.hpp"
#include "verify/trusted/logic/solver.hpp"

namespace lmsr::verify {
namespace {

using spec::implies;
using spec::within;
using Rule = Origin::Rule;

/// The range of a `first` or a `fold`.
std::pair<Term, Term> range_of(Term binder, Op op) {
  if (binder->op != op) throw Undecided("the rule does not apply to that term");
  return {Term(binder->operands()[0]), Term(binder->operands()[1])};
}

}  // namespace

Theorem::Theorem(Formula formula, Origin origin)
    : formula_(formula), origin_(std::make_shared<const Origin>(std::move(origin))) {}

Theorem Theorem::deduce(Formula goal, std::span<const Theorem> premises) {
  Solver solver;
  for (const Theorem& premise : premises) solver.add(premise.formula_);
  solver.add(!goal);
  if (solver.satisfiable_on_record()) throw Undecided("a step of the proof does not follow");
  return {goal, {Rule::deduce, {}, {premises.begin(), premises.end()}}};
}

Theorem Theorem::with(const Meanings& meanings) const {
  for (const auto& [name, meaning] : meanings) {
    for (const Expr each : variables_of(meaning)) {
      if (each->value != 0) throw Undecided("a bound variable has left its binder");
    }
  }
  return {Formula(substitute(formula_, meanings)), {Rule::with, {}, {*this}, meanings}};
}

Theorem Theorem::first_holds(Term k) {
  const auto [from, to] = range_of(k, Op::first);
  return {from <= k && (k == from || k <= to) && implies(k < to, Formula(definition_at(k, {k}))),
          {Rule::first_holds, {k}}};
}

Theorem Theorem::none_before(Term k, Term i) {
  const auto [from, to] = range_of(k, Op::first);
  return {implies(within(i, from, k), !Formula(definition_at(k, {i}))),
          {Rule::none_before, {k, i}}};
}

Theorem Theorem::unfold(Term folded) {
  const auto [from, to] = range_of(folded, Op::fold);
  const Term stepped(definition_at(folded, {ending_at(folded, to - 1), to - 1}));
  return {folded == choose(from < to, stepped, Term(folded->operands()[2])),
          {Rule::unfold, {folded}}};
}

Theorem Theorem::remainder(Term i, Term n) {
  if (i->sort != Sort::integer || n->sort != Sort::integer) throw Undecided("that is no integer");
  return {implies(0 < n, implies(within(i, 0, n), mod(i, n) == i) && mod(i + n, n) == mod(i, n)),
          {Rule::remainder, {i, n}}};
}

}  // namespace lmsr::verify
