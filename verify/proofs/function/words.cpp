#include "verify/proofs/function/words.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace lmsr::verify::function {
namespace {

std::string name_in_words(const std::string& name) {
  if (name == "n") return "length";
  if (name == answer()->name) return "answer";
  if (name == any_index()->name) return "L";
  if (name.starts_with("round ")) return "(the outer loop's measure as its round began)";
  const std::string own = name.substr(0, name.find('#'));
  if (name.ends_with(".size")) return fmt::format("len({})", own);
  return name.ends_with(".at") ? fmt::format("start({})", own) : own;
}

class Writer {
 public:
  explicit Writer(Order order)
      : sign_(order == Order::least ? 1 : -1),
        best_(order == Order::least ? "least" : "greatest") {}

  [[nodiscard]] std::string of_term(Term term) const { return of_sum(sum_of(term), 0); }

  [[nodiscard]] std::string of_formula(Expr e, bool is_true) const {
    if (e->op == Op::negation) return of_formula(e->arguments[0], !is_true);
    if (const Atom* const atom = atom_at(e))
      return (atom->is_negated == is_true ? "not " : "") + of_atom(*atom);
    if (e->op == Op::number) return (e->value != 0) == is_true ? "true" : "false";
    if (e->op == Op::conjunction)
      return of_formula(e->arguments[0], is_true) + (is_true ? " and " : " or ") +
             of_formula(e->arguments[1], is_true);
    const Term gap = Term(e->arguments[0]) - Term(e->arguments[1]);
    if (e->op == Op::equal) return sides(gap, is_true ? "==" : "!=");
    const Term below = is_true ? gap : -1 - gap;
    return sum_of(below).constant < 0 ? sides(below + 1, "<=") : sides(below, "<");
  }

 private:
  [[nodiscard]] std::string sides(Term gap, std::string_view relation) const {
    return fmt::format("{} {} {}", of_sum(sum_of(gap), 1), relation, of_sum(sum_of(0 - gap), 1));
  }

  /// Writes the multiples that are at least `least`, or all of them if that is 0.
  [[nodiscard]] std::string of_sum(const Sum& sum, Int least) const {
    std::string added;
    std::string taken;
    const auto add = [&](Int factor, const std::string& part) {
      if (factor == 0 || (least > 0 && factor < least)) return;
      const std::string count = std::to_string(std::abs(factor));
      (factor > 0 ? added : taken) +=
          (factor > 0 ? " + " : " - ") +
          (count == "1" && !part.empty() ? part : count + (part.empty() ? "" : "*") + part);
    };
    for (const auto& [id, part] : sum.parts) {
      const Atom* const atom = atom_at(part.first);
      add(atom != nullptr && atom->symbol == Notion::letter ? sign_ * part.second : part.second,
          of_part(part.first));
    }
    add(sum.constant, "");
    return added.empty() ? "0" + taken : added.substr(3) + taken;
  }

  [[nodiscard]] std::string of_part(Expr e) const {
    if (const Atom* const atom = atom_at(e)) return of_atom(*atom);
    if (e->op == Op::symbol) return name_in_words(e->name);
    if (e->op == Op::choose)
      return of_term(Term(e->arguments[2]));  // Only a quotient has a choice, of its sign.
    const std::string left =
        e->op == Op::select ? of_part(e->arguments[0]) : of_term(Term(e->arguments[0]));
    if (e->op == Op::select) return fmt::format("{}[{}]", left, of_term(Term(e->arguments[1])));
    return fmt::format("({}) {} {}", left, e->op == Op::mod ? '%' : '/',
                       of_term(Term(e->arguments[1])));
  }

  [[nodiscard]] std::string of_atom(const Atom& atom) const {
    const auto at = [&](std::size_t i) { return of_term(atom.arguments[i]); };
    const auto end = [&](std::size_t i) { return of_term(atom.arguments[i] + atom.arguments[2]); };
    switch (atom.symbol) {
      case Notion::letter: return fmt::format("input[{}]", at(0));
      case Notion::remainder: return fmt::format("({}) % length", at(0));
      case Notion::best: return fmt::format("the rotation at {} is the {}", at(0), best_);
      case Notion::less: return fmt::format("the rotation at {} beats that at {}", at(0), at(1));
      case Notion::same:
        return fmt::format("input[{} : {}] == input[{} : {}]", at(0), end(0), at(1), end(1));
      case Notion::necklace:
        return fmt::format("input[{} : {}] is its own {} rotation", at(0), at(1), best_);
      case Notion::run: break;
    }
    return fmt::format(
        "input[{} : {}] starts some {} rotation, and its longest border has the length {}", at(0),
        at(1), best_, at(2));
  }

  Int sign_;
  std::string_view best_;
};

}  // namespace

std::string in_words(const Clause& clause, Order order) {
  const std::string words = Writer(order).of_formula(formula_of(clause), true);
  const std::size_t middle = words.find(" == ");
  // A loop's hidden counter has the name of its variable.
  const bool is_plain =
      words.find("letter") != std::string::npos ||
      (words.starts_with("start(") && words.ends_with(") == 0")) ||
      (middle != std::string::npos && words.substr(0, middle) == words.substr(middle + 4));
  if (is_plain) return "";
  return (names_in(clause[0]).contains(any_index()->name) ? "for each L: " : "") + words;
}

std::string measure_in_words(std::span<const Term> measure) {
  std::vector<std::string> parts;
  for (const Term part : measure) parts.push_back(Writer(Order::least).of_term(part));
  return parts.empty()
             ? "no round is repeated"
             : fmt::format("each round raises {}", fmt::join(parts, ", or keeps that and raises "));
}

}  // namespace lmsr::verify::function
