#include "verify/trusted/logic/term.hpp"

#include <algorithm>
#include <unordered_map>

#include "spec/logic.hpp"
#include "verify/trusted/logic/expansion.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify {

/// The only maker of nodes, so that every definition is one that `bind` closed.
class Builder {
 public:
  static Expr make(Op op, Sort sort, std::vector<Expr> arguments, std::int64_t value = 0,
                   std::string_view name = {}) {
    return Session::current().intern({op, sort, value, std::string(name), std::move(arguments)});
  }

  /// The node, with f applied to each operand.
  static Expr rebuilt(Expr node, const std::function<Expr(Expr)>& f) {
    std::vector<Expr> arguments = node->arguments;
    for (std::size_t i = node->binds() ? 1 : 0; i < arguments.size(); ++i) {
      arguments[i] = f(arguments[i]);
    }
    return make(node->op, node->sort, std::move(arguments), node->value, node->name);
  }

  static Expr hole(std::size_t number, Sort sort) {
    return make(Op::hole, sort, {}, static_cast<std::int64_t>(number));
  }

  /// Applies the function that `body` defines. Each part of the body that has none of its `count`
  /// bound variables becomes an argument. So the definition is closed, and equal arguments give
  /// equal values by congruence alone.
  static Term bind(Op op, std::vector<Expr> arguments, std::size_t count,
                   const std::function<Expr(std::span<const Term>)>& body) {
    std::size_t& open = Session::current().open_binders_;
    std::vector<Term> bound;
    std::unordered_map<std::uint32_t, bool> varies{};
    std::unordered_map<std::uint32_t, Expr> lifted;
    for (std::size_t i = 0; i < count; ++i) {
      // No variable of a statement has a value other than 0.
      bound.emplace_back(make(Op::symbol, Sort::integer, {}, static_cast<std::int64_t>(++open)));
      varies.emplace(bound[i]->id, true);
      lifted.emplace(bound[i]->id, hole(i, Sort::integer));
    }
    const Expr whole = body(bound);
    open -= count;

    const std::function<bool(Expr)> depends = [&](Expr e) {
      if (const auto known = varies.find(e->id); known != varies.end()) return known->second;
      const bool found = std::ranges::any_of(e->operands(), std::cref(depends));
      return varies[e->id] = found;
    };
    const std::function<Expr(Expr)> lift = [&](Expr e) {
      if (const auto known = lifted.find(e->id); known != lifted.end()) return known->second;
      if (!depends(e)) {
        arguments.push_back(e);
        return hole(count++, e->sort);
      }
      // Small parts are not shared, so that the definition is the same where two of them coincide.
      const Expr part = rebuilt(e, lift);
      if (e->binds() || e->op == Op::choose) lifted.emplace(e->id, part);
      return part;
    };
    const Expr definition = lift(whole);
    arguments.insert(arguments.begin(), definition);
    return Term(make(op, Sort::integer, std::move(arguments)));
  }
};

namespace {

bool expands() { return Session::current().binders() == Binders::expanded; }
bool is(Formula a, bool truth) { return a->op == Op::number && (a->value != 0) == truth; }

/// An integer numeral so small that arithmetic on two cannot overflow.
bool is_small(Term a) {
  return a->op == Op::number && a->sort == Sort::integer &&
         spec::within(a->value, -(1 << 30), 1 << 30);
}

/// `a` in the sort of the other operand. Only a numeral changes its sort.
Term like(Term other, Term a) {
  if (is_small(a)) return {a->value, other->sort};
  if (a->sort != other->sort && !is_small(other)) throw Undecided("two sorts are mixed");
  return a;
}

Term arithmetic(Op op, Term a, Term b, const auto& plain) {
  if (is_small(a) && is_small(b)) return plain(a->value, b->value);
  return Term(Builder::make(op, like(b, a)->sort, {like(b, a), like(a, b)}));
}

Formula relation(Op op, Term a, Term b, const auto& plain) {
  if (same(a, b) && expands()) return plain(0, 0);
  if (is_small(a) && is_small(b)) return plain(a->value, b->value);
  return Formula(Builder::make(op, Sort::truth, {like(b, a), like(a, b)}));
}

/// The replacements are found by the ids of the nodes that they replace.
using Replacements = std::unordered_map<std::uint32_t, Expr>;

/// Leaves each definition as it is, so it is good for holes and variables alone.
Expr replace(Expr in, Replacements& done) {
  if (const auto known = done.find(in->id); known != done.end()) return known->second;
  const Expr result = Builder::rebuilt(in, [&](Expr operand) { return replace(operand, done); });
  return done.emplace(in->id, result).first->second;
}

class Substitution {
 public:
  explicit Substitution(const Meanings& meanings) : meanings_(&meanings) {}

