// No algorithm learns more of its input than it has paid for.
#include "quantum/algorithms/beyond/doubling.hpp"
#include "quantum/algorithms/beyond/tournament.hpp"
#include "quantum/algorithms/paper/matching.hpp"
#include "quantum/algorithms/paper/rotation.hpp"
#include "quantum/simulator/error_free.hpp"
#include "tests/unit/support.hpp"

namespace lmsr::test {
namespace {

namespace algorithms = detail::quantum;
using detail::Found;
using detail::Index;
using detail::Machine;
using detail::Oracle;
using detail::Text;

/// Gives measurements that do not depend on the input. If it `evaluates`, it first calls each
/// oracle at every index, as the sampler does, and throws the results away.
class Scripted final : public detail::Interpreter {
 public:
  explicit Scripted(bool evaluates) : evaluates_(evaluates) {}

  using Interpreter::search;
  Index uniform(Index count) override { return random_.below(count.count()); }
  bool ask(const Oracle& oracle, Index i, int /*votes*/) override {
    evaluate(oracle, i, i + 1);
    return random_.chance(0.8);
  }
  Found search(const Oracle& oracle, const detail::SearchPlan& /*plan*/,
               detail::Budget& /*budget*/) override {
    evaluate(oracle, 0, oracle.size());
    return random_.chance(0.3) ? Found(uniform(oracle.size())) : std::nullopt;
  }
  std::optional<detail::Pair> walk(std::span<const Index> /*items*/, const detail::Walk& /*walk*/,
                                   detail::ItemOrder /*order*/) override {
    return std::nullopt;
  }

 private:
  void evaluate(const Oracle& oracle, Index from, Index to) {
    under(nested_, [&] {
      for (Index i = from; evaluates_ && i < to; ++i) test(oracle, i);
    });
  }

  bool evaluates_;
  detail::Random random_{7};
  detail::Random nested_random_{8};
  detail::ErrorFree nested_{nested_random_};
};

using Routine = Index (*)(Machine&, const Text&, double);

std::vector<Routine> routines_on_a_string() {
  return {algorithms::basic_lmsr, algorithms::improved_lmsr, algorithms::doubling_lmsr,
          [](Machine& m, const Text& s, double error) {
            return algorithms::period(m, s, error).value_or(0);
          }};
}

struct ScriptedRun {
  std::size_t answer;
  /// The characters that were read outside any oracle.
  double reads;
  /// What each stage found. Scripted measurements can hide that from the answer.
  std::vector<std::string> results;
};

ScriptedRun run_scripted(Routine algorithm, const Word& word, const detail::Profile& profile,
                         bool evaluates) {
  Scripted scripted(evaluates);
  Machine m(scripted, profile);
  const std::size_t answer = algorithm(m, Text(m, word), detail::bounded_error).count();
  ScriptedRun run{answer, std::as_const(scripted).bill().queries, {}};
  for (const detail::StageRecord& stage : m.stages()) run.results.push_back(stage.result);
  return run;
}

// With the measurements fixed, an answer can depend only on the characters that were paid for.
TEST(Oracle, AnAlgorithmLearnsNothingButMeasurementsAndCountedReads) {
  for (const Routine algorithm : routines_on_a_string()) {
    for (const char* family : {"random", "binary"}) {
      Word word = to_word(family_member(family, 600, 1));
      const auto run = [&] {
        return run_scripted(algorithm, word, detail::paper_profile(), false);
      };
      const ScriptedRun first = run();
      ASSERT_LT(first.reads, 300);
      double influential = 0;
      for (Symbol& c : word) {
        const Symbol old = std::exchange(c, 0);  // Which moves the true answer here.
        influential += run().answer != first.answer ? 1 : 0;
        c = old;
      }
      EXPECT_LE(influential, first.reads) << family;
    }
  }
}

// An oracle that wrote what it saw to a captured variable would change some result here.
TEST(Oracle, NothingLeaksWhenTheSimulatorEvaluatesOne) {
  for (const detail::Profile& profile : {detail::paper_profile(), searching_profile()}) {
    // At a test's lengths the tournament pays for more than the whole string, so only this suits
    // it.
    std::vector<Routine> routines = routines_on_a_string();
    routines.push_back(algorithms::tournament_lmsr);
    for (const Routine algorithm : routines) {
      for (const Word& word : hard_strings(70, 1)) {
        const ScriptedRun blind = run_scripted(algorithm, word, profile, false);
        EXPECT_THAT(run_scripted(algorithm, word, profile, true),
                    testing::FieldsAre(blind.answer, blind.reads, blind.results))
            << text(word);
      }
    }
  }
}

}  // namespace
}  // namespace lmsr::test
