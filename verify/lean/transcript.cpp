#include "verify/lean/transcript.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "spec/logic.hpp"
#include "verify/lean/facts.hpp"
#include "verify/lean/refutation.hpp"
#include "verify/lean/terms.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::lean {
namespace {

/// The proofs of some formulas, by their ids.
using Proofs = std::unordered_map<std::uint32_t, Line>;

/// Writes a refutation. Each inference becomes a proof that its context implies it. So no proof
/// stands under a binder, where Lean's kernel would have to copy the formulas.
class RefutationWriter {
 public:
  RefutationWriter(Terms& terms, Proofs& facts, Formula goal, std::function<Line(Formula)> premise)
      : terms_(&terms),
        facts_(&facts),
        goal_(terms.of(goal)),
        denial_(negated(goal_)),
        premise_(std::move(premise)) {}

  Line proof_of_goal(const Inference& conflict) {
    return rule("by_contradiction", {goal_, written(conflict, std::nullopt).proof});
  }

 private:
  struct Shown {
    Line formula;
    Line proof;
  };
  using Case = std::optional<Line>;
  using Rule = Inference::Rule;

  Line rule(std::string_view name, std::vector<Line> arguments) {
    return terms_->apply(terms_->quoted(fmt::format("@{}", name)), std::move(arguments));
  }
  Line negated(Line formula) { return terms_->apply(terms_->quoted("Not"), {formula}); }

  Shown written(const Inference& step, Case in) {
    if (in && !step.in_case) {
      const auto [formula, proof] = written(step, std::nullopt);
      return {formula, rule("in_any_case", {denial_, *in, formula, proof})};
    }
    if (const auto known = written_.find(&step); known != written_.end()) return known->second;
    return written_[&step] = by_its_rule(step, in);
  }

  Shown by_its_rule(const Inference& step, Case in) {
    const Line context = in ? terms_->apply(terms_->quoted("And"), {denial_, *in}) : denial_;
    const Formula subject = step.subject;
    const Line it = terms_->of(subject);
    const auto always = [&](Line formula, Line proof) {
      return Shown{formula, rule("always", {context, formula, proof})};
    };
    const auto part = [&](std::size_t i) { return terms_->of(subject->arguments[i]); };
    const auto by = [&](std::string_view name, Line formula) {
      std::vector arguments{context};
      if (step.rule == Rule::conflict) arguments.push_back(it);
      for (std::size_t i = 0; step.rule != Rule::conflict && i < subject->arguments.size(); ++i)
        arguments.push_back(part(i));
      for (const auto& each : step.from) arguments.push_back(written(*each, in).proof);
      return Shown{formula, rule(name, arguments)};
    };
    switch (step.rule) {
      case Rule::premise: return always(it, premise_(subject));
      case Rule::fact: return always(negated(it), fact(subject));
      case Rule::constant:
        return subject->value != 0 ? always(it, rule("trivial", {}))
                                   : always(negated(it), rule("not_false", {}));
      case Rule::assumed:
        return in ? Shown{it, rule("And.right", {denial_, it})}
                  : Shown{denial_, rule("itself", {denial_})};
      case Rule::learned:
        return {negated(it), rule("learned", {denial_, it, written(*step.from[0], it).proof})};
      case Rule::conflict: return by("conflict", terms_->quoted("False"));
      case Rule::left: return by("left", part(0));
      case Rule::right: return by("right", part(1));
      case Rule::both: return by("both", it);
      case Rule::left_fails: return by("left_fails", negated(it));
      case Rule::right_fails: return by("right_fails", negated(it));
      case Rule::blame_left: return by("blame_left", negated(part(0)));
      case Rule::blame_right: return by("blame_right", negated(part(1)));
      case Rule::add_not_not: return by("add_not_not", negated(it));
      case Rule::drop_not_not: return by("drop_not_not", part(0));
      case Rule::unchanged: break;
    }
    return written(*step.from[0], in);
  }

  Line fact(Formula conjunction) {
    if (const auto known = facts_->find(conjunction->id); known != facts_->end())
      return known->second;
    const auto [statement, meanings] = fact_against(conjunction);
    std::vector<Line> arguments;
    for (const auto& [term, is_function] : meanings)
      arguments.push_back(is_function ? terms_->function_of(term) : terms_->of(term));
    return (*facts_)[conjunction->id] = terms_->apply(terms_->line("fact", statement), arguments);
  }

  Terms* terms_;
  Proofs* facts_;
  Line goal_;
  Line denial_;
  std::function<Line(Formula)> premise_;
  std::unordered_map<const Inference*, Shown> written_;
};

class TheoremWriter {
 public:
  explicit TheoremWriter(Terms& terms) : terms_(&terms) {}

  Line statement_of(const Theorem& theorem) {
    return terms_->bind("forall", parameters_of(theorem.formula()), terms_->of(theorem.formula()));
  }

  /// A Lean theorem that holds for all values of the symbols.
  Line declared(const Theorem& theorem) {
    const Formula formula = theorem.formula();
    if (const auto known = declared_.find(formula->id); known != declared_.end())
      return known->second;
    const Line proof = terms_->bind("fun", parameters_of(formula), proof_of(theorem));
    return declared_[formula->id] = terms_->declare("theorem", {statement_of(theorem), proof});
  }

