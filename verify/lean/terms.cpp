#include "verify/lean/terms.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "verify/lean/facts.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::lean {
namespace {

std::size_t bound_variables(Expr binder) { return binder->op == Op::first ? 1 : 2; }

std::string operation_of(Expr e) {
  const auto on_integers = [&](std::string_view name) {
    return fmt::format("({} : {})", name, type_of_function(e));
  };
  switch (e->op) {
    case Op::mod: return on_integers("HMod.hMod");
    case Op::add: return on_integers("HAdd.hAdd");
    case Op::subtract: return on_integers("HSub.hSub");
    case Op::multiply: return on_integers("HMul.hMul");
    case Op::divide: return on_integers("HDiv.hDiv");
    case Op::less: return on_integers("LT.lt");
    case Op::equal: return "@Eq " + type_of(e->arguments[0]->sort);
    case Op::choose: return "@choose " + type_of(e->sort);
    case Op::negation: return "Not";
    case Op::conjunction: return "And";
    case Op::filled: return "filled";
    case Op::select: return "select";
    case Op::store: return "store";
    default: break;
  }
  if (e->sort == Sort::truth) return e->value != 0 ? "True" : "False";
  return fmt::format("({} : {})", e->value, type_of(e->sort));
}

}  // namespace

Line Terms::line(std::string_view kind, std::string_view rest) {
  const auto [entry, is_new] =
      lines_.try_emplace(fmt::format("{} {}\n", kind, rest), lines_.size());
  if (is_new) text_ += entry->first;
  return entry->second;
}

Line Terms::line(std::string_view kind, const std::vector<Line>& parts) {
  return line(kind, fmt::format("{}", fmt::join(parts, " ")));
}

Line Terms::apply(Line function, std::vector<Line> arguments) {
  if (arguments.empty()) return function;
  arguments.insert(arguments.begin(), function);
  return line("@", arguments);
}

Line Terms::declare(std::string_view kind, const std::vector<Line>& parts) {
  return line(fmt::format("{0} {1}.{0}_{2}", kind, scope_, lines_.size()), parts);
}

Line Terms::of(Expr e) {
  if (const auto known = terms_.find(e->id); known != terms_.end()) return known->second;
  std::vector<Line> operands;
  for (const Expr operand : e->operands()) operands.push_back(of(operand));
  return terms_[e->id] = apply(function_of(e), operands);
}

Line Terms::function_of(Expr e) {
  if (e->binds()) return definition_of(e);
  if (e->op == Op::hole) return hole(static_cast<std::size_t>(e->value), e->sort);
  if (e->op != Op::symbol) return quoted(operation_of(e));
  // Different names may give one identifier, so a number tells them apart.
  const Line type = quoted(type_of_function(e));
  return line("symbol " + identifier(e->name), {type, variable(e->name)->id});
}

Line Terms::hole(std::size_t number, Sort sort) {
  return line(fmt::format("symbol x{}", number), std::vector{quoted(type_of(sort))});
}

Line Terms::bind(std::string_view kind, std::span<const Expr> symbols, Line body) {
  std::vector parts{body};
  for (const Expr symbol : symbols) parts.push_back(function_of(symbol));
  return line(kind, parts);
}

// A binder's definition has the form: fun functions... from to [value] arguments... => first from
// to fun i => definition
Line Terms::definition_of(Expr binder) {
  const Expr definition = binder->arguments[0];
  if (const auto known = definitions_.find(definition->id); known != definitions_.end())
    return known->second;
  const std::size_t count = bound_variables(binder);
  std::vector body{of(definition)};
  for (std::size_t i = 0; i < count; ++i) body.push_back(hole(i, Sort::integer));

  const std::size_t holes = binder->operands().size() - 1;
  std::vector<Line> fixed;
  for (std::size_t i = 0; i <= count; ++i) fixed.push_back(hole(holes + i, Sort::integer));
  std::vector<Line> arguments = fixed;
  arguments.push_back(line("fun", body));
  std::vector whole{apply(quoted(binder->op == Op::first ? "first" : "fold"), arguments)};

  std::vector<Line> functions;
  for (const Expr symbol : parameters_of(definition)) functions.push_back(function_of(symbol));
  whole.insert(whole.end(), functions.begin(), functions.end());
  whole.insert(whole.end(), fixed.begin(), fixed.end());
  for (std::size_t i = count; i < holes; ++i)
    whole.push_back(hole(i, binder->operands()[i + 1]->sort));
  return definitions_[definition->id] = apply(declare("def", {line("fun", whole)}), functions);
}

Line Terms::body_of(Expr binder) {
  std::vector<Expr> bound;
  for (std::size_t i = 0; i < bound_variables(binder); ++i)
    bound.push_back(variable(fmt::format("the bound variable {}", i)));
  return bind("fun", bound, of(definition_at(binder, bound)));
}

std::vector<Expr> parameters_of(Expr e) {
  std::vector<Expr> symbols = symbols_of(e);
  const auto identity = [](Expr symbol) {
    return std::tuple(symbol->name, symbol->arguments.size(), symbol->sort);
  };
  std::ranges::sort(symbols, {}, identity);
  symbols.erase(std::ranges::unique(symbols, {}, identity).begin(), symbols.end());
  return symbols;
}

std::string identifier(std::string_view name) {
  std::string plain(name);
  std::ranges::replace_if(
      plain,
      [](char c) {
        return !('a' <= c && c <= 'z') && !('A' <= c && c <= 'Z') && !('0' <= c && c <= '9');
      },
      '_');
  return plain;
}

}  // namespace lmsr::verify::lean
