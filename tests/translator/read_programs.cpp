// Gives the verifier's reading of programs, one line of JSON for each. compare.py is its caller.
//
// The goals of a function describe each step that it can take. This follows them on real arguments,
// round by round, so the result depends on all that a proof would rely on.
#include <fmt/format.h>

#include <iostream>
#include <limits>
#include <nlohmann/json.hpp>

#include "tests/contracts/interpretation.hpp"
#include "verify/trusted/code/goals.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::test {
namespace {

namespace code = verify::code;
using nlohmann::json;

/// What `entry(a, b)` returns, or null if a goal on the way is false. It has at most one loop.
json result_of(std::span<const code::Obligation> goals, std::size_t a, std::size_t b) {
  Interpretation world;
  world.meanings = {
      {"a#0", {a}}, {"b#0", {b}}, {"SIZE_MAX", {std::numeric_limits<std::size_t>::max()}}};
  constexpr int most_rounds = 100;
  for (int round = 0; round < most_rounds; ++round) {
    const code::Obligation* end = nullptr;
    for (const code::Obligation& each : goals) {
      if ((each.after_loop == 0) != (round == 0) || !world.holds(each.goal.hypotheses)) continue;
      if (each.goal.name.find("invariant") != std::string::npos ||
          each.goal.name.ends_with("is met")) {
        end = &each;
      } else if (!each.goal.name.ends_with("the loop ends") && !world.holds(each.goal.conclusion)) {
        return nullptr;
      }
    }
    if (end == nullptr) return "no path";
    if (end->goal.name.ends_with("is met")) {
      const auto& sides = end->goal.conclusion->arguments;  // One of them is n, which is 0.
      return fmt::to_string(world.of(sides.at(0)).number + world.of(sides.at(1)).number);
    }
    // The symbols that stand for the variables at the loop's head get those variables' values.
    const auto next = std::ranges::find(goals, 1, &code::Obligation::after_loop);
    if (next == goals.end()) return "no path";
    const Interpretation before = world;
    for (const auto& [name, term] : next->there) {
      if (term->op == verify::Op::symbol && term->name.starts_with(name + '#') &&
          end->now.contains(name))
        world.meanings[term->name] = before.of(end->now.at(name));
    }
  }
  return nullptr;
}

json reading_of(const json& given) {
  const verify::Session session(verify::Binders::defined, verify::no_deadline);
  const auto text = [](const json& each) -> std::string_view {
    return each.get_ref<const std::string&>();
  };
  code::Unit unit{{}, "lmsr::detail", {}, {"std::size_t entry(std::size_t a, std::size_t b)"}};
  for (const json& file : given["files"]) unit.files.push_back({text(file[0]), text(file[1])});
  for (const json& name : given["free_names"]) unit.free_names.push_back(text(name));
  const verify::Term n = verify::variable("n");
  code::Annotations hints;
  hints.loops["entry"] = {{n < 1, n}};  // This invariant says nothing of the variables.
  // The contract only shows the result.
  const code::Contract contract{true, verify::variable("result") == n};
  try {
    const code::Program program = code::parse(unit);
    const auto goals = code::obligations_of(program, "entry", contract, hints);
    json results = json::array();
    for (const json& call : given["calls"]) results.push_back(result_of(goals, call[0], call[1]));
    return {{"results", results}};
  } catch (const verify::Undecided& refusal) {
    return {{"refused", refusal.what()}};
  }
}

}  // namespace
}  // namespace lmsr::test

int main() {
  try {
    for (std::string line; std::getline(std::cin, line);)
      std::cout << lmsr::test::reading_of(nlohmann::json::parse(line)) << '\n';
    return 0;
  } catch (const std::exception& fault) {
    std::cerr << fault.what() << '\n';
    return 1;
  }
}
