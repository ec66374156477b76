#include "verify/proofs/printing.hpp"

#include <fmt/format.h>

#include "verify/proofs/search.hpp"

namespace lmsr::verify::proofs {
namespace {

constexpr std::size_t longest = 400;

class Printer {
 public:
  std::string text;

  void print(Expr e) {
    if (text.size() > longest) return;
    const std::span<const Expr> a = e->operands();
    switch (e->op) {
      case Op::number:
        if (e->sort == Sort::truth) return write(e->value != 0 ? "true" : "false");
        return write(std::to_string(e->value));
      case Op::symbol: return write(plain_name(e) + (a.empty() ? "" : "[?]"), a);
      case Op::first: return binder("first", e, false);
      case Op::fold: return write("fold(?, ?, ?, ...)", a);
      case Op::mod: return write("mod(?, ?)", a);
      case Op::add: return write("? + ?", a);
      case Op::subtract: return write(a[1]->operands().empty() ? "? - ?" : "? - (?)", a);
      case Op::multiply: return write("(?) * (?)", a);
      case Op::divide: return write("(?) / (?)", a);
      case Op::choose: return write("choose(?, ?, ?)", a);
      case Op::less: return is_any(e) ? binder("any", a[0], false) : write("? < ?", a);
      case Op::equal: return write("? == ?", a);
      case Op::negation: return print_negation(a[0]);
      case Op::conjunction: return write("? && ?", a);
      case Op::select: return write("?[?]", a);
      case Op::filled: return write("filled(?)", a);
      case Op::store: return write("store(?, ?, ?)", a);
      case Op::hole: break;
    }
  }

 private:
  static bool is_any(Expr e) { return binder_of(Formula(e)).has_value(); }

  /// Each ? is the next operand.
  void write(std::string_view form, std::span<const Expr> operands = {}) {
    for (std::size_t next = 0; const char c : form) {
      if (c == '?' && next < operands.size()) {
        print(operands[next++]);
      } else {
        text += c;
      }
    }
  }

  void print_negation(Expr e) {
    const std::span<const Expr> a = e->operands();
    if (is_any(e)) return binder("all", a[0], true);
    if (e->op == Op::conjunction)
      return write("(? || ?)", std::array<Expr, 2>{!Formula(a[0]), !Formula(a[1])});
    if (e->op == Op::less || e->op == Op::equal)
      return write(e->op == Op::less ? "? >= ?" : "? != ?", a);
    write("!?", {&e, 1});
  }

  void binder(const std::string& word, Expr k, bool negated) {
    const Term x = variable(fmt::format("x{}", ++depth_));
    const Formula holds(definition_at(k, {x}));
    write(word + "(? in [?, ?): ?)",
          std::array<Expr, 4>{x, k->operands()[0], k->operands()[1], negated ? !holds : holds});
    --depth_;
  }

  int depth_ = 0;
};

}  // namespace

std::string printed(Expr e) {
  Printer printer;
  printer.print(e);
  return printer.text.size() > longest ? printer.text.substr(0, longest) + "..." : printer.text;
}

std::string plain_name(Expr symbol) { return symbol->name.substr(0, symbol->name.find('@')); }

}  // namespace lmsr::verify::proofs
