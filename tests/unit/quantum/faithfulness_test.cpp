// The fast simulator against dense state vectors, on whole outcome distributions.
#include <bit>
#include <map>
#include <numeric>

#include "quantum/machine/machine.hpp"
#include "quantum/plans/amplitudes.hpp"
#include "quantum/plans/passes.hpp"
#include "quantum/simulator/sampler.hpp"
#include "tests/unit/quantum/dense.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

using namespace dense;
using detail::Index;
using detail::Machine;
using detail::Oracle;
using detail::Pass;
using detail::SearchPlan;
using Distribution = std::vector<double>;

auto close_to(const Distribution& dense) {
  return testing::Pointwise(testing::DoubleNear(1e-9), dense);
}
double total(const Distribution& p) { return std::accumulate(p.begin(), p.end(), 0.0); }

/// The fast simulator's probability of each index with the flag set.
Distribution fast_attempt(const Distribution& acceptance, const SearchPlan& plan, const Pass& pass,
                          std::size_t depth) {
  detail::Spectrum spectrum(acceptance.size(), [&](std::size_t i) { return acceptance[i]; });
  const detail::SearchState& state = spectrum.state(plan);
  const Distribution& weights = state.weights(pass, depth);
  const double flagged = state.flagged(pass, depth, pass.iterations);
  Distribution p(acceptance.size(), 0);
  for (std::size_t level = 0; level < weights.size() && flagged > 0; ++level) {
    const std::size_t count = spectrum.levels()[level].count;
    for (std::size_t rank = 0; rank < count; ++rank) {
      p[spectrum.member(level, rank)] =
          flagged * weights[level] / total(weights) / static_cast<double>(count);
    }
  }
  return p;
}

Distribution marks(std::size_t n, std::size_t solutions) {
  Distribution acceptance(n, 0);
  for (std::size_t k = 0; k < solutions; ++k) acceptance[n - 1 - k] = 1;
  return acceptance;
}

/// One attempt on an exact oracle. An extra qubit damps it.
Distribution dense_attempt(const Distribution& marked, const Pass& pass) {
  const Register index{.size = marked.size()};
  const Register damper = index.next(2);
  const bool fixed_point = pass.kind == Pass::Kind::fixed_point;
  const Condition flagged = [&](std::size_t b) {
    return marked[index.of(b)] == 1 && damper.of(b) == 1;
  };
  const Gate prepare = sequence(
      {spread(index), turn(damper, [&](std::size_t) { return fixed_point ? 1 : pass.parameter; })});
  const auto phases = fixed_point ? fixed_point_phases(pass.iterations, pass.parameter)
                                  : grover_phases(pass.iterations);
  return measured(amplified(
                      prepare, flagged, [](std::size_t b) { return b == 0; }, phases),
                  damper.span(), index, flagged);
}

TEST(Faithfulness, GroverSearch) {
  for (const std::size_t n : {1U, 2U, 7U, 16U, 45U}) {
    for (std::size_t t = 0; t <= n; ++t) {
      double sum = 0;
      for (int k = 0; k < 7; ++k) {
        const SearchPlan plan = detail::grover_plan(static_cast<double>(n), k);
        const Distribution dense = dense_attempt(marks(n, t), plan.passes[0]);
        ASSERT_THAT(fast_attempt(marks(n, t), plan, plan.passes[0], 0), close_to(dense));
        sum += total(dense);
        ASSERT_NEAR(
            detail::mean_grover_weight(static_cast<double>(t) / static_cast<double>(n), k + 1),
            sum / (k + 1), 1e-9);
      }
    }
  }
}

TEST(Faithfulness, ExactSearchWithRightAndWrongGuesses) {
  for (const std::size_t n : {3U, 10U, 37U}) {
    for (std::size_t guess = 1; guess <= n; ++guess) {
      SearchPlan plan = detail::grover_plan(static_cast<double>(n), 0);
      plan.passes = {detail::guess(plan, static_cast<double>(guess))};
      for (std::size_t t = 0; t <= n; ++t) {
        const Distribution dense = dense_attempt(marks(n, t), plan.passes[0]);
        ASSERT_THAT(fast_attempt(marks(n, t), plan, plan.passes[0], 0), close_to(dense));
        ASSERT_TRUE(t != guess || std::abs(total(dense) - 1) < 1e-9);
      }
    }
  }
}

TEST(Faithfulness, FixedPointSearch) {
  constexpr std::size_t n = 40;
  const SearchPlan plan = detail::grover_plan(n, 0);
  for (const double miss : {0.4, 0.1, 1e-4}) {
    const Pass pass{Pass::Kind::fixed_point, detail::fixed_point_iterations(3.0 / n, miss), miss};
    for (std::size_t t = 0; t <= n; ++t) {
      const Distribution dense = dense_attempt(marks(n, t), pass);
      ASSERT_THAT(fast_attempt(marks(n, t), plan, pass, 0), close_to(dense));
      ASSERT_TRUE(t < 3 || total(dense) >= 1 - miss - 1e-9);
    }
  }
}

