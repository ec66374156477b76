#include <set>

#include "check/families.hpp"
#include "fuzz/targets.hpp"
#include "lmsr/quantum.hpp"
#include "lmsr/rotation.hpp"
#include "quantum/circuits/builder.hpp"
#include "quantum/circuits/runner.hpp"
#include "quantum/circuits/threshold.hpp"
#include "quantum/simulator/sampler.hpp"
#include "spec/lemmas/counter.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

// The fuzz target holds each circuit's distribution to 1e-9, its look-ups and its cost formulas.
TEST(Circuits, AgreeWithTheFormulas) {
  detail::Random random(15);
  for (int input = 0; input < 250; ++input) {
    std::vector<std::uint8_t> bytes(40);
    for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(random.below(256));
    ASSERT_NO_THROW(fuzz::circuits(bytes));
  }
}

TEST(Circuits, StartUniformAtEverySize) {
  for (std::size_t size = 1; size <= quantum::max_gates_length; size += 1 + size / 50) {
    detail::SearchCircuit start;
    start.measured = detail::index_qubits(size);
    start.start = detail::uniform_state(size);
    const std::vector<double> probabilities = detail::result_probabilities(start);
    for (std::size_t i = 0; i < probabilities.size(); ++i) {
      ASSERT_NEAR(probabilities[i] * static_cast<double>(size), i < size ? 1 : 0, 1e-9) << size;
    }
  }
}

TEST(Circuits, ARunThatMakesEveryAttemptCostsTheWorstCase) {
  for (const std::size_t n : {3U, 64U, 1000U}) {
    for (const double error : {1.0 / 3, 1e-3}) {
      const Word s = to_word(family_member("random", n, 1) + "ACGT");
      quantum::Gates gates;
      const double queries = quantum::compare(s, s, {.error = error, .gates = &gates}).queries;
      const quantum::Problem problem{.algorithm = quantum::Algorithm::compare,
                                     .length = static_cast<double>(s.size()),
                                     .profile = quantum::Profile::tuned,
                                     .error = error,
                                     .search_always = true};
      const quantum::GateCost cost =
          quantum::gate_cost(problem, std::set(s.begin(), s.end()).size());
      EXPECT_EQ(gates.used.toffolis, cost.table.toffolis);
      EXPECT_EQ(gates.used.qubits, cost.table.qubits);
      EXPECT_EQ(gates.used.rotations, cost.table.rotations);
      EXPECT_LE(queries, quantum::cost(problem).queries);
    }
  }
}

TEST(Circuits, TheTournamentStaysNearAndBelowItsWorstCase) {
  const Word s = to_word(family_member("fibonacci", 1000, 1));
  quantum::Gates gates;
  EXPECT_EQ(quantum::tournament_rotation(s, {.error = 0.01, .gates = &gates}).answer,
            least_rotation(s));
  const auto [table, memory] = quantum::gate_cost(
      {.algorithm = quantum::Algorithm::tournament, .length = 1000, .error = 0.01}, 2);
  EXPECT_EQ(gates.used.qubits, table.qubits);
  EXPECT_LE(gates.used.toffolis, table.toffolis);
  EXPECT_GE(gates.used.toffolis, 0.5 * table.toffolis);
  EXPECT_LT(memory.toffolis, table.toffolis);
}

TEST(Circuits, TheToffolisGrowAsStated) {
  const auto at = [](double length) {
    return quantum::gate_cost({.algorithm = quantum::Algorithm::tournament, .length = length});
  };
  const quantum::GateCost near = at(0x1p200);
  const quantum::GateCost far = at(0x1p400);
  EXPECT_NEAR(std::log2(far.table.toffolis / near.table.toffolis) / 200, 1.5, 0.01);
  EXPECT_NEAR(std::log2(far.unit_cost_memory.toffolis / near.unit_cost_memory.toffolis) / 200, 0.75,
              0.01);
  EXPECT_NEAR(std::log2(far.table.qubits / near.table.qubits) / 200, 0.5, 0.01);
}

