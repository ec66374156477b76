#include "verify/trusted/bounded/witness.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "verify/trusted/bounded/fixed_world.hpp"
#include "verify/trusted/logic/solver.hpp"

namespace lmsr::verify {
namespace {

/// A conclusion, by its number and the names of its hypotheses.
using Place = std::pair<std::vector<std::string_view>, std::size_t>;

template <class I>
Place place_of(const spec::Instance<I>& instance) {
  Place place{{}, instance.number};
  for (const auto& hypothesis : instance.hypotheses) place.first.push_back(hypothesis.name);
  return place;
}

Formula premise_of(const spec::Instance<Term>& instance) {
  Formula premise = true;
  for (const auto& hypothesis : instance.hypotheses) premise = premise && hypothesis.holds;
  return premise;
}

bool can_hold(const spec::Instance<Term>& instance) {
  const Formula premise = premise_of(instance);
  if (premise->op == Op::number) return premise->value != 0;
  Solver solver;
  solver.add(premise);
  return solver.satisfiable();
}

struct Progress {
  std::map<std::string_view, bool> has_value;
  std::map<Place, std::optional<Example>> witnesses;

  [[nodiscard]] std::string why_vacuous() const {
    for (const auto& [name, has] : has_value) {
      if (!has) return fmt::format("the range of {} is empty", name);
    }
    for (const auto& [place, witness] : witnesses) {
      if (!witness)
        return fmt::format("these cannot hold together: {}", fmt::join(place.first, "; "));
    }
    return witnesses.empty() ? "it concludes nothing" : "";
  }
};

/// Tries one guess for each parameter, or else every value, from the top.
class WitnessWorld final : public FixedWorld {
 public:
  WitnessWorld(Statement statement, Int length, bool guesses, Progress& progress)
      : FixedWorld(statement, length), guesses_(guesses), progress_(&progress) {}

 private:
  std::vector<Term> values(std::string_view name, Term from, Term to) override {
    const Int count = known(to) - known(from);
    progress_->has_value[name] |= count > 0;
    if (count <= 0) return {};
    if (guesses_) return {from + count * 3 / 4};
    if (progress_->why_vacuous().empty() || !can_hold(open())) return {};
    std::vector<Term> all;
    for (Int i = count - 1; i >= 0; --i) all.push_back(from + i);
    return all;
  }

  void judge(const spec::Instance<Term>& instance) override {
    const Place place = place_of(instance);
    std::optional<Example>& witness = progress_->witnesses[place];
    if (witness || !can_hold(instance)) return;
    witness = replay(premise_of(instance), [&](const spec::Instance<Int>& plain) {
      const auto same_value = [](const auto& a, const auto& b) {
        return a.value == known(b.value);
      };
      return place_of(plain) == place &&
             std::ranges::equal(plain.parameters, instance.parameters, same_value) &&
             std::ranges::all_of(plain.hypotheses, &spec::Hypothesis<Int>::holds);
    });
  }

  bool guesses_;
  Progress* progress_;
};

}  // namespace

VacuityCheck find_witness(Statement statement, Int length) {
  Progress progress;
  for (const Int n : {length, length + 1}) {
    for (const bool guesses : {true, false}) {
      WitnessWorld(statement, n, guesses, progress).run();
      if (progress.why_vacuous().empty()) return {"", progress.witnesses.rbegin()->second};
    }
  }
  return {fmt::format("at lengths {} and {}, {}", length, length + 1, progress.why_vacuous()), {}};
}

}  // namespace lmsr::verify