/// Hoyer, Mosca and de Wolf's circuit. Each vote is a call of the oracle on a register of its own.
class Rounds {
 public:
  using Call = std::function<Gate(Register)>;
  using Accepts = std::function<bool(std::size_t index, std::size_t work)>;

  Rounds(Register index, std::size_t work_size, Call call, Accepts accepts)
      : index_(index),
        last_(index),
        work_size_(work_size),
        call_(std::move(call)),
        accepts_(std::move(accepts)),
        circuit_(spread(index)) {}

  void amplify(double iterations) { amplify(grover_phases(iterations)); }

  void amplify(const std::vector<std::pair<double, double>>& phases) {
    const Condition fresh = [below = last_.span()](std::size_t b) { return b % below == 0; };
    circuit_ = amplified(circuit_, flagged_, fresh, phases);
  }

  void damp(double factor) {
    last_ = last_.next(2);
    circuit_ = sequence({circuit_, turn(last_, [factor](std::size_t) { return factor; })});
    flagged_ = [before = flagged_, qubit = last_](std::size_t b) {
      return before(b) && qubit.of(b) == 1;
    };
  }

  void vote(int votes) {
    std::vector<Register> voters;
    for (int k = 0; k < votes; ++k) {
      voters.push_back(last_ = last_.next(work_size_));
      circuit_ = sequence({circuit_, call_(last_)});
    }
    flagged_ = [before = flagged_, voters, index = index_, accepts = accepts_](std::size_t b) {
      const auto yes =
          std::ranges::count_if(voters, [&](Register r) { return accepts(index.of(b), r.of(b)); });
      return before(b) && 2 * yes > std::ssize(voters);
    };
  }

  [[nodiscard]] Distribution outcome() const {
    return measured(circuit_, last_.span(), index_, flagged_);
  }

 private:
  Register index_;
  Register last_;
  std::size_t work_size_;
  Call call_;
  Accepts accepts_;
  Gate circuit_;
  Condition flagged_ = [](std::size_t) { return true; };
};

Rounds noisy_rounds(const Distribution& acceptance) {
  const Register index{.size = acceptance.size()};
  const auto call = [=](Register qubit) {
    return turn(qubit, [=](std::size_t b) { return acceptance[index.of(b)]; });
  };
  return {index, 2, call, [](std::size_t, std::size_t bit) { return bit == 1; }};
}

TEST(Faithfulness, RoundsOnABoundedErrorOracleWithUnequalErrors) {
  const Distribution acceptance{0.02, 0.9, 0, 0.1, 0.07, 0.96, 0.02, 0, 0.05, 0.1, 0.01};
  const SearchPlan& plan =
      detail::search_plan({.size = 11, .error = 0.1}, detail::bounded_error, false);
  Rounds rounds = noisy_rounds(acceptance);
  for (std::size_t depth = 0; depth <= 2; ++depth) {
    if (depth > 0) rounds.amplify(1);
    rounds.vote(plan.voting.rounds.at(depth));
    EXPECT_THAT(fast_attempt(acceptance, plan, {.kind = Pass::Kind::sweep}, depth),
                close_to(rounds.outcome()));
  }
}

TEST(Faithfulness, AnAttemptIsChargedTheCallsOfItsDenseCircuit) {
  const SearchPlan plan = detail::empty_plan({.size = 3, .error = 0.1}, 0.1);
  double calls = 0;
  const auto counted = [&](Register) -> Gate { return [&](Amplitudes&, double) { ++calls; }; };
  const auto calls_in = [&](const Rounds& rounds) {
    calls = 0;
    static_cast<void>(rounds.outcome());
    return calls;
  };
  Rounds rounds({.size = 3}, 2, counted, [](std::size_t, std::size_t bit) { return bit == 1; });
  for (std::size_t depth = 0; depth <= 2; ++depth) {
    if (depth > 0) rounds.amplify(1);
    rounds.vote(plan.voting.rounds.at(depth));
    EXPECT_EQ(calls_in(rounds), plan.attempt_calls({.kind = Pass::Kind::sweep}, depth, 0));
  }
  rounds.vote(plan.voting.check);
  rounds.amplify(2);
  EXPECT_EQ(calls_in(rounds), plan.attempt_calls({.iterations = 2}, 2, 2));
}

