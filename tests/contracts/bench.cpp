#include "tests/contracts/bench.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <compare>
#include <limits>
#include <memory>

namespace lmsr::test {
namespace {

using code::Value;
using verify::Expr;

bool is_function(const Value& part) {
  return part.type == code::types::letters || part.type == code::types::answers;
}

std::string shown(std::span<const Twins> values, const Interpretation& world) {
  std::string text;
  for (const Twins& each : values) {
    text += " (" + each.symbolic.type;
    for (const auto& [name, term] : code::terms_of(each.symbolic))
      text += fmt::format(" {}={}", name, world.of(term).number);
    text += ')';
  }
  return text;
}

}  // namespace

std::string signature_of(const code::Operation& contract) {
  return fmt::format("{}({})", contract.name, fmt::join(contract.operands, ", "));
}

void add_basic_types(Bench& bench) {
  bench.type<bool>(code::types::boolean, [](bool b) { return Parts{{"", flag(b)}}; });
  bench.type<std::size_t>(code::types::size, just);
  bench.type<std::weak_ordering>(code::types::order, [](std::weak_ordering order) {
    return just(static_cast<int>(std::is_gt(order)) - static_cast<int>(std::is_lt(order)));
  });
}

void Bench::set_input(const Word& letters, std::size_t focus) {
  input = letters;
  focus_index = focus;
  world_.meanings["n"] = {input.size()};
  world_.meanings["s"] = {
      0, [this](Wide i) -> Wide {
        return 0 <= i && i < std::ssize(input) ? input[static_cast<std::size_t>(i)] : 0;
      }};
  world_.meanings["focus"] = {focus};
  world_.meanings["SIZE_MAX"] = {std::numeric_limits<std::size_t>::max()};
  // So many rounds are enough for a string's n/2 offsets, if each round halves them.
  world_.meanings["the length sampled within"] = {
      0, [](Wide rounds) { return rounds < 0 ? 0 : (Wide{2} << std::min<Wide>(rounds, 100)) + 1; }};
}

std::string Bench::symbol_for(Concrete meaning) {
  std::string name = fmt::format("value {}", ++symbols_);
  world_.meanings.emplace(name, std::move(meaning));
  return name;
}

code::Obligation Bench::described() {
  return {{"", true, true}, "deterministic_sample", 0, {}, {{"s.size", verify::variable("n")}}};
}

const Bench::RealOperation* Bench::real_of(const code::Operation& contract) const {
  const auto fits = [&](std::string_view type, std::type_index id) {
    const auto real = types_.find(type);
    return real != types_.end() && real->second.id == id;
  };
  for (auto [each, end] = operations_.equal_range(contract.name); each != end; ++each) {
    if (std::ranges::equal(contract.operands, each->second.operands, fits)) return &each->second;
  }
  return nullptr;
}

Expr Bench::with_searches_done(Expr term) {
  const auto is_argument = [](Expr each) { return same(each, verify::argument()); };
  if (term->binds() && std::ranges::none_of(verify::variables_of(term), is_argument))
    return verify::variable(symbol_for(world_.of(term)));
  return with_operands(term, [&](Expr each) { return with_searches_done(each); });
}

std::string Bench::difference(std::span<const Twins> results, code::Path& path) {
  std::vector<std::tuple<std::string, Expr, Part>> seen;
  for (const auto& [symbolic, real] : results) {
    if (symbolic.type == code::types::nothing) continue;
    const auto type = types_.find(symbolic.type);
    if (type == types_.end() || type->second.id != real.type())
      return "the real result is no " + symbolic.type;
    const verify::Meanings terms = code::terms_of(symbolic);
    for (const auto& [name, part] : type->second.parts(real))
      seen.emplace_back(name, terms.at(name), part);
  }
  for (const auto& [name, term, part] : seen) {
    if (term->op == verify::Op::symbol) world_.meanings.try_emplace(term->name, part.value);
  }
  for (const auto& [name, term, part] : seen) {
    if (!part.value.at && world_.of(term).number != part.value.number)
      return fmt::format("the part '{}' is {}, not {}", name, part.value.number,
                         world_.of(term).number);
    for (Wide i = part.from; i < part.to; ++i) {
      if (world_.at(term, i) != part.value.at(i))
        return fmt::format("the part '{}' differs at {}", name, i);
    }
  }
  goals_.clear();
  path.require(false, "");  // Its hypotheses are all that the contract has assumed.
  return world_.holds(goals_.at(0).goal.hypotheses) ? "" : "what the contract assumes is false";
}

void Bench::settle(std::span<Twins> results) {
  for (Twins& each : results) {
    code::each_term(each.symbolic, "", [&](const std::string&, Value& part) {
      const Expr term = part.held.value();
      if (!is_function(part)) {
        part.held = verify::variable(symbol_for(world_.of(term)), term->sort);
        return;
      }
      Interpretation needed;
      for (const Expr symbol : verify::symbols_of(term)) {
        if (const auto known = world_.meanings.find(symbol->name); known != world_.meanings.end())
          needed.meanings.insert(*known);
      }
      const auto at = [needed, term, known = std::make_shared<std::map<Wide, Wide>>()](Wide i) {
        if (!known->contains(i)) known->emplace(i, needed.at(term, i));
        return known->at(i);
      };
      part.held = verify::applied(symbol_for({0, at}), verify::argument(), term->sort);
    });
    made_.push_back(each);
  }
  std::erase_if(world_.meanings,
                [](const auto& each) { return each.first.find('#') != std::string::npos; });
}

Twins Bench::add(const Value& symbolic, std::any real) {
  made_.push_back({symbolic, std::move(real)});
  pool_[symbolic.type].push_back(&made_.back());
  return made_.back();
}

Twins Bench::add(std::string_view type, std::any real) {
  code::Path path(goals_, *this);
  Twins made{code::arbitrary(type, "seed", path), std::move(real)};
  if (const std::string fault = difference({&made, 1}, path); !fault.empty())
    throw std::runtime_error(fmt::format("a value of {}: {}", type, fault));
  settle({&made, 1});
  return add(made.symbolic, made.real);
}

std::optional<Twins> Bench::compare(const code::Operation& contract, std::vector<Twins> operands) {
  const std::vector<Twins> given = operands;
  const auto is_met = [&](const code::Obligation& each) {
    return !world_.holds(each.goal.hypotheses) || world_.holds(each.goal.conclusion);
  };
  std::optional<std::any> real;
  std::string fault;
  code::Path path(goals_, *this);
  // A contract with several paths is met if one of them is.
  do {
    std::vector<Value> values;
    values.reserve(given.size());
    for (const Twins& each : given) values.push_back(each.symbolic);
    goals_.clear();
    Value result;
    try {
      result = contract.apply(values, path);
      if (result.call) {
        const std::array arguments{Value{"Index", verify::argument()}, Value{"double"}};
        result = {result.type,
                  {},
                  {code::field("results", {code::types::letters, result.call(arguments).held})}};
      }
      if (!std::ranges::all_of(goals_, is_met)) return std::nullopt;
      if (!real) real = real_of(contract)->call(operands);
    } catch (const NotApplicable&) {
      return std::nullopt;
    } catch (const std::exception& thrown) {
      fault = fmt::format("it throws: {}", thrown.what());
      break;
    }
    code::each_term(result, "", [&](const std::string&, Value& part) {
      part.held = with_searches_done(part.held.value());
    });
    std::vector<Twins> results{{result, *real}};
    if (result.type == code::types::nothing) results[0] = {values.at(0), operands.at(0).real};
    fault = difference(results, path);
    if (!fault.empty()) continue;
    ++(*tally_)[&contract];
    settle(results);
    return results[0];
  } while (path.advance());
  throw std::runtime_error(fmt::format("{}: {}\n  on{}\n  with s = {} and the focus {}",
                                       signature_of(contract), fault, shown(given, world_),
                                       fmt::join(input, ""), focus_index));
}

std::optional<Twins> Bench::apply(std::string_view name, std::vector<Twins> operands) {
  const auto type_of = [](const Twins& each) -> std::string_view { return each.symbolic.type; };
  for (const code::Operation& contract : code::library().operations) {
    if (contract.name == name && std::ranges::equal(contract.operands, operands, {}, {}, type_of))
      return compare(contract, std::move(operands));
  }
  throw std::logic_error(fmt::format("the library has no such {}", name));
}

void Bench::explore(std::size_t steps, Wide greatest_kept) {
  std::vector<const code::Operation*> contracts;
  for (const code::Operation& each : code::library().operations) {
    if (has_real(each)) contracts.push_back(&each);
  }
  const auto is_small = [&](const auto& named) {
    const Wide value = world_.of(named.second).number;
    return -greatest_kept <= value && value <= greatest_kept;
  };
  for (; steps > 0; --steps) {
    const code::Operation& contract = *contracts[random.below(contracts.size())];
    std::vector<Twins> operands;
    for (const std::string_view type : contract.operands) {
      if (const auto pool = pool_.find(type); pool != pool_.end())
        operands.push_back(*pool->second[random.below(pool->second.size())]);
    }
    if (operands.size() != contract.operands.size()) continue;
    const std::optional<Twins> result = compare(contract, operands);
    if (result && std::ranges::all_of(code::terms_of(result->symbolic), is_small))
      add(result->symbolic, result->real);
  }
}

}  // namespace lmsr::test