  Expr of(Expr e) {
    if (const auto known = done_.find(e->id); known != done_.end()) return known->second;
    return done_.emplace(e->id, worked_out(e)).first->second;
  }

 private:
  [[nodiscard]] bool has_meaning(Expr e) const {
    return e->op == Op::symbol && e->value == 0 && meanings_->contains(e->name);
  }
  [[nodiscard]] bool mentions_one(Expr e) const {
    return has_meaning(e) ||
           std::ranges::any_of(e->arguments, [&](Expr part) { return mentions_one(part); });
  }

  Expr worked_out(Expr e) {
    if (e->binds() && mentions_one(e->arguments[0])) {
      const std::size_t count = e->op == Op::first ? 1 : 2;
      std::vector<Expr> fixed;
      for (const Expr operand : e->operands().first(count + 1)) fixed.push_back(of(operand));
      return Builder::bind(e->op, fixed, count, [&](auto bound) {
        return of(definition_at(e, {bound.begin(), bound.end()}));
      });
    }
    if (!has_meaning(e)) return Builder::rebuilt(e, [&](Expr operand) { return of(operand); });
    const Expr meaning = meanings_->find(e->name)->second;
    const bool is_variable = e->arguments.empty();
    if (meaning->sort != e->sort || (!is_variable && e->arguments[0]->sort != Sort::integer))
      throw Undecided("what stands for " + e->name + " does not fit");
    return is_variable ? meaning : applied(meaning, Term(of(e->arguments[0])));
  }

  const Meanings* meanings_;
  Replacements done_;
};

}  // namespace

Expr Formula::constant(bool truth) {
  return Builder::make(Op::number, Sort::truth, {}, truth ? 1 : 0);
}

Term::Term(std::int64_t value, Sort sort) : Expr(Builder::make(Op::number, sort, {}, value)) {}

Term variable(std::string_view name, Sort sort) {
  return Term(Builder::make(Op::symbol, sort, {}, 0, name));
}

Term applied(std::string_view function, Term argument, Sort sort) {
  return Term(Builder::make(Op::symbol, sort, {argument}, 0, function));
}

Formula operator!(Formula a) {
  if (a->op == Op::number) return a->value == 0;
  return Formula(a->op == Op::negation ? a->arguments[0]
                                       : Builder::make(Op::negation, Sort::truth, {a}));
}

Formula operator&&(Formula a, Formula b) {
  if (is(a, false) || is(b, true)) return a;
  if (is(b, false) || is(a, true)) return b;
  return Formula(Builder::make(Op::conjunction, Sort::truth, {a, b}));
}

Formula operator<(Term a, Term b) { return relation(Op::less, a, b, std::less<>()); }
Formula operator==(Term a, Term b) {
  if (expands() && b->id < a->id) std::swap(a, b);
  return relation(Op::equal, a, b, std::equal_to<>());
}
Term operator+(Term a, Term b) { return arithmetic(Op::add, a, b, std::plus<>()); }
Term operator-(Term a, Term b) { return arithmetic(Op::subtract, a, b, std::minus<>()); }
Term operator*(Term a, Term b) { return arithmetic(Op::multiply, a, b, std::multiplies<>()); }

Term operator/(Term a, Term b) {
  if (is_small(b) && b->value == 0) throw Undecided("a division by zero");
  if (expands() && !is_small(a))
    return expanded::by_cases(a, [&](std::int64_t k) { return k / b; });
  const auto quotient = [&](Term of) { return arithmetic(Op::divide, of, b, std::divides<>()); };
  return like(b, a)->sort == Sort::integer ? choose(a < 0, 0 - quotient(0 - a), quotient(a))
                                           : quotient(a);
}