 private:
  Line proof_of(const Theorem& theorem) {
    const Formula formula = theorem.formula();
    if (const auto known = proofs_.find(formula->id); known != proofs_.end()) return known->second;
    const Line proof = by_its_rule(formula, theorem.origin());
    return proofs_[formula->id] = proof;
  }

  Line by_its_rule(Formula formula, const Origin& origin) {
    if (origin.rule == Origin::Rule::with) return instance_of(origin.premises[0], origin.meanings);
    if (origin.rule != Origin::Rule::deduce) return by_definition(formula, origin);
    std::vector<Formula> premises;
    for (const Theorem& each : origin.premises) premises.push_back(each.formula());
    return deduced(formula, premises, [&](Formula premise) {
      return proof_of(*std::ranges::find_if(
          origin.premises, [&](const Theorem& each) { return same(each.formula(), premise); }));
    });
  }

  Line deduced(Formula goal, std::span<const Formula> premises,
               const std::function<Line(Formula)>& premise) {
    const Inference::Pointer conflict = refutation(goal, premises);
    return RefutationWriter(*terms_, facts_, goal, premise).proof_of_goal(*conflict);
  }

  Line instance_of(const Theorem& general, const Meanings& meanings) {
    std::vector<Line> arguments;
    for (const Expr symbol : parameters_of(general.formula())) {
      const auto meaning = meanings.find(symbol->name);
      if (meaning == meanings.end()) {
        arguments.push_back(terms_->function_of(symbol));
      } else if (symbol->arguments.empty()) {
        arguments.push_back(terms_->of(meaning->second));
      } else {
        arguments.push_back(
            terms_->bind("fun", std::vector<Expr>{argument()}, terms_->of(meaning->second)));
      }
    }
    return terms_->apply(declared(general), arguments);
  }

  /// The kernel works out constants as it builds a formula, and Lean's rule does not. So this
  /// builds the rule's instance by substitution, and deduces the formula from that if they differ.
  Line by_definition(Formula formula, const Origin& origin) {
    Meanings meanings;
    const auto exactly = [&](Expr e) -> Expr {
      const std::string name = std::to_string(meanings.size());
      meanings.emplace(name, e);
      return variable(name, e->sort);
    };
    const Term subject = origin.terms.front();
    const auto operand = [&](std::size_t i) { return Term(exactly(subject->operands()[i])); };
    const Term k(exactly(subject));
    const Term i(exactly(origin.terms.back()));
    std::vector<Line> arguments;
    if (origin.rule != Origin::Rule::remainder) {
      for (const Expr each : subject->operands().first(subject->op == Op::first ? 2 : 3))
        arguments.push_back(terms_->of(each));
      arguments.push_back(terms_->body_of(subject));
    }
    const auto by = [&](std::string_view name, Formula pattern) {
      const Formula instance(substitute(pattern, meanings));
      const Line proof = terms_->apply(terms_->quoted(name), arguments);
      return same(instance, formula)
                 ? proof
                 : deduced(formula, {&instance, 1}, [&](Formula) { return proof; });
    };
    if (origin.rule == Origin::Rule::remainder) {
      arguments = {terms_->of(subject), terms_->of(origin.terms.back())};
      return by("remainder",
                spec::implies(0 < i, spec::implies(spec::within(k, 0, i), mod(k, i) == k) &&
                                         mod(k + i, i) == mod(k, i)));
    }
    const Term from = operand(0);
    const Term to = operand(1);
    if (origin.rule == Origin::Rule::unfold) {
      const Term last(substitute(to - 1, meanings));
      const Term stepped(exactly(definition_at(subject, {ending_at(subject, last), last})));
      return by("fold_steps", k == choose(from < to, stepped, operand(2)));
    }
    const Formula holds(exactly(definition_at(subject, {origin.terms.back()})));
    if (origin.rule == Origin::Rule::first_holds)
      return by("first_holds", from <= k && (k == from || k <= to) && spec::implies(k < to, holds));
    arguments.push_back(terms_->of(origin.terms.back()));
    return by("none_before", spec::implies(spec::within(i, from, k), !holds));
  }

  Terms* terms_;
  Proofs proofs_;
  Proofs declared_;
  Proofs facts_;
};

}  // namespace

std::string transcript_of(const std::string& name, std::span<const Theorem> goals) {
  Terms terms(name);
  TheoremWriter writer(terms);
  std::vector<Line> proofs;
  for (const Theorem& goal : goals) proofs.push_back(writer.declared(goal));
  Line statement = writer.statement_of(goals.back());
  Line proof = proofs.back();
  for (std::size_t i = goals.size() - 1; i-- > 0;) {
    const Line earlier = writer.statement_of(goals[i]);
    proof = terms.apply(terms.quoted("@And.intro"), {earlier, statement, proofs[i], proof});
    statement = terms.apply(terms.quoted("And"), {earlier, statement});
  }
  terms.line("claim " + name, {statement, proof});
  return terms.text();
}

}  // namespace lmsr::verify::lean
