// Terms and formulas, on which the text of spec/ runs symbolically. None has a quantifier: `first`
// and `fold` each define a function, whose definition is the first argument of their node.
#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lmsr::verify {

/// Integers and reals are the mathematical ones. A byte is an unsigned bit-vector of width 8.
/// A table maps integers to integers.
enum class Sort : std::uint8_t { truth, integer, real, byte, table };

enum class Op : std::uint8_t {
  number,  ///< Its value. As a truth value, 0 or 1.
  symbol,  ///< An uninterpreted constant, or an uninterpreted function of its argument.
  hole,    ///< In a definition: the bound variables, then the arguments after the fixed ones.
  first,   ///< definition, from, to, arguments...
  fold,    ///< definition, from, to, value, arguments...
  mod,
  add,
  subtract,
  multiply,
  divide,  ///< On integers as in SMT-LIB.
  choose,
  less,
  equal,
  negation,
  conjunction,
  filled,  ///< The table that has one value everywhere.
  select,
  store,
};

struct Node;

/// The number of this thread's innermost Session, which no other session ever has.
inline thread_local std::uint64_t current_session = 0;
[[noreturn]] void refuse_foreign_term();

/// A node of a Session. Nodes that were built alike are the same node. Any use of it outside that
/// session throws Undecided, since its number would mean another node there.
class Expr {
 public:
  const Node* operator->() const {
    if (session_ != current_session) refuse_foreign_term();
    return node_;
  }
  friend bool same(Expr a, Expr b) { return a.operator->() == b.operator->(); }

 private:
  friend class Session;
  explicit Expr(const Node* node) : node_(node) {}

  const Node* node_;
  std::uint64_t session_ = current_session;
};

struct Node {
  Op op;
  Sort sort;
  std::int64_t value = 0;
  std::string name;
  std::vector<Expr> arguments;
  /// Counts up in the order of building, so that it is the same in every run.
  std::uint32_t id = 0;

  [[nodiscard]] bool binds() const { return op == Op::first || op == Op::fold; }
  /// The arguments, without a definition.
  [[nodiscard]] std::span<const Expr> operands() const {
    return std::span(arguments).subspan(binds() ? 1 : 0);
  }
};

class Formula : public Expr {
 public:
  template <std::same_as<bool> T>
  Formula(T truth) : Expr(constant(truth)) {}  // NOLINT(*-explicit-*)
  explicit Formula(Expr expr) : Expr(expr) {}

 private:
  static Expr constant(bool truth);
};

/// A number or a table. An integer also stands for a letter of any ordered alphabet.
class Term : public Expr {
 public:
  Term(std::int64_t value, Sort sort = Sort::integer);  // NOLINT(*-explicit-*)
  explicit Term(Expr expr) : Expr(expr) {}
};

Term variable(std::string_view name, Sort sort = Sort::integer);
Term applied(std::string_view function, Term argument, Sort sort = Sort::integer);

Formula operator!(Formula a);
Formula operator&&(Formula a, Formula b);
inline Formula operator||(Formula a, Formula b) { return !(!a && !b); }

// An integer numeral takes the sort of the other operand.
Formula operator<(Term a, Term b);
Formula operator==(Term a, Term b);
inline Formula operator!=(Term a, Term b) { return !(a == b); }
inline Formula operator>(Term a, Term b) { return b < a; }
inline Formula operator<=(Term a, Term b) { return !(b < a); }
inline Formula operator>=(Term a, Term b) { return !(a < b); }
Term operator+(Term a, Term b);
Term operator-(Term a, Term b);
Term operator*(Term a, Term b);
/// Integers round towards zero, as in C++.
Term operator/(Term a, Term b);

Term filled(Term value);
Term select(Term table, Term i);
Term store(Term table, Term i, Term value);

// The primitives of spec/logic.hpp.
using Condition = std::function<Formula(Term)>;
Term choose(Formula condition, Term then, Term otherwise);
Term mod(Term i, Term n);
Term first(Term from, Term to, const Condition& holds);
Formula at_first(Term from, Term to, const Condition& holds, const Condition& then,
                 Formula otherwise);
Term fold(Term from, Term to, Term value, const std::function<Term(Term, Term)>& step);
/// Throws Undecided unless the term is a numeral.
std::int64_t known(Term i);

/// The predicate of a `first` at an index, or the step of a `fold` at a value and an index.
Expr definition_at(Expr binder, std::vector<Expr> bound);

/// The same `first` or `fold`, with another end of its range.
Term ending_at(Term binder, Term to);

/// The same operation, on f of each operand. Those must keep their sorts.
Expr with_operands(Expr node, const std::function<Expr(Expr)>& f);

/// The variables that occur in it, each once.
std::vector<Expr> variables_of(Expr in);
/// The variables that occur in the term, and the applications of function symbols. An application
/// inside a definition may have a hole.
std::vector<Expr> symbols_of(Expr in);

/// What some symbols stand for, by their names. A function stands for a term in `argument()`.
using Meanings = std::map<std::string, Expr, std::less<>>;
inline Term argument() { return variable("the argument"); }

/// Puts each meaning in place of its symbol, all at once.
Expr substitute(Expr in, const Meanings& meanings);

/// A term in `argument()`, at this value of it.
Expr applied(Expr function, Term value);

}  // namespace lmsr::verify
