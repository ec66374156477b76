#include "verify/proofs/proof.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "verify/logic/session.hpp"
#include "verify/proofs/remainders.hpp"

namespace lmsr::verify::proofs {
namespace {

/// The quantifiers of a formula that stand under no other, or each `first` that a term is made of.
void each_outermost_first(Expr e, const std::function<void(Term)>& visit) {
  if (e->op == Op::first) return visit(Term(e));
  if (e->op == Op::less || e->op == Op::equal) {
    const Expr k = e->arguments[0];
    if (k->op == Op::first && same(k->operands()[1], e->arguments[1])) visit(Term(k));
    return;
  }
  for (const Expr operand : e->operands()) each_outermost_first(operand, visit);
}

void each_conjunct(Formula formula, const std::function<void(Formula)>& visit) {
  if (formula->op != Op::conjunction) return visit(formula);
  for (const Expr operand : formula->arguments) each_conjunct(Formula(operand), visit);
}

}  // namespace

void Proof::consider(std::initializer_list<Term> terms) {
  hints_.terms.insert(hints_.terms.end(), terms);
}

void Proof::instantiate(Expr quantified, Term index) {
  each_outermost_first(quantified, [&](Term k) {
    use(Theorem::first_holds(k));
    use(Theorem::none_before(k, index));
  });
}

void Proof::close(Expr quantified) {
  each_outermost_first(quantified, [&](Term k) { hints_.closed.insert(k->arguments[0]->id); });
}

void Proof::have(Formula step, const Steps& hints, Place place) {
  Proof inner = *this;
  if (hints) hints(inner);
  use(inner.show(step, place));
}

void Proof::have_all(Term from, Term to, const Condition& holds,
                     const std::function<void(Proof&, Term)>& hints, Place place) {
  const Term least = first(from, to, [&](Term i) { return !holds(i); });
  Proof inner = *this;
  inner.suppose(least < to);
  inner.use(Theorem::first_holds(least));
  if (hints) hints(inner, least);
  const Theorem step = inner.show(holds(least), place);
  use(deduced(spec::implies(hypotheses_, spec::all(from, to, holds)),
              [&] { return std::vector{step, Theorem::first_holds(least)}; }));
}

Theorem Proof::show(Formula conclusion, Place place) const {
  std::vector<Theorem> parts;
  each_conjunct(conclusion, [&](Formula part) {
    try {
      parts.push_back(search(spec::implies(hypotheses_, part), hints_));
    } catch (const Undecided& failure) {
      throw Undecided(fmt::format("{} ({}:{}, part {})", failure.what(),
                                  std::filesystem::path(place.file_name()).filename().string(),
                                  place.line(), parts.size() + 1));
    }
  });
  return deduced(spec::implies(hypotheses_, conclusion), [&] { return parts; });
}

Theorem prove(const Goal& goal, Script script) {
  Proof p(goal.hypotheses);
  script(p, goal);
  return p.show(goal.conclusion);
}

Theorem cite(spec::Statement<Term> statement, Script script, std::size_t conclusion,
             std::initializer_list<std::pair<const char*, Term>> parameters) {
  std::vector<Expr> names;
  std::vector<Expr> terms;
  for (const auto& [name, term] : parameters) {
    names.push_back(variable(name));
    terms.push_back(term);
  }
  return prove(goals_of(statement).at(conclusion), script).with(names, terms);
}

}  // namespace lmsr::verify::proofs
