// From Z3's parse of a user's formula to ours. Whatever no rule here takes is refused.
#include "verify/trusted/logic/reading.hpp"

#include <z3++.h>

#include <algorithm>
#include <numeric>

#include "spec/logic.hpp"
#include "verify/trusted/logic/solver.hpp"

namespace lmsr::verify {
namespace {

[[noreturn]] void lacks(const std::string& what) { throw Undecided("the kernel lacks " + what); }

Use opposite(Use use) {
  if (use == Use::both) return use;
  return use == Use::shown ? Use::assumed : Use::shown;
}

bool is_valid(Formula formula) {
  Solver solver(Solver::Queries::growing);
  solver.add(!formula);
  return !solver.satisfiable_on_record();
}

/// Collects each side of each comparison in e, and the number after it, unless that side has one of
/// these variables.
void add_bounds(Expr e, std::span<const Term> without, std::unordered_set<std::uint32_t>& seen,
                std::vector<Term>& bounds) {
  if (!seen.insert(e->id).second) return;
  const auto is_excluded = [&](Expr name) {
    return std::ranges::any_of(without, [&](Term each) { return same(each, name); });
  };
  for (const Expr operand : e->operands()) {
    if (operand->sort == Sort::truth) {
      add_bounds(operand, without, seen, bounds);
    } else if (std::ranges::none_of(variables_of(operand), is_excluded)) {
      bounds.insert(bounds.end(), {Term(operand), Term(operand) + 1});
    }
  }
}

class Reading {
 public:
  explicit Reading(const Words& words) : words_(&words) {}

  Expr of(const z3::expr& e, Use use) {
    if (!e.is_bool() && !e.is_int()) lacks("the sort " + e.get_sort().name().str());
    if (!bound_.empty()) return worked_out(e, use);
    const std::pair key(Z3_get_ast_id(e.ctx(), e), use);
    if (!done_.contains(key)) done_.emplace(key, worked_out(e, use));
    return done_.at(key);
  }

 private:
  Expr worked_out(const z3::expr& e, Use use) {
    if (e.is_var()) return bound_[bound_.size() - 1 - Z3_get_index_value(e.ctx(), e)];
    if (e.is_quantifier()) return quantified(e, use);
    if (int number = 0; e.is_numeral()) {
      if (!e.is_numeral_i(number)) lacks("numbers of over 32 bits");
      return Term(number);
    }
    const Z3_decl_kind kind = e.decl().decl_kind();
    std::vector<Expr> a;
    for (unsigned i = 0; i < e.num_args(); ++i) {
      Use inner = kind == Z3_OP_AND || kind == Z3_OP_OR || kind == Z3_OP_IMPLIES ? use : Use::both;
      if (kind == Z3_OP_NOT || (kind == Z3_OP_IMPLIES && i + 1 < e.num_args()))
        inner = opposite(use);
      a.push_back(of(e.arg(i), inner));
    }
    if (kind == Z3_OP_UNINTERPRETED) return declared(e, a);
    if (const std::optional<Expr> made = e.is_bool() ? logical(kind, a) : numerical(kind, a))
      return *made;
    lacks("this use of " + e.decl().name().str());
  }

  [[nodiscard]] Expr declared(const z3::expr& e, std::span<const Expr> a) const {
    const std::string name = e.decl().name().str();
    if (std::ranges::any_of(a, [](Expr each) { return each->sort != Sort::integer; }))
      lacks("functions of truth values");
    const std::vector<Term> arguments(a.begin(), a.end());
    if (const std::optional<Expr> meaning = (*words_)(name, arguments)) return *meaning;
    if (a.size() > 1) lacks("functions of several arguments");
    const Sort sort = e.is_bool() ? Sort::truth : Sort::integer;
    return a.empty() ? variable(name + "@user", sort) : applied(name + "@user", arguments[0], sort);
  }

  static Formula are_equal(Expr a, Expr b) {
    return a->sort == Sort::truth ? spec::iff(Formula(a), Formula(b)) : Term(a) == Term(b);
  }

  static std::optional<Expr> logical(Z3_decl_kind kind, std::span<const Expr> a) {
    Formula all = true;
    switch (kind) {
      case Z3_OP_TRUE: return all;
      case Z3_OP_FALSE: return !all;
      case Z3_OP_NOT: return !Formula(a[0]);
      case Z3_OP_ITE: return (Formula(a[0]) && Formula(a[1])) || (!Formula(a[0]) && Formula(a[2]));
      case Z3_OP_AND:
      case Z3_OP_OR:
        for (const Expr each : a) all = all && (kind == Z3_OP_AND ? Formula(each) : !Formula(each));
        return kind == Z3_OP_AND ? all : !all;
      case Z3_OP_DISTINCT:
        for (std::size_t i = 0; i < a.size(); ++i) {
          for (const Expr later : a.subspan(i + 1)) all = all && !are_equal(a[i], later);
        }
        return all;
      default: return a.size() == 2 ? relation(kind, a[0], a[1]) : std::nullopt;
    }
  }

