#include "quantum/simulator/nesting.hpp"

#include <stdexcept>

#include "quantum/plans/amplitudes.hpp"

namespace lmsr::detail {
namespace {

/// Error-free branches that are averaged where a nested routine has a choice.
constexpr int drawn_branches = 4;
constexpr std::size_t indices_between_reports = 1 << 14;

/// Follows every outcome of a tractable routine's measurements, by running it once for each.
class AllOutcomes final : public Probabilistic {
 public:
  explicit AllOutcomes(ErrorFree& error_free) : Probabilistic(error_free) {}

  /// The probability that the routine returns true.
  double probability(FunctionRef<bool()> routine) {
    double accepted = 0;
    do {
      next_ = 0;
      weight_ = 1;
      if (routine()) accepted += weight_;
      while (!path_.empty() && (!path_.back().outcome || path_.back().chance >= 1))
        path_.pop_back();
      if (!path_.empty()) path_.back().outcome = false;
    } while (!path_.empty());
    return accepted;
  }

  bool ask(const Oracle& oracle, Index i, int votes) override {
    return measure([&] { return majority(spectrum(oracle).acceptance(i.count()), votes); });
  }
  bool exists(const Oracle& oracle, double error) override {
    return measure([&] {
      const SearchPlan& schedule = plan(oracle, error);
      return spectrum(oracle).state(schedule).finds(schedule);
    });
  }

  using Interpreter::search;
  Index uniform(Index /*count*/) override { intractable(); }
  Found search(const Oracle& /*oracle*/, const SearchPlan& /*plan*/, Budget& /*budget*/) override {
    intractable();
  }
  std::optional<Pair> walk(std::span<const Index> /*items*/, const Walk& /*walk*/,
                           ItemOrder /*order*/) override {
    intractable();
  }

 private:
  struct Measurement {
    double chance;
    bool outcome;
  };

  [[noreturn]] static void intractable() {
    throw std::logic_error("a routine did what its worst case does not");
  }

  bool measure(FunctionRef<double()> chance_of_true) {
    if (next_ == path_.size()) {
      const double chance = chance_of_true();
      path_.push_back({.chance = chance, .outcome = chance > 0});
    }
    const Measurement& measurement = path_[next_++];
    weight_ *= measurement.outcome ? measurement.chance : 1 - measurement.chance;
    return measurement.outcome;
  }

  std::vector<Measurement> path_;
  std::size_t next_ = 0;
  double weight_ = 1;
};

double flipped(double acceptance, double chance) {
  return acceptance * (1 - chance) + (1 - acceptance) * chance;
}

}  // namespace

template <class F>
void Probabilistic::with_acceptance(const Oracle& oracle, const F& use) {
  const Circuit call = circuit(oracle);
  if (call.error > 0 && call.tractable) {
    AllOutcomes outcomes(*error_free_);
    const auto exact = [&](Index i) {
      return flipped(outcomes.probability([&] { return test(oracle, i); }), noise(oracle));
    };
    under(outcomes, [&] { use(exact); });
    return;
  }
  const auto bounded = [&](Index i) {
    const auto choices_before = error_free_->choices_made();
    double accepted = test(oracle, i) ? 1 : 0;
    if (error_free_->choices_made() != choices_before) {
      for (int k = 1; k < drawn_branches; ++k) accepted += test(oracle, i) ? 1 : 0;
      accepted /= drawn_branches;
    }
    return flipped(flipped(accepted, call.error), noise(oracle));
  };
  under(*error_free_, [&] { use(bounded); });
}

double Probabilistic::acceptance(const Oracle& oracle, Index i) {
  if (cached_spectrum(oracle)) return cached_spectrum(oracle)->acceptance(i.count());
  double probability = 0;
  with_acceptance(oracle, [&](const auto& at) { probability = at(i); });
  return probability;
}

Spectrum& Probabilistic::spectrum(const Oracle& oracle) {
  std::shared_ptr<Spectrum>& cached = cached_spectrum(oracle);
  if (cached) return *cached;
  with_acceptance(oracle, [&](const auto& at) {
    cached = std::make_shared<Spectrum>(oracle.size().count(), [&](std::size_t i) {
      if ((i + 1) % indices_between_reports == 0) machine().report_progress();
      return at(i);
    });
  });
  return *cached;
}

}  // namespace lmsr::detail
