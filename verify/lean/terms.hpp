// Our terms as Lean's, one line for each, so that shared parts stay shared.
#pragma once

#include <unordered_map>

#include "verify/trusted/logic/term.hpp"

namespace lmsr::verify::lean {

/// A Lean term, by the number of the line that makes it.
using Line = std::size_t;

class Terms {
 public:
  /// What it declares is named under `scope`.
  explicit Terms(std::string scope) : scope_(std::move(scope)) {}

  [[nodiscard]] const std::string& text() const { return text_; }

  /// A line of this kind, unless there is one already.
  Line line(std::string_view kind, std::string_view rest);
  Line line(std::string_view kind, const std::vector<Line>& parts);
  /// Any term, in Lean's own syntax.
  Line quoted(std::string_view term) { return line("quote", term); }
  Line apply(Line function, std::vector<Line> arguments);
  /// A new definition or theorem.
  Line declare(std::string_view kind, const std::vector<Line>& parts);

  Line of(Expr e);
  /// The function that a term applies to its operands. Of a variable, that is itself.
  Line function_of(Expr e);
  /// "fun" or "forall" over some symbols.
  Line bind(std::string_view kind, std::span<const Expr> symbols, Line body);
  /// The predicate of a `first` or the step of a `fold`.
  Line body_of(Expr binder);

 private:
  Line definition_of(Expr binder);
  Line hole(std::size_t number, Sort sort);

  std::string scope_;
  std::string text_;
  std::unordered_map<std::string, Line> lines_;
  // The line of each term that has been written, by the id of its node.
  std::unordered_map<std::uint32_t, Line> terms_;
  std::unordered_map<std::uint32_t, Line> definitions_;
};

/// One use of each variable and function symbol in the term, in the order of their names.
std::vector<Expr> parameters_of(Expr e);

/// Letters and digits stay, and each other character becomes an underscore.
std::string identifier(std::string_view name);

}  // namespace lmsr::verify::lean
