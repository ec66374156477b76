#include "verify/trusted/bounded/fixed_world.hpp"

#include <fmt/format.h>

#include <numeric>

#include "verify/trusted/logic/expansion.hpp"
#include "verify/trusted/logic/solver.hpp"

namespace lmsr::verify {
namespace {

using Kind = spec::Unknown<Term>::Kind;
using Values = std::map<std::string, std::vector<Int>, std::less<>>;

/// Runs a statement on plain values, without the solver.
class Replay final : public spec::World<Int> {
 public:
  Replay(const Values& values, const FixedWorld::Wanted& wanted)
      : values_(&values), wanted_(&wanted) {}

  std::optional<std::vector<spec::Parameter<Int>>> found;

 private:
  std::function<Int(Int)> unknown(const spec::Unknown<Int>& sequence) override {
    const auto known = values_->find(sequence.name);
    if (known == values_->end()) throw Undecided("Z3's model does not replay on the specification");
    return spec::view(known->second).at;
  }
  std::vector<Int> values(std::string_view /*name*/, Int from, Int to) override {
    std::vector<Int> all(found || to < from ? 0 : static_cast<std::size_t>(to - from));
    std::iota(all.begin(), all.end(), from);
    return all;
  }
  void judge(const spec::Instance<Int>& instance) override {
    if (!found && (*wanted_)(instance)) found = instance.parameters;
  }

  const Values* values_;
  const FixedWorld::Wanted* wanted_;
};

/// The strings that the paper calls x are binary; any other is shown in letters.
Binding shown(Kind kind, const std::string& name, const std::vector<Int>& values) {
  if (kind == Kind::numbers) return {name, values};
  if (kind == Kind::subset) return {name, members_of(values)};
  if (name != "x") return {name, in_letters(values)};
  std::string digits;
  for (const Int c : values)
    digits += fmt::format(fmt::runtime(c >= 0 && c < 10 ? "{}" : "({})"), c);
  return {name, digits};
}

}  // namespace

std::vector<Int> members_of(std::span<const Int> subset) {
  std::vector<Int> members;
  for (std::size_t i = 0; i < subset.size(); ++i) {
    if (subset[i] > 0) members.push_back(static_cast<Int>(i));
  }
  return members;
}

std::string in_letters(std::span<const Int> characters) {
  std::string text;
  for (const Int c : characters) {
    text += c >= 0 && c < 26 ? std::string(1, static_cast<char>('a' + c)) : fmt::format("({})", c);
  }
  return text;
}

std::function<Term(Term)> FixedWorld::unknown(const spec::Unknown<Term>& sequence) {
  std::vector<Term>& kept = unknowns_[{sequence.kind, std::string(sequence.name)}];
  for (Int i = std::ssize(kept); i < known(sequence.size); ++i) {
    const Term entry = variable(fmt::format("{} {}", sequence.name, i));
    kept.push_back(sequence.kind == Kind::numbers
                       ? expanded::clamped(entry, 0, known(sequence.limit) - 1)
                       : entry);
  }
  return [&kept](Term i) {
    if (kept.empty()) return Term(0);
    return expanded::by_cases(
        i, [&](Int k) { return kept[static_cast<std::size_t>(spec::mod(k, std::ssize(kept)))]; });
  };
}

Example FixedWorld::replay(Formula satisfiable, const Wanted& wanted) const {
  std::optional<Solver> solver;
  for (const Int letters : {2, 3, 26, 0}) {  // The fewer, the easier to read. 0 is any number.
    solver.emplace().add(satisfiable);
    for (const auto& [key, entries] : unknowns_) {
      if (key.first != Kind::string || letters == 0) continue;
      for (const Term c : entries) solver->add(spec::within(c, 0, letters));
    }
    if (solver->satisfiable()) break;
  }
  Values values;
  Example example{{"length", length_}};
  for (const auto& [key, entries] : unknowns_) {
    std::vector<Int>& own = values[key.second];
    for (const Term entry : entries) own.push_back(solver->value(entry));
    example.push_back(shown(key.first, key.second, own));
  }
  Replay replay(values, wanted);
  replay.run(statement_.plain, length_);
  if (!replay.found) throw Undecided("Z3's model does not replay on the specification");
  for (const auto& parameter : *replay.found)
    example.push_back({std::string(parameter.name), parameter.value});
  return example;
}

}  // namespace lmsr::verify