TEST(Faithfulness, ExactSearchOnACalibratedOracle) {
  constexpr double noise = 0.004;
  Distribution acceptance(100, noise);
  acceptance[17] = 1 - noise;
  const SearchPlan& plan = detail::search_plan({100, noise, true}, 0.2, false);
  const Pass& pass = plan.passes.front();
  ASSERT_GT(pass.depth, 0U);
  Rounds rounds = noisy_rounds(acceptance);
  for (std::size_t depth = 0; depth <= pass.depth; ++depth) {
    if (depth > 0) rounds.amplify(1);
    rounds.vote(plan.voting.rounds[depth]);
  }
  rounds.vote(plan.voting.check);
  rounds.damp(pass.parameter);
  rounds.amplify(pass.iterations);
  const Distribution dense = rounds.outcome();
  EXPECT_THAT(fast_attempt(acceptance, plan, pass, pass.depth), close_to(dense));
  EXPECT_NEAR(total(dense), 1, 1e-9);
}

TEST(Faithfulness, PassesOfADescentOnUnequalErrors) {
  const Distribution acceptance{0.02, 0.9, 0, 0.1, 0.07, 0.01, 0.02, 0, 0.05, 0.1, 0.01, 0, 0.03};
  const SearchPlan plan = detail::empty_plan({.size = 13, .error = 0.1}, 0.1);
  for (const Pass& pass : {Pass{Pass::Kind::fixed, 2, 1, 0},
                           {Pass::Kind::fixed, 1, 1, 1},
                           {Pass::Kind::fixed_point, 3, 0.07, 0},
                           {Pass::Kind::fixed_point, 2, 0.07, 1}}) {
    Rounds rounds = noisy_rounds(acceptance);
    for (std::size_t depth = 0; depth <= pass.depth; ++depth) {
      if (depth > 0) rounds.amplify(1);
      rounds.vote(plan.voting.rounds[depth]);
    }
    rounds.vote(plan.voting.check);
    rounds.amplify(pass.kind == Pass::Kind::fixed
                       ? grover_phases(pass.iterations)
                       : fixed_point_phases(pass.iterations, pass.parameter));
    EXPECT_THAT(fast_attempt(acceptance, plan, pass, pass.depth), close_to(rounds.outcome()));
  }
}

TEST(Faithfulness, OneSearchNestedInAnother) {
  constexpr std::size_t outer = 5;
  constexpr std::size_t inner = 8;
  constexpr double error = 0.02;
  const auto marked = [](std::size_t i, std::size_t k) {
    return k < std::array{0U, 1U, 0U, 5U, 2U}[i];
  };

  detail::Sampler sampler(0);
  Machine m(sampler, detail::tuned_profile());
  const Oracle nested(outer, [&](Index i) {
    return m.exists(Oracle(inner, [&](Index k) { return marked(i.count(), k.count()); }), error);
  });
  Distribution acceptance;
  for (std::size_t i = 0; i < outer; ++i) acceptance.push_back(sampler.acceptance(nested, i));

  const SearchPlan& inner_plan = detail::search_plan({.size = inner}, error, true);
  ASSERT_EQ(inner_plan.passes.size(), 1U);
  const Register index{.size = outer};
  const auto call = [&](Register r) {
    return amplified(
        spread(r), [=](std::size_t b) { return marked(index.of(b), r.of(b)); },
        [=](std::size_t b) { return r.of(b) == 0; },
        fixed_point_phases(inner_plan.passes[0].iterations, error));
  };
  const SearchPlan& plan = detail::search_plan(m.shape(nested), detail::bounded_error, true);
  Rounds rounds(index, inner, call, marked);
  for (std::size_t depth = 0; depth <= 1; ++depth) {
    if (depth > 0) rounds.amplify(1);
    rounds.vote(plan.voting.rounds.at(depth));
    EXPECT_THAT(fast_attempt(acceptance, plan, {.kind = Pass::Kind::sweep}, depth),
                close_to(rounds.outcome()));
  }
}

/// The probability that Ambainis's walk ends on a subset with items 0 and 1.
double dense_walk(int items, int subset, int flips, int steps) {
  using State = std::map<unsigned, std::map<int, double>>;  // By subset, then by y.
  const auto diffuse_and_move = [](const State& state) {
    State moved;
    for (const auto& [set, amplitudes] : state) {
      double mean = 0;
      for (const auto& [y, amplitude] : amplitudes)
        mean += amplitude / static_cast<double>(amplitudes.size());
      for (const auto& [y, amplitude] : amplitudes)
        moved[set ^ (1U << y)][y] = 2 * mean - amplitude;
    }
    return moved;
  };
  State state;
  double norm = 0;
  for (unsigned set = 0; set < 1U << items; ++set) {
    for (int y = 0; y < items && std::popcount(set) == subset; ++y) {
      if ((set >> y) % 2 == 0) norm += state[set][y] = 1;
    }
  }
  double found = 0;
  for (int flip = 0; flip <= flips; ++flip) {
    found = 0;
    for (auto& [set, amplitudes] : state) {
      if (set % 4 != 3) continue;
      for (auto& [y, amplitude] : amplitudes) found += std::pow(amplitude = -amplitude, 2) / norm;
    }
    for (int step = 0; step < steps; ++step) state = diffuse_and_move(diffuse_and_move(state));
  }
  return found;
}

