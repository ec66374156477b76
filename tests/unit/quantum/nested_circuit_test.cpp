// One search inside another, gate by gate: a pass of minimum finding over the starts of a string,
// whose comparator searches for a mismatch with the threshold. The simulator has only formulas for
// that.
#include <numbers>
#include <variant>

#include "quantum/algorithms/paper/compare.hpp"
#include "quantum/circuits/builder.hpp"
#include "quantum/circuits/coherent.hpp"
#include "quantum/circuits/runner.hpp"
#include "quantum/plans/descent_plan.hpp"
#include "quantum/simulator/sampler.hpp"
#include "quantum/simulator/search_state.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test::nested {
namespace {

using detail::Control;
using detail::Gate;
using detail::Pass;
using detail::Qubit;
using detail::SearchPlan;
using detail::Turn;

struct Phase {
  Control where;
  double angle;
};
using Steps = std::vector<std::variant<Gate, Turn, Phase>>;

/// Some steps, the qubits that they rotate, and the one that says whether they found something.
struct Part {
  Steps steps;
  std::vector<Qubit> coins;
  Control flag;

  void add(const Steps& more) { steps.insert(steps.end(), more.begin(), more.end()); }
  Control add(const Part& other) {
    add(other.steps);
    coins.insert(coins.end(), other.coins.begin(), other.coins.end());
    return other.flag;
  }
};

Steps inverse(Steps steps) {
  std::ranges::reverse(steps);
  for (auto& step : steps) {
    if (auto* const turn = std::get_if<Turn>(&step)) turn->angle = -turn->angle;
    if (auto* const phase = std::get_if<Phase>(&step)) phase->angle = -phase->angle;
  }
  return steps;
}

/// The threshold is the greatest substring, so another is smaller exactly if it has a mismatch.
/// The three starts have 0, 1 and 2 of them.
constexpr std::array<Symbol, 5> letters{1, 1, 1, 0, 0};
constexpr std::size_t starts = 3;
constexpr std::size_t length = 3;
constexpr double inner_error = 0.1;

const SearchPlan& inner_plan() { return detail::search_plan({.size = length}, inner_error, true); }

/// Lays out attempts. The coins get the first qubits, then those that are only borrowed, then the
/// rest.
class Layout {
 public:
  explicit Layout(Qubit coins) : borrowed_from_(coins), last_(2 * coins) {
    // One table serves every start: its address is the start's two qubits and then the offset's
    // two.
    Word windows;
    for (std::size_t k = 0; k < 16; ++k)
      windows.push_back(letters[(k / 4 + k % 4) % letters.size()]);
    detail::Sampler unused(0);
    detail::Machine m(unused, detail::paper_profile());
    const auto encoding = detail::Encoding::of_alphabet({0, 1});
    detail::Builder builder(16, 4, encoding);
    const detail::Wire differs =
        detail::Text(m, windows)[detail::Superposed{&builder}] != Symbol{1};
    mismatch_ = std::move(builder).finished(differs);
  }

  [[nodiscard]] detail::Coherent mismatch_cost() const {
    return {
        .kept = mismatch_.qubits - 4.0,
        .toffolis = static_cast<double>(std::ranges::count_if(mismatch_.gates, &Gate::toffoli))};
  }
  [[nodiscard]] Qubit qubits() const { return last_; }
  [[nodiscard]] Qubit coins() const { return coins_; }
  [[nodiscard]] Qubit borrowed() const { return borrowed_; }

  Part outer_attempt(const SearchPlan& plan, const Pass& pass) {
    Part state = index(starts);
    const std::vector<Qubit> start = state.coins;
    state.flag = vote(state, start, plan.voting.rounds.front());
    const auto filter = [&](int votes) {
      state.flag = both(state, state.flag, vote(state, start, votes));
    };
    for (std::size_t round = 1; round <= pass.depth; ++round) {
      state = amplified(state, {.iterations = 1});
      filter(plan.voting.rounds[round]);
    }
    filter(plan.voting.check);
    return amplified(state, pass);
  }

