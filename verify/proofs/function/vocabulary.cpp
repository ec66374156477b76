#include "verify/proofs/function/vocabulary.hpp"

#include <deque>

#include "verify/proofs/function/lemmas.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::function {
namespace {

struct Dictionary {
  std::array<Term, 3> holes{variable("0"), variable("1"), variable("2")};
  /// Each symbol's expression, with holes for its arguments.
  std::vector<Expr> patterns;
  std::deque<Atom> atoms;
  /// By a node's id: nothing if it has not been looked at, and null if it is no atom.
  std::vector<std::optional<const Atom*>> recognised;

  Dictionary() {
    const auto s = code::input();
    const auto [a, b, c] = holes;
    patterns = {spec::around(s, a),
                mod(a, s.size()),
                is_best(a),
                proofs::smaller(s, a, b, s.size()),
                proofs::agree(s, a, b, c),
                proofs::strings::is_necklace(s, a, b),
                proofs::strings::is_run(s, a, b, c)};
  }

  bool matches(Expr pattern, Expr e, std::array<std::optional<Term>, 3>& found) const {
    for (std::size_t i = 0; i < holes.size(); ++i) {
      if (same(pattern, holes[i])) return same(found[i] ? *found[i] : found[i].emplace(e), e);
    }
    if (pattern->op != e->op || pattern->value != e->value || pattern->name != e->name ||
        pattern->arguments.size() != e->arguments.size())
      return false;
    if (pattern->binds() && !same(pattern->arguments[0], e->arguments[0])) return false;
    return std::ranges::equal(pattern->operands(), e->operands(),
                              [&](Expr part, Expr other) { return matches(part, other, found); });
  }

  const Atom* recognise(Expr e) {
    for (std::size_t k = 0; k < patterns.size(); ++k) {
      const bool is_negated = patterns[k]->op == Op::negation;
      std::array<std::optional<Term>, 3> found;
      if (!matches(is_negated ? patterns[k]->arguments[0] : patterns[k], e, found)) continue;
      Atom& atom = atoms.emplace_back(
          Atom{static_cast<Notion>(k), {}, is_negated ? Expr(!Formula(e)) : e, is_negated});
      for (std::size_t i = 0; i < arities[k]; ++i) atom.arguments.push_back(found[i].value());
      return &atom;
    }
    return nullptr;
  }
};

Dictionary& dictionary() { return Session::current().cache<Dictionary>(); }

Expr expression_with(Notion symbol, std::span<const Term> arguments) {
  Meanings meanings;
  for (const Term argument : arguments)
    meanings.emplace(std::to_string(meanings.size()), simplified(argument));
  return substitute(dictionary().patterns[static_cast<std::size_t>(symbol)], meanings);
}

Int plus(Int a, Int b, Int times = 1) {
  return static_cast<Int>(static_cast<std::uint64_t>(a) +
                          static_cast<std::uint64_t>(b) * static_cast<std::uint64_t>(times));
}

void add_to(Sum& sum, Expr e, Int factor) {
  const std::vector<Expr>& a = e->arguments;
  if (e->op == Op::number) {
    sum.constant = plus(sum.constant, e->value, factor);
  } else if (e->op == Op::add || e->op == Op::subtract) {
    add_to(sum, a[0], factor);
    add_to(sum, a[1], e->op == Op::add ? factor : -factor);
  } else if (e->op == Op::multiply && (a[0]->op == Op::number || a[1]->op == Op::number)) {
    const std::size_t number = a[0]->op == Op::number ? 0 : 1;
    add_to(sum, a[1 - number], plus(0, factor, a[number]->value));
  } else {
    Int& multiple = sum.parts.try_emplace(e->id, Term(e), 0).first->second.second;
    multiple = plus(multiple, factor);
    if (multiple == 0) sum.parts.erase(e->id);
  }
}

Term term_of(const Sum& sum) {
  std::optional<Term> total;
  for (const auto& [id, part] : sum.parts) {
    const Term multiple = part.second == 1 ? part.first : part.second * part.first;
    total = total ? *total + multiple : multiple;
  }
  return total && sum.constant == 0 ? *total : total.value_or(0) + sum.constant;
}

/// A quotient without a remainder, or else the same division.
Expr divided(Expr e) {
  Sum sum = sum_of(Term(e->arguments[0]));
  const Int divisor = e->arguments[1]->value;
  bool is_exact = sum.constant % divisor == 0;
  sum.constant /= divisor;
  for (auto& [id, part] : sum.parts)
    is_exact = is_exact && std::exchange(part.second, part.second / divisor) % divisor == 0;
  return is_exact ? term_of(sum) : e;
}

}  // namespace

Expr expression_of(Notion symbol, std::initializer_list<Term> arguments) {
  return expression_with(symbol, arguments);
}