TEST(Faithfulness, AmbainissWalk) {
  for (const auto& [items, subset] : {std::pair(6, 3), {9, 4}, {11, 5}}) {
    for (int flips = 0; flips <= 3; ++flips) {
      for (int steps = 1; steps <= 3; ++steps) {
        EXPECT_NEAR(detail::walk_success(items, subset, flips, steps),
                    dense_walk(items, subset, flips, steps), 1e-9);
      }
    }
  }
}

/// Checks the frequency of each index, and of finding nothing, in whole sampled searches.
void expect_sampled(const Distribution& right,
                    const std::function<detail::Found(Machine&)>& search) {
  constexpr std::uint64_t runs = 40'000;
  detail::Sampler sampler(1);
  Machine m(sampler, detail::paper_profile());
  Distribution seen(right.size() + 1, 0);
  for (std::uint64_t run = 0; run < runs; ++run)
    seen[search(m).value_or(right.size()).count()] += 1.0 / runs;
  for (std::size_t i = 0; i < right.size(); ++i) EXPECT_NEAR(seen[i], right[i], margin(runs)) << i;
  EXPECT_NEAR(seen.back(), 1 - total(right), margin(runs));
}

TEST(Faithfulness, TheSamplerDrawsFromTheDenseDistribution) {
  const Distribution marked = marks(10, 3);
  const auto run = [&](SearchPlan plan, double noise) {
    return [&, plan = std::move(plan), noise](Machine& m) {
      detail::Budget budget = m.budget(1e9);
      return m.search(
          Oracle(10, [&](Index i) { return marked[i.count()] == 1; }, noise), plan, budget);
    };
  };
  SearchPlan plan = detail::grover_plan(10, 3);
  expect_sampled(dense_attempt(marked, plan.passes[0]), run(plan, 0));

  Distribution mean(10, 0);
  for (int k = 0; k <= 3; ++k) {
    const Distribution p = dense_attempt(marked, {.iterations = static_cast<double>(k)});
    for (std::size_t i = 0; i < p.size(); ++i) mean[i] += p[i] / 4;
  }
  plan.passes[0].kind = Pass::Kind::random;
  expect_sampled(mean, run(plan, 0));

  // One vote flags and one checks, so wrong indices come out often.
  Distribution acceptance = marked;
  for (double& p : acceptance) p = p == 1 ? 0.7 : 0.3;
  Rounds rounds = noisy_rounds(acceptance);
  rounds.vote(1);
  rounds.vote(1);
  plan.oracle.error = 0.3;
  plan.voting = {.rounds = {1}, .check = 1, .calls = {2}};
  plan.passes = {{.kind = Pass::Kind::sweep}};
  expect_sampled(rounds.outcome(), run(plan, 0.3));
}

void expect_plan_keeps_its_bounds(const SearchPlan& plan) {
  const auto n = static_cast<std::size_t>(plan.oracle.size);
  const double error = plan.oracle.error;
  // An uncalibrated oracle may also be right about the solutions, or about the rest.
  std::vector<std::pair<double, double>> acceptances{{1 - error, error}};
  if (!plan.oracle.calibrated) acceptances.insert(acceptances.end(), {{1, error}, {1 - error, 0}});
  for (std::size_t t = 0; t <= n; t += 1 + t / 40) {
    for (const auto& [solution, other] : acceptances) {
      const double finds = detail::SearchState({{solution, t}, {other, n - t}}, plan).finds(plan);
      ASSERT_LE(t == 0 ? finds : 1 - finds, (t == 0 ? plan.false_alarm : plan.miss) + 1e-12)
          << n << ' ' << t;
    }
  }
}

TEST(Faithfulness, EveryPlanKeepsItsBoundsForEveryCountOfSolutions) {
  for (const double n : {1, 2, 3, 10, 64, 243, 2000}) {
    for (const double error : {1.0 / 3, 0.05, 1e-6}) {
      for (const detail::OracleShape oracle : {detail::OracleShape{n, 0, false},
                                               {n, 0.01, false},
                                               {n, 1.0 / 3, false},
                                               {n, 0.2, true}}) {
        for (const bool tuned : {false, true}) {
          const SearchPlan& plan = detail::search_plan(oracle, error, tuned);
          EXPECT_LE(plan.miss + plan.false_alarm, error * (1 + 1e-12));
          expect_plan_keeps_its_bounds(plan);
        }
      }
    }
  }
}

}  // namespace
}  // namespace lmsr::test