 private:
  Part index(std::size_t size) {
    const Qubit before = std::exchange(coins_, coins_ + 2);
    Part part{{}, {before + 1, before + 2}, {}};
    for (const auto& [target, angle, control] : detail::uniform_state(size))
      part.steps.emplace_back(Turn{
          before + target, angle, {control.qubit == 0 ? 0 : before + control.qubit, control.flip}});
    return part;
  }

  Control both(Part& part, Control a, Control b) {
    part.steps.emplace_back(Gate{++last_, a, b});
    return {last_};
  }

  /// The whole inner search, which has one pass.
  Part comparison(const std::vector<Qubit>& start) {
    Part state = index(length);
    const std::array<Qubit, 5> address{0, state.coins[0], state.coins[1], start[0], start[1]};
    const auto placed = [&](Control c) {
      return Control{c.qubit < 5 ? address[c.qubit] : last_ + c.qubit - 4, c.flip};
    };
    for (const auto& [target, a, b] : mismatch_.gates)
      state.steps.emplace_back(Gate{placed({target}).qubit, placed(a), placed(b)});
    state.flag = placed(mismatch_.holds);
    last_ += mismatch_.qubits - 4;
    return amplified(state, inner_plan().passes.front());
  }

  Control vote(Part& part, const std::vector<Qubit>& start, int votes) {
    const auto top = static_cast<Qubit>(std::bit_width(static_cast<unsigned>(votes / 2)));
    const Qubit low = std::exchange(last_, last_ + top + 1) + 1;
    for (Qubit k = 0; k < top; ++k) {
      if ((((1 << top) - votes / 2 - 1) >> k) % 2 == 1)
        part.steps.emplace_back(Gate{low + k, detail::always});
    }
    for (int i = 0; i < votes; ++i) {
      Control carry = part.add(comparison(start));
      for (Qubit k = 0; k <= top; ++k) {
        const Control next = k < top ? both(part, carry, {low + k}) : Control();
        part.steps.emplace_back(Gate{low + k, std::exchange(carry, next)});
      }
    }
    return {low + top};
  }

  Part amplified(const Part& state, const Pass& pass) {
    Steps zero_test;
    Control all_zero = !Control{state.coins.front()};
    for (Qubit k = 1; k < state.coins.size(); ++k) {
      zero_test.emplace_back(Gate{borrowed_from_ + k, all_zero, !Control{state.coins[k]}});
      all_zero = {borrowed_from_ + k};
      if (pass.iterations > 0) borrowed_ = std::max(borrowed_, k);
    }
    Part whole = state;
    for (int j = 1; j <= pass.iterations; ++j) {
      whole.add(Steps{Phase{state.flag, detail::start_phase(pass, pass.iterations + 1 - j)}});
      for (const Steps& each :
           {inverse(state.steps), zero_test, Steps{Phase{all_zero, detail::start_phase(pass, j)}},
            inverse(zero_test), state.steps})
        whole.add(each);
    }
    return whole;
  }