Term filled(Term value) { return Term(Builder::make(Op::filled, Sort::table, {value})); }
Term select(Term table, Term i) {
  return Term(Builder::make(Op::select, Sort::integer, {table, i}));
}
Term store(Term table, Term i, Term value) {
  return Term(Builder::make(Op::store, Sort::table, {table, i, value}));
}

Term choose(Formula condition, Term then, Term otherwise) {
  if (is(condition, true) || same(then, otherwise)) return like(otherwise, then);
  if (is(condition, false)) return like(then, otherwise);
  return Term(Builder::make(Op::choose, like(otherwise, then)->sort,
                            {condition, like(otherwise, then), like(then, otherwise)}));
}

Term mod(Term i, Term n) {
  if (expands() && !(is_small(i) && is_small(n))) {
    return expanded::by_cases(n, [&](std::int64_t d) {
      return expanded::by_cases(i, [&](std::int64_t k) { return spec::mod(k, d); });
    });
  }
  return arithmetic(Op::mod, i, n, [](std::int64_t a, std::int64_t b) { return spec::mod(a, b); });
}

Term first(Term from, Term to, const Condition& holds) {
  if (expands()) return expanded::first(from, to, holds);
  return Builder::bind(Op::first, {from, to}, 1, [&](auto bound) { return holds(bound[0]); });
}

Formula at_first(Term from, Term to, const Condition& holds, const Condition& then,
                 Formula otherwise) {
  if (expands()) return expanded::at_first(from, to, holds, then, otherwise);
  const Term k = first(from, to, holds);
  return (k < to && then(k)) || (k >= to && otherwise);
}

Term fold(Term from, Term to, Term value, const std::function<Term(Term, Term)>& step) {
  if (expands()) return expanded::fold(from, to, value, step);
  return Builder::bind(Op::fold, {from, to, value}, 2,
                       [&](auto bound) { return step(bound[0], bound[1]); });
}

std::int64_t known(Term i) {
  if (!is_small(i)) throw Undecided("the statement branches on a number that is not fixed");
  return i->value;
}

Expr definition_at(Expr binder, std::vector<Expr> bound) {
  const std::size_t variables = binder->op == Op::first ? 1 : 2;
  const auto is_integer = [](Expr each) { return each->sort == Sort::integer; };
  if (!binder->binds() || bound.size() != variables || !std::ranges::all_of(bound, is_integer)) {
    throw Undecided("no definition applies there");
  }
  const std::span<const Expr> lifted = binder->operands().subspan(variables + 1);
  bound.insert(bound.end(), lifted.begin(), lifted.end());
  Replacements holes;
  for (const Expr each : bound) holes.emplace(Builder::hole(holes.size(), each->sort)->id, each);
  return replace(binder->arguments[0], holes);
}

Term ending_at(Term binder, Term to) {
  if (!binder->binds()) throw Undecided("that has no range");
  std::vector<Expr> arguments = binder->arguments;
  arguments[2] = to;
  return Term(Builder::make(binder->op, binder->sort, std::move(arguments)));
}

Expr with_operands(Expr node, const std::function<Expr(Expr)>& f) {
  return Builder::rebuilt(node, [&](Expr operand) {
    const Expr other = f(operand);
    if (other->sort != operand->sort) throw Undecided("two sorts are mixed");
    return other;
  });
}

std::vector<Expr> symbols_of(Expr in) {
  std::vector<Expr> found;
  std::unordered_set<std::uint32_t> seen;
  const std::function<void(Expr)> visit = [&](Expr e) {
    if (!seen.insert(e->id).second) return;
    if (e->op == Op::symbol) found.push_back(e);
    for (const Expr argument : e->arguments) visit(argument);
  };
  visit(in);
  return found;
}

std::vector<Expr> variables_of(Expr in) {
  std::vector<Expr> found = symbols_of(in);
  std::erase_if(found, [](Expr symbol) { return !symbol->arguments.empty(); });
  return found;
}

Expr substitute(Expr in, const Meanings& meanings) { return Substitution(meanings).of(in); }

Expr applied(Expr function, Term value) {
  Replacements at{{argument()->id, value}};
  return replace(function, at);
}

}  // namespace lmsr::verify