const Atom* atom_at(Expr e) {
  if (e->arguments.empty() || e->op == Op::negation || e->op == Op::add) return nullptr;
  Dictionary& known = dictionary();
  if (e->id >= known.recognised.size()) known.recognised.resize(2 * std::size_t{e->id});
  if (!known.recognised[e->id]) known.recognised[e->id] = known.recognise(e);
  return *known.recognised[e->id];
}

void for_each_node(Expr e, const std::function<void(Expr)>& visit) {
  if (const Atom* const atom = atom_at(e)) {
    for (const Term argument : atom->arguments) for_each_node(argument, visit);
  } else {
    for (const Expr operand : e->operands()) for_each_node(operand, visit);
  }
  visit(e);
}

std::set<std::string> names_in(Expr e) {
  std::set<std::string> names;
  for_each_node(e, [&](Expr node) {
    if (node->op == Op::symbol && node->arguments.empty()) names.insert(node->name);
  });
  return names;
}

std::vector<Term> positions_in(Expr e) {
  std::vector<Term> positions;
  for_each_node(e, [&](Expr node) {
    if (const Atom* atom = atom_at(node); atom != nullptr && atom->symbol == Notion::letter)
      positions.push_back(atom->arguments[0]);
  });
  return positions;
}

Sum sum_of(Term term) {
  Sum sum;
  add_to(sum, term, 1);
  return sum;
}

// A comparison becomes "sum < 0" or "sum = 0". Of a sum and its opposite, the one is taken whose
// first multiple is positive.
Expr simplified(Expr e) {
  if (const Atom* const atom = atom_at(e)) {
    const Expr whole = expression_with(atom->symbol, atom->arguments);
    return atom->is_negated ? Expr(!Formula(whole)) : whole;
  }
  const Expr made = with_operands(e, [](Expr operand) { return simplified(operand); });
  const std::vector<Expr>& a = made->arguments;
  switch (e->op) {
    case Op::negation: return !Formula(a[0]);
    case Op::conjunction: return Formula(a[0]) && Formula(a[1]);
    case Op::choose: return choose(Formula(a[0]), Term(a[1]), Term(a[2]));
    case Op::divide: return divided(made);
    case Op::add:
    case Op::subtract:
    case Op::multiply: return term_of(sum_of(Term(made)));
    case Op::less:
    case Op::equal: break;
    default: return made;
  }
  const Sum gap = sum_of(Term(a[0]) - Term(a[1]));
  const bool is_turned = !gap.parts.empty() && gap.parts.begin()->second.second < 0;
  if (e->op == Op::equal)
    return (is_turned ? term_of(sum_of(0 - term_of(gap))) : term_of(gap)) == 0;
  return is_turned ? !(term_of(sum_of(-1 - term_of(gap))) < 0) : term_of(gap) < 0;
}

Int evaluate(Expr e, World& world) {
  const std::vector<Expr>& a = e->arguments;
  if (const Atom* const atom = atom_at(e)) {
    std::array<Int, 3> arguments{};
    for (std::size_t i = 0; i < atom->arguments.size(); ++i)
      arguments[i] = evaluate(atom->arguments[i], world);
    const Int meaning = world.meaning_of(atom->symbol, arguments);
    return atom->is_negated ? 1 - meaning : meaning;
  }
  const auto at = [&](std::size_t i) { return evaluate(a[i], world); };
  switch (e->op) {
    case Op::number: return e->value;
    case Op::symbol: return world.value_of(e);
    case Op::negation: return 1 - at(0);
    case Op::conjunction: return at(0) == 0 ? 0 : at(1);
    case Op::choose: return at(at(0) != 0 ? 1 : 2);
    case Op::select: return evaluate_entry(a[0], at(1), world);
    case Op::add: return plus(at(0), at(1));
    case Op::subtract: return plus(at(0), at(1), -1);
    case Op::multiply: return plus(0, at(0), at(1));
    case Op::divide: return at(0) / at(1) - (at(0) % at(1) < 0 ? 1 : 0);
    case Op::mod: return spec::mod(at(0), at(1));
    case Op::less: return at(0) < at(1) ? 1 : 0;
    case Op::equal: return at(0) == at(1) ? 1 : 0;
    default: throw Undecided("a term cannot be evaluated");
  }
}

Int evaluate_entry(Expr table, Int index, World& world) {
  const std::vector<Expr>& a = table->arguments;
  if (table->op == Op::store)
    return evaluate(a[1], world) == index ? evaluate(a[2], world)
                                          : evaluate_entry(a[0], index, world);
  return table->op == Op::filled ? evaluate(a[0], world) : world.entry_of(table, index);
}

}  // namespace lmsr::verify::function
