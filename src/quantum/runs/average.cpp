#include "quantum/runs/average.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "quantum/algorithms/paper/rotation.hpp"
#include "quantum/algorithms/planning.hpp"
#include "quantum/algorithms/tuning.hpp"
#include "quantum/machine/worst_case.hpp"

namespace lmsr::detail {
namespace {

/// The probability of each estimate of the alphabet's size, from so many independent letters.
std::map<Index, double> estimates(std::size_t reads, double letters) {
  std::vector<double> by_distinct(reads + 1);
  by_distinct[0] = 1;
  for (std::size_t read = 0; read < reads; ++read) {
    for (std::size_t k = read + 1; k-- > 0;) {
      const double repeats = std::min(static_cast<double>(k) / letters, 1.0);
      by_distinct[k + 1] += by_distinct[k] * (1 - repeats);
      by_distinct[k] *= repeats;
    }
  }
  std::map<Index, double> chances;
  for (std::size_t k = 1; k <= reads; ++k) {
    if (by_distinct[k] > 0) chances[quantum::alphabet_estimate(k)] += by_distinct[k];
  }
  return chances;
}

/// Bounds the probability that two substrings of length b are equal, as in Lemma 5.3.
double tie_chance(double n, double letters, double b) {
  return std::exp2(2 * std::log2(n) - 1 - std::min(b, std::floor(n / 2)) * std::log2(letters));
}

}  // namespace

std::vector<lmsr::quantum::Stage> mean_stages(const Profile& profile, double length, double letters,
                                              double error) {
  const Index n = Index::floor(length);
  const Index reads = std::min(n, quantum::alphabet_reads);
  double early = 0;
  double fallback = 0;
  for (const auto& [estimate, chance] : estimates(reads.count(), letters)) {
    WorstCase worst;
    Machine m(worst, profile);
    const quantum::ImprovedParameters parameters = m.tuning().improved(n, estimate, error);
    quantum::improved_lmsr_with(m, Text::of_length(m, n), parameters);
    double falls_back = tie_chance(length, letters, parameters.prefix_length.real());
    if (!parameters.needs_a_tie)
      falls_back += chance * (parameters.least_error + parameters.second_error);
    for (const StageRecord& stage : m.stages()) {
      if (stage.depth > 0) continue;
      if (stage.name == "BasicLMSR") {
        fallback += std::min(chance, falls_back) * stage.queries;
      } else {
        early += chance * stage.queries;
      }
    }
  }
  return {{"alphabet size", 0, reads.real(), ""},
          {"up to the early answer", 0, early, ""},
          {"BasicLMSR, times its probability", 0, fallback, ""}};
}

}  // namespace lmsr::detail
