// Tests each contract of the verifier's library. With --list, it only checks that each has a test.
#include <fmt/format.h>

#include <iostream>
#include <set>

#include "tests/contracts/bench.hpp"
#include "verify/trusted/shipped/sources.hpp"

namespace lmsr::test {
namespace {

/// A contract whose precondition is seldom met has hardly been tested.
constexpr std::size_t fewest_comparisons = 20;

struct Findings {
  Bench::Tally tally;
  std::set<const code::Operation*> with_a_test;
  /// The contracts that were not met. Each is reported once.
  std::set<std::string> broken;
};

void try_scenario(const Scenario& scenario, const code::Program& program, bool only_lists,
                  Findings& found) {
  for (std::uint64_t seed = 0; seed < scenario.episodes; ++seed) {
    Bench bench(program, seed, found.tally);
    const std::function<void()> exercise = scenario.set_up(bench);
    for (const code::Operation& each : code::library().operations) {
      if (seed == 0 && bench.has_real(each)) found.with_a_test.insert(&each);
    }
    if (only_lists) return;
    try {
      exercise();
    } catch (const std::exception& fault) {
      const std::string_view what = fault.what();
      if (found.broken.emplace(what.substr(0, what.find(": "))).second)
        fmt::print(stderr, "{}, seed {}: {}\n", scenario.name, seed, what);
    }
  }
}

bool all_contracts_pass(bool only_lists) {
  const code::Program program = code::parse(verify::shipped::quantum_unit());
  Findings found;
  for (const auto& group : {standard_scenarios(), machine_scenarios(), lanes_scenarios()}) {
    for (const Scenario& scenario : group) try_scenario(scenario, program, only_lists, found);
  }
  auto& [tally, with_a_test, broken] = found;
  bool passes = broken.empty();
  std::size_t comparisons = 0;
  for (const code::Operation& each : code::library().operations) {
    comparisons += tally[&each];
    if (with_a_test.contains(&each) && (only_lists || tally[&each] >= fewest_comparisons)) continue;
    passes = false;
    fmt::print(stderr, "the contract of {} {}\n", signature_of(each),
               with_a_test.contains(&each) ? fmt::format("was compared only {} times", tally[&each])
                                           : "has no test in tests/contracts/");
  }
  if (!only_lists)
    fmt::print("{} contracts, {} comparisons\n", code::library().operations.size(), comparisons);
  return passes;
}

}  // namespace
}  // namespace lmsr::test

int main(int argc, char** argv) {
  try {
    return lmsr::test::all_contracts_pass(argc > 1 && std::string_view(argv[1]) == "--list") ? 0
                                                                                             : 1;
  } catch (const std::exception& fault) {
    std::cerr << fault.what() << '\n';
    return 1;
  }
}