  detail::Predicate mismatch_;
  Qubit borrowed_from_;
  Qubit borrowed_ = 0;
  Qubit coins_ = 0;
  Qubit last_;
};

/// For each start, the probability that the attempt is flagged and measures it.
std::array<double, starts> run(const Part& attempt, const Layout& layout) {
  // One more coin takes the flag, by a turn that depends on it. That is the last step, so nothing
  // interferes.
  std::array<double, starts> found{};
  const std::vector<double> probabilities =
      detail::probabilities_after(layout.coins() + 1, layout.qubits(), [&](detail::Device& device) {
        for (const auto& step : attempt.steps) {
          if (const auto* const gate = std::get_if<Gate>(&step))
            device.flip({gate, 1}, detail::Direction::forwards);
          if (const auto* const turn = std::get_if<Turn>(&step)) device.turn(*turn);
          if (const auto* const phase = std::get_if<Phase>(&step))
            device.phase(phase->where, phase->angle);
        }
        device.turn({layout.coins() + 1, std::numbers::pi, attempt.flag});
      });
  for (std::size_t value = probabilities.size() / 2; value < probabilities.size(); ++value) {
    if (value % 4 < starts) found[value % 4] += probabilities[value];
  }
  return found;
}

/// What the simulator takes each start's comparison to accept with.
std::vector<detail::AcceptanceLevel> acceptances() {
  std::vector<detail::AcceptanceLevel> levels;
  for (std::size_t mismatches = 0; mismatches < starts; ++mismatches)
    levels.push_back({detail::SearchState({{1, mismatches}, {0, length - mismatches}}, inner_plan())
                          .finds(inner_plan()),
                      1});
  return levels;
}

/// Gives the circuit's distribution, which must be the model's.
std::array<double, starts> expect_agreement(const SearchPlan& plan, const Pass& pass) {
  const detail::Coherent call =
      attempt(inner_plan(), inner_plan().passes.front(), 0, Layout(0).mismatch_cost());
  const detail::Coherent formula = attempt(plan, pass, pass.depth, call);
  Layout layout(static_cast<Qubit>(formula.coins) + 1);
  const Part built = layout.outer_attempt(plan, pass);
  detail::Coherent counted;
  for (const auto& step : built.steps) {
    const auto* const turn = std::get_if<Turn>(&step);
    if (const auto* const gate = std::get_if<Gate>(&step)) {
      counted.toffolis += gate->toffoli() ? 1 : 0;
    } else {
      counted.rotations += turn != nullptr && turn->control.qubit != 0 ? 2 : 1;
    }
  }
  EXPECT_EQ(counted.toffolis, formula.toffolis);
  EXPECT_EQ(counted.rotations, formula.rotations);
  EXPECT_EQ(layout.coins(), formula.coins);
  EXPECT_EQ(layout.qubits() - layout.coins() - 2, formula.kept);
  EXPECT_EQ(layout.borrowed(), formula.borrowed);
  std::cout << formula.kept + formula.borrowed << " qubits, " << formula.toffolis << " Toffolis\n";

  const detail::SearchState model(acceptances(), plan);
  const std::vector<double>& weights = model.weights(pass, pass.depth);
  const double gain =
      model.flagged(pass, pass.depth, pass.iterations) / (weights[0] + weights[1] + weights[2]);
  const std::array<double, starts> found = run(built, layout);
  for (std::size_t i = 0; i < starts; ++i) EXPECT_NEAR(found[i], gain * weights[i], 1e-9) << i;
  return found;
}

TEST(NestedCircuit, APassOfTheRealScheduleIsWhatTheSimulatorDraws) {
  ASSERT_EQ(inner_plan().passes.size(), 1U);
  SearchPlan plan = detail::descent_plan({.size = starts, .error = inner_error}, 0.01);
  plan.passes = {{.iterations = 1}};
  const std::array<double, starts> found = expect_agreement(plan, plan.passes.front());

  // The simulator also checks a measured index by a vote.
  constexpr std::uint64_t runs = 20'000;
  const double drawn = frequency(runs, [&](std::uint64_t seed) {
    detail::Sampler sampler(seed);
    detail::Machine m(sampler, searching_profile(0));
    const detail::Text s(m, letters);
    const detail::Text threshold = s.substring(0, length).memorized();
    const detail::Oracle smaller(starts, [&](detail::Index i) {
      return !detail::quantum::equal(m, s.substring(i, length), threshold, inner_error);
    });
    detail::Budget budget = m.budget(1e9);
    return m.search(smaller, plan, budget) == detail::Found(1);
  });
  EXPECT_NEAR(drawn, found[1] * detail::SearchState(acceptances(), plan).passes_check(1),
              margin(runs));
}

TEST(NestedCircuit, SoIsAPassAfterARoundOfAmplifyingAndVoting) {
  SearchPlan plan = detail::empty_plan({.size = starts, .error = inner_error}, 0.1);
  plan.voting.rounds = {1, 3};
  const std::array<double, starts> found = expect_agreement(plan, {.iterations = 1, .depth = 1});
  EXPECT_GT(found[1], 0.01);
}

}  // namespace
}  // namespace lmsr::test::nested
