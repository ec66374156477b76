#include "verify/lean/facts.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <unordered_map>

#include "spec/logic.hpp"
#include "verify/proofs/search.hpp"
#include "verify/trusted/logic/solver.hpp"

namespace lmsr::verify::lean {
namespace {

using Ids = std::unordered_set<std::uint32_t>;

bool keeps_its_form(Expr e) { return e->op == Op::number || e->op == Op::negation; }

/// Names each part of a conjunction, so that Z3 can say which of their definitions it needs.
class Parts {
 public:
  explicit Parts(Formula conjunction) {
    for (const Formula literal : proofs::conjuncts_of(conjunction))
      formulas_.emplace_back(name_of(literal));
  }

  [[nodiscard]] Ids needed() const {
    std::vector<Formula> kept = formulas_;
    try {
      kept = conflict_in(formulas_).value();
    } catch (const Undecided&) {  // NOLINT(*-empty-catch): names can hide a product's form.
    }
    Ids ids;
    for (const Formula each : kept) {
      if (defined_.contains(each->id)) ids.insert(defined_.at(each->id));
    }
    return ids;
  }

 private:
  Expr name_of(Expr e) {
    const auto form = [&] {
      return with_operands(e, [&](Expr operand) { return name_of(operand); });
    };
    if (keeps_its_form(e) || e->operands().empty()) return form();
    const Term name = variable(fmt::format("part {}", e->id), e->sort);
    if (!named_.insert(e->id).second) return name;
    const Expr value = form();
    formulas_.push_back(e->sort == Sort::truth ? spec::iff(Formula(Expr(name)), Formula(value))
                                               : name == Term(value));
    defined_.emplace(formulas_.back()->id, e->id);
    return name;
  }

  std::vector<Formula> formulas_;
  Ids named_;
  /// The part that each formula defines.
  std::unordered_map<std::uint32_t, std::uint32_t> defined_;
};

/// Lean's notation for an operation, or nothing if it is a function like any other to Z3.
std::optional<std::string_view> notation_of(Expr e) {
  switch (e->op) {
    case Op::add: return "({} + {})";
    case Op::subtract: return "({} - {})";
    case Op::multiply: return "({} * {})";
    case Op::divide: return "({} / {})";
    case Op::less: return "({} < {})";
    case Op::equal: return "({} = {})";
    case Op::negation: return "(¬{})";
    case Op::conjunction: return "({} ∧ {})";
    case Op::choose: return "(choose {} {} {})";
    case Op::filled: return "(filled {})";
    case Op::select: return "(select {} {})";
    case Op::store: return "(store {} {} {})";
    case Op::mod:
      if (e->arguments[1]->op == Op::number && e->arguments[1]->value > 0) return "({} % {})";
      return std::nullopt;
    default: return std::nullopt;
  }
}

class Printer {
 public:
  explicit Printer(Ids needed) : needed_(std::move(needed)) {}

  Fact fact_against(Formula conjunction) {
    const std::string body = literals(conjunction);
    return {fmt::format("{}: ¬{}", binders_, body), meanings_};
  }

 private:
  std::string literals(Expr e) {
    if (e->op != Op::conjunction) return text(e);
    const std::string first = literals(e->arguments[0]);
    return fmt::format("({} ∧ {})", first, text(e->arguments[1]));
  }

  std::string text(Expr e) {
    if (e->op == Op::number && e->sort == Sort::truth) return e->value != 0 ? "True" : "False";
    if (e->op == Op::number) return fmt::format("({} : {})", e->value, type_of(e->sort));
    if (!keeps_its_form(e) && !needed_.contains(e->id))
      return variable_for(fmt::format("term {}", e->id), {e, false});
    std::vector<std::string> operands;
    for (const Expr operand : e->operands()) operands.push_back(text(operand));
    if (const auto notation = notation_of(e)) {
      operands.resize(3);
      return fmt::format(fmt::runtime(*notation), operands[0], operands[1], operands[2]);
    }
    const std::string key = e->binds() ? fmt::format("definition {}", e->arguments[0]->id)
                                       : fmt::format("{} : {}", e->name, type_of_function(e));
    return fmt::format("({} {})", variable_for(key, {e, true}), fmt::join(operands, " "));
  }

  std::string variable_for(const std::string& key, Fact::Meaning meaning) {
    const auto [entry, is_new] = names_.try_emplace(
        key, fmt::format("{}{}", meaning.is_function ? 'f' : 'x', names_.size()));
    if (is_new) {
      meanings_.push_back(meaning);
      binders_ += fmt::format(
          "({} : {}) ", entry->second,
          meaning.is_function ? type_of_function(meaning.term) : type_of(meaning.term->sort));
    }
    return entry->second;
  }

  Ids needed_;
  std::map<std::string, std::string> names_;
  std::string binders_;
  std::vector<Fact::Meaning> meanings_;
};

}  // namespace

Fact fact_against(Formula conjunction) {
  return Printer(Parts(conjunction).needed()).fact_against(conjunction);
}

std::string type_of(Sort sort) {
  if (sort == Sort::truth) return "Prop";
  if (sort == Sort::integer) return "Int";
  if (sort == Sort::table) return "Table";
  throw Undecided("only integers are exported");
}

std::string type_of_function(Expr application) {
  std::string type;
  for (const Expr operand : application->operands()) type += type_of(operand->sort) + " → ";
  return type + type_of(application->sort);
}

}  // namespace lmsr::verify::lean
