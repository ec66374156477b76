// Evaluates terms on concrete values, with no solver.
#pragma once

#include <functional>
#include <map>
#include <span>
#include <stdexcept>
#include <string>

#include "verify/trusted/logic/term.hpp"

namespace lmsr::test {

/// It holds every std::size_t, and their sums and differences.
__extension__ using Wide = __int128;

/// A number or a truth value, or else a function or a table.
struct Concrete {
  Wide number = 0;
  std::function<Wide(Wide)> at = nullptr;
};

/// What each symbol stands for. One that has no meaning here is 0 everywhere.
class Interpretation {
 public:
  std::map<std::string, Concrete, std::less<>> meanings;

  [[nodiscard]] bool holds(verify::Expr formula) const { return of(formula).number != 0; }
  [[nodiscard]] Concrete of(verify::Expr term) const { return value(term, {}, 0); }
  /// A table, or a term in `argument()`, at this index.
  [[nodiscard]] Wide at(verify::Expr function, Wide index) const {
    const Concrete found = value(function, {}, index);
    return found.at ? found.at(index) : found.number;
  }

 private:
  using Op = verify::Op;

  /// A product that does not fit becomes one that is still far out of every range.
  static Wide product(Wide a, Wide b) {
    const auto real = static_cast<double>(a) * static_cast<double>(b);
    if (-0x1p120 < real && real < 0x1p120) return a * b;
    return (real < 0 ? -1 : 1) * (Wide{1} << 120);
  }
  static Wide remainder(Wide a, Wide b) {
    const Wide size = b < 0 ? -b : b;
    return b == 0 ? 0 : (a % size + size) % size;
  }

  /// A `first` or a `fold`, given its operands.
  [[nodiscard]] Wide bound(verify::Expr binder, std::vector<Concrete> operands,
                           Wide argument) const {
    const Wide from = operands[0].number;
    const Wide to = operands[1].number;
    const std::span holes = std::span(operands).subspan(1);
    if (binder->op == Op::first) {
      holes[0].number = from;
      while (holes[0].number < to && value(binder->arguments[0], holes, argument).number == 0)
        ++holes[0].number;
      return holes[0].number;
    }
    holes[0] = holes[1];
    for (Wide i = from; i < to; ++i) {
      holes[1].number = i;
      holes[0] = value(binder->arguments[0], holes, argument);
    }
    return holes[0].number;
  }

  [[nodiscard]] Concrete value(verify::Expr e, std::span<const Concrete> holes,
                               Wide argument) const {
    const auto part = [&](std::size_t k) { return value(e->operands()[k], holes, argument); };
    const auto number = [&](std::size_t k) { return part(k).number; };
    const auto truth = [](bool is_true) { return Concrete{is_true ? 1 : 0}; };
    switch (e->op) {
      case Op::number: return {e->value};
      case Op::hole: return holes[static_cast<std::size_t>(e->value)];
      case Op::symbol: {
        if (e->name == "the argument") return {argument};
        const auto meaning = meanings.find(e->name);
        if (meaning == meanings.end()) return {};
        return e->arguments.empty() ? meaning->second : Concrete{meaning->second.at(number(0))};
      }
      case Op::first:
      case Op::fold: {
        std::vector<Concrete> operands;
        operands.reserve(e->operands().size());
        for (std::size_t k = 0; k < e->operands().size(); ++k) operands.push_back(part(k));
        return {bound(e, std::move(operands), argument)};
      }
      case Op::mod: return {remainder(number(0), number(1))};
      case Op::add: return {number(0) + number(1)};
      case Op::subtract: return {number(0) - number(1)};
      case Op::multiply: return {product(number(0), number(1))};
      case Op::divide: {
        const Wide a = number(0);
        const Wide b = number(1);
        return {b == 0 ? 0 : (a - remainder(a, b)) / b};
      }
      case Op::choose: return part(number(0) != 0 ? 1 : 2);
      case Op::less: return truth(number(0) < number(1));
      case Op::equal: return truth(number(0) == number(1));
      case Op::negation: return truth(number(0) == 0);
      case Op::conjunction: return truth(number(0) != 0 && number(1) != 0);
      case Op::filled: return {0, [everywhere = number(0)](Wide) { return everywhere; }};
      case Op::select: {
        const Concrete table = part(0);
        return {table.at ? table.at(number(1)) : 0};
      }
      case Op::store:
        return {0, [old = part(0).at, place = number(1), entry = number(2)](Wide i) -> Wide {
                  if (i == place) return entry;
                  return old ? old(i) : 0;
                }};
    }
    throw std::logic_error("a term of no known kind");
  }
};

}  // namespace lmsr::test
