// The words in which invariants are guessed, and what they mean on numbers.
#pragma once

#include <array>

#include "verify/trusted/function/prove.hpp"

namespace lmsr::verify::function {

using spec::Int;

/// All positions are read around the end of the input.
enum class Notion : std::uint8_t {
  letter,     ///< i: the letter there
  remainder,  ///< i: its remainder modulo n
  best,       ///< i: the rotation there is the least
  less,       ///< i, j: the rotation at i is less than that at j
  same,       ///< i, j, m: the m letters at i equal those at j
  necklace,   ///< i, j: s[i, j) is its own least rotation
  run,        ///< i, j, m: s[i, j) is a prefix of a necklace, and its longest border has m letters
};
inline constexpr std::array<std::size_t, 7> arities{1, 1, 1, 2, 3, 2, 3};

/// A symbol with its arguments. `whole` is the term or formula that it stands for.
struct Atom {
  Notion symbol;
  std::vector<Term> arguments;
  Expr whole;
  /// Whether the node in which it was recognised is the negation of `whole`.
  bool is_negated = false;
};

Expr expression_of(Notion symbol, std::initializer_list<Term> arguments);
inline Term letter(Term i) { return Term(expression_of(Notion::letter, {i})); }
inline Formula holds(Notion symbol, std::initializer_list<Term> arguments) {
  return Formula(expression_of(symbol, arguments));
}
/// The atom that this node is, or null.
const Atom* atom_at(Expr e);

/// Visits each node outside the atoms, each atom, and the nodes in its arguments, the inner ones
/// first.
void for_each_node(Expr e, const std::function<void(Expr)>& visit);
/// The names of the variables, without those that only the definitions of atoms use.
std::set<std::string> names_in(Expr e);
/// The positions of the letters that an expression reads.
std::vector<Term> positions_in(Expr e);

/// A sum of multiples of terms that are no sums, by their ids.
struct Sum {
  std::map<std::uint32_t, std::pair<Term, Int>> parts;
  Int constant = 0;
};
Sum sum_of(Term term);
/// An equivalent expression, in which equal sums are the same term.
Expr simplified(Expr e);
inline Term simplified(Term term) { return Term(simplified(Expr(term))); }
inline Formula simplified(Formula formula) { return Formula(simplified(Expr(formula))); }

/// The values of variables, of tables and of atoms.
class World {
 public:
  virtual ~World() = default;
  virtual Int value_of(Expr variable) = 0;
  virtual Int entry_of(Expr table, Int index) = 0;
  virtual Int meaning_of(Notion symbol, const std::array<Int, 3>& arguments) = 0;
};

/// A truth is 0 or 1. A conjunction stops at a false part. Arithmetic wraps at 64 bits.
Int evaluate(Expr e, World& world);
/// The entry of a term of the sort `table`.
Int evaluate_entry(Expr table, Int index, World& world);

}  // namespace lmsr::verify::function