// The paper claims O(log n) qubits, O(log^2 n) bits of QRAM, and O(log n) gates a query.
TEST(Circuits, NestedSearchesKeepThePapersTimeAndQramButNotItsQubits) {
  for (const auto algorithm : {quantum::Algorithm::basic, quantum::Algorithm::improved}) {
    std::vector<std::array<double, 3>> ratios;
    for (const double k : {64, 512}) {
      const quantum::Problem problem{algorithm, std::exp2(k)};
      const quantum::GateCount count = quantum::gate_cost(problem).unit_cost_memory;
      ratios.push_back({count.toffolis / quantum::cost(problem).queries / k,
                        count.qram_bits / k / k, count.qubits / k / k});
    }
    EXPECT_LT(ratios[1][0], 1.3 * ratios[0][0]);
    EXPECT_NEAR(ratios[1][1] / ratios[0][1], 1, 0.3);
    EXPECT_GT(ratios[1][2], 8 * ratios[0][2]);
  }
  const auto doubling = [](double k) {
    return quantum::gate_cost({quantum::Algorithm::doubling, std::exp2(k)}).unit_cost_memory;
  };
  EXPECT_NEAR(doubling(64).qram_bits / doubling(16).qram_bits, 16, 4);
}

// It has the form that `counter-rule` and `counter-threshold` assume.
TEST(Circuits, TheCountersThresholdIsAPeriodicPrefixOfANecklace) {
  for (const Word& u : detail::all_strings(Word{0, 1, 2}, 8)) {
    Word e;
    for (const auto letter :
         detail::counter_threshold(std::vector<std::uint64_t>(u.begin(), u.end()), 8, 19))
      e.push_back(static_cast<Symbol>(letter.value()));
    ASSERT_FALSE(spec::has_suffix_below(spec::view(e), spec::view(e)));
    const auto [in_u, in_e] = std::ranges::mismatch(u, e);
    ASSERT_TRUE(in_u == u.end() || *in_u < *in_e);
    ASSERT_LE(spec::period_of(spec::view(e)), in_u - u.begin());
  }
}

// No algorithm compares unequal lengths on wires, so the fuzz target does not.
TEST(Circuits, AnEndIsGreaterThanAnyLetter) {
  const Word word = to_word("aabbbbbb");
  detail::Sampler sampler(1);
  detail::Machine m(sampler, detail::paper_profile());
  const detail::Text s(m, word);
  const detail::Text aa = s.substring(0, 2).memorized();
  const auto chance_of_0 = [&](detail::Index length) {
    const detail::Oracle x(8, [&](auto i) { return precedes(s.substring(i, length), aa); });
    const auto encoding = detail::Encoding::of_alphabet({'a', 'b'});
    return detail::result_probabilities(detail::search_circuit(x, {.iterations = 1}, encoding))[0];
  };
  EXPECT_NEAR(chance_of_0(3), 25.0 / 32, 1e-9);  // Only aab precedes aa.
  EXPECT_NEAR(chance_of_0(1), 1.0 / 8, 1e-9);    // Not even a does.
}

TEST(Circuits, TheAnswerComesFromTheRunner) {
  const quantum::SearchSpace space{.size = 6, .marked = {2, 5}};
  for (const std::uint64_t measured : {0U, 2U, 5U, 7U}) {
    quantum::Gates gates{.runner = [&](const std::string&) { return measured; }};
    const bool marked = measured == 2 || measured == 5;
    EXPECT_EQ(quantum::grover(space, 1, {.gates = &gates}).answer,
              marked ? quantum::Position(measured) : std::nullopt);
  }
  quantum::Gates too_wide{.runner = [](const std::string&) { return 8; }};
  EXPECT_THROW((void)quantum::grover(space, 1, {.gates = &too_wide}), std::invalid_argument);
}

TEST(Circuits, TheRunnerRefusesAnAncillaThatStaysSet) {
  detail::SearchCircuit circuit;
  circuit.measured = 1;
  circuit.start = detail::uniform_state(2);
  circuit.pass.iterations = 1;
  // A gate that is its own control has no inverse.
  circuit.solution = {.gates = {{2, {1}}, {2, {2}}}, .holds = {2}, .qubits = 2};
  EXPECT_THROW((void)detail::result_probabilities(circuit), std::logic_error);
}

}  // namespace
}  // namespace lmsr::test
