// This target holds each circuit of a real run against the plain oracle, the formula simulator and
// the cost formulas.
#include <array>
#include <cmath>

#include "fuzz/finding.hpp"
#include "fuzz/targets.hpp"
#include "quantum/algorithms/beyond/tournament.hpp"
#include "quantum/algorithms/paper/compare.hpp"
#include "quantum/algorithms/paper/rotation.hpp"
#include "quantum/circuits/counter.hpp"
#include "quantum/circuits/gate_level.hpp"
#include "quantum/circuits/runner.hpp"
#include "quantum/runs/oracles.hpp"
#include "quantum/runs/reporting.hpp"
#include "quantum/simulator/search_state.hpp"

namespace lmsr::fuzz {
namespace {

class CheckedGates final : public detail::GateLevel {
 public:
  CheckedGates(const detail::Encoding& encoding, std::uint64_t seed, Word input)
      : GateLevel(
            encoding,
            [this](const auto& attempt, detail::Random& random) {
              return random.weighted(checked(attempt));
            },
            seed),
        bits_(encoding.bits()),
        input_(std::move(input)) {}

  using GateLevel::search;
  detail::Found search(const detail::Oracle& oracle, const detail::SearchPlan& plan,
                       detail::Budget& budget) override {
    oracle_ = &oracle;
    plan_ = &plan;
    const double calls = budget.calls;
    const double paid = bill().queries;
    const detail::Found found = GateLevel::search(oracle, plan, budget);
    near("the queries charged", (calls - budget.calls) * circuit(oracle).queries,
         bill().queries - paid);
    return found;
  }

 private:
  void near(std::string_view what, double expected, double got) const {
    if (!(std::abs(expected - got) <= 1e-9))
      throw Finding(what, shown(input_), fmt::to_string(expected), fmt::to_string(got));
  }

  std::vector<double> checked(const detail::SearchCircuit& attempt) {
    const detail::Pass& pass = attempt.pass;
    near("a circuit's look-ups", circuit(*oracle_).queries, attempt.solution.look_ups);
    const detail::Resources counted =
        search_resources(*oracle_, pass, bits_, detail::Memory::table);
    near("the formula for qubits", attempt.resources().qubits, counted.qubits);
    near("the formula for Toffolis", attempt.resources().toffolis, counted.toffolis);
    near("the formula for rotations", attempt.resources().rotations, counted.rotations);

    const std::size_t n = oracle_->size().count();
    const detail::Circuit before = bill();
    std::vector<bool> solves;
    for (std::size_t i = 0; i < n; ++i) solves.push_back(test(*oracle_, i));
    bill() = before;
    const auto t = static_cast<std::size_t>(std::ranges::count(solves, true));
    const double flagged =
        detail::SearchState({{1, t}, {0, n - t}}, *plan_).flagged(pass, 0, pass.iterations);

    // The flagged results share one weight and the others the rest, in their proportion at the
    // start.
    const double damping = damped(pass) ? pass.parameter : 1;
    const double weight = damping * static_cast<double>(t) / static_cast<double>(n);
    std::vector<double> probabilities = result_probabilities(attempt);
    const std::size_t indices = std::size_t{1} << detail::index_qubits(n);
    for (std::size_t result = 0; result < probabilities.size(); ++result) {
      const std::size_t i = result % indices;
      const bool kept = !damped(pass) || result >= indices;
      const double start = (kept ? damping : 1 - damping) / static_cast<double>(n);
      const double gain =
          i < n && kept && solves[i] ? flagged / weight : (1 - flagged) / (1 - weight);
      near("the probability of a result", i < n ? start * gain : 0, probabilities[result]);
    }
    return probabilities;
  }

  double bits_;
  Word input_;
  const detail::Oracle* oracle_ = nullptr;
  const detail::SearchPlan* plan_ = nullptr;
};

}  // namespace

void circuits(Bytes bytes) {
  namespace algorithms = detail::quantum;
  enum class Routine : std::uint8_t { search, minimum, compare, tournament, improved };
  ByteChoices choices(bytes);
  const auto routine = static_cast<Routine>(choices.below(5));
  const double error = std::array{1.0 / 3, 0.01, 1e-7}[choices.below(3)];
  const std::uint64_t seed = choices.below(256);
  const std::array<Word, 3> alphabets{Word{0, 1}, Word{5, 0, -3, 2, 17},
                                      Word{INT64_MIN, 0, INT64_MAX}};
  const Word& letters = alphabets[choices.below(alphabets.size())];
  // Past 512 indices, a row of the runner takes a second vector.
  const bool wide =
      routine == Routine::search || (routine == Routine::compare && choices.below(8) == 7);
  const Word s = detail::structured_word(choices, letters, wide ? 700 : 70);
  const Word t = text_near(s, 1 + choices.below(s.size() + 1), choices);

  CheckedGates gates(routine <= Routine::minimum ? detail::Encoding::of_integers(letters)
                                                 : detail::Encoding::of_alphabet(letters),
                     seed, s);
  detail::Machine m(gates, detail::profile_of(quantum::Profile::tuned, /*search_always=*/true));
  const detail::Text text(m, s);
  try {
    if (routine == Routine::search) m.search(marks_of(text, 0), error);
    if (routine == Routine::minimum) least_value(m, text, 0, error);
    if (routine == Routine::compare) algorithms::compare(m, text, {m, t}, error);
    if (routine == Routine::tournament) algorithms::tournament_lmsr(m, text, error);
    if (routine == Routine::improved) algorithms::improved_lmsr(m, text, error);
  } catch (const detail::NestedSearch&) {
    expect("only Algorithm 6 nests a search", s, true, routine == Routine::improved);
  }
}

}  // namespace lmsr::fuzz