  static std::optional<Expr> relation(Z3_decl_kind kind, Expr a, Expr b) {
    switch (kind) {
      case Z3_OP_IMPLIES: return spec::implies(Formula(a), Formula(b));
      case Z3_OP_XOR: return !are_equal(a, b);
      case Z3_OP_EQ: return are_equal(a, b);
      case Z3_OP_LT: return Term(a) < Term(b);
      case Z3_OP_LE: return Term(a) <= Term(b);
      case Z3_OP_GT: return Term(a) > Term(b);
      case Z3_OP_GE: return Term(a) >= Term(b);
      default: return std::nullopt;
    }
  }

  static std::optional<Expr> numerical(Z3_decl_kind kind, std::span<const Expr> a) {
    if (a.empty()) return std::nullopt;
    const Term x(a[0]);
    const Term y(a.back());
    const auto folded = [&](Term (*f)(Term, Term)) {
      return std::accumulate(a.begin() + 1, a.end(), x,
                             [&](Term sum, Expr next) { return f(sum, Term(next)); });
    };
    switch (kind) {
      case Z3_OP_ITE: return choose(Formula(a[0]), Term(a[1]), y);
      case Z3_OP_UMINUS: return 0 - x;
      case Z3_OP_ADD: return folded(operator+);
      case Z3_OP_SUB: return a.size() > 1 ? std::optional<Expr>(folded(operator-)) : std::nullopt;
      case Z3_OP_MUL: return folded(operator*);
      // SMT-LIB leaves the remainder by 0 open, and ignores the divisor's sign.
      case Z3_OP_MOD:
        if (a.size() != 2) return std::nullopt;
        return choose(y == 0, applied("the remainder by 0", x), mod(x, choose(0 < y, y, 0 - y)));
      // The division of SMT-LIB rounds down, where ours rounds towards 0.
      case Z3_OP_IDIV:
        if (a.size() != 2 || y->op != Op::number || y->value <= 0) return std::nullopt;
        return choose(x < 0, (x - y + 1) / y, x / y);
      default: return std::nullopt;
    }
  }

  /// An `exists` is read as the negation of a `forall`.
  Formula quantified(const z3::expr& e, Use use) {
    if (Z3_is_lambda(e.ctx(), e)) lacks("lambda");
    const bool is_all = Z3_is_quantifier_forall(e.ctx(), e);
    const Use of_all = is_all ? use : opposite(use);
    struct Made {
      int variables = 0;
    };
    const std::size_t outer = bound_.size();
    for (unsigned i = 0; i < Z3_get_quantifier_num_bound(e.ctx(), e); ++i) {
      if (!z3::sort(e.ctx(), Z3_get_quantifier_bound_sort(e.ctx(), e, i)).is_int())
        lacks("quantifiers over anything but Int");
      bound_.push_back(
          variable("x@" + std::to_string(++Session::current().cache<Made>().variables)));
    }
    // A formula that is to be shown for all values is shown for new constants, which must not
    // depend on an outer variable.
    const bool stays_free = of_all == Use::shown && ranged_ == 0;
    ranged_ += stays_free ? 0 : 1;
    const Formula inner(of(e.body(), use));
    ranged_ -= stays_free ? 0 : 1;
    const std::vector<Term> own(bound_.begin() + static_cast<std::ptrdiff_t>(outer), bound_.end());
    bound_.erase(bound_.begin() + static_cast<std::ptrdiff_t>(outer), bound_.end());
    const Formula body = is_all ? inner : !inner;
    const Formula all = stays_free ? body : over_ranges(body, own, of_all);
    return is_all ? all : !all;
  }

  /// The body holds of all these variables. Outside each one's range, Z3 finds that it does anyway.
  static Formula over_ranges(Formula body, std::span<const Term> variables, Use use) {
    if (variables.empty()) return body;
    const Term x = variables.front();
    std::vector<Term> bounds;
    std::unordered_set<std::uint32_t> seen;
    add_bounds(body, variables, seen, bounds);
    const auto from =
        std::ranges::find_if(bounds, [&](Term t) { return is_valid(t <= x || body); });
    const auto to = std::ranges::find_if(bounds, [&](Term t) { return is_valid(x < t || body); });
    if ((from == bounds.end() || to == bounds.end()) && use != Use::assumed)
      lacks("this quantifier, which has no range");
    // What is assumed of all integers holds of those near the string.
    const Term n = variable("n");
    const Formula rest = over_ranges(body, variables.subspan(1), use);
    return spec::all(from == bounds.end() ? 0 - n : *from, to == bounds.end() ? 3 * n : *to,
                     [&](Term i) { return Formula(substitute(rest, {{x->name, i}})); });
  }

  const Words* words_;
  std::vector<Term> bound_;
  /// How many quantifiers around this place are to get a range.
  int ranged_ = 0;
  std::map<std::pair<unsigned, Use>, Expr> done_;
};

}  // namespace

Formula formula_of(const z3::expr& parsed, Use use, const Words& words) {
  return Formula(Reading(words).of(parsed, use));
}

}  // namespace lmsr::verify
