#include "verify/trusted/shipped/quantum_runs.hpp"

#include <algorithm>
#include <array>

#include "check/expected.hpp"
#include "verify/trusted/shipped/runs.hpp"

namespace lmsr::verify::shipped {
namespace {

using quantum::Algorithm;
using quantum::Options;

using QuantumTrial = std::function<void(WordView s, const Options&, detail::Random&)>;

/// The budget of a trial. A run reports its progress at each stage and once in 2^20 reads, and no
/// right one here makes a tenth as many reports.
constexpr std::size_t most_reports = 1000;

/// Each string gets a seed, and a profile. Half of them are also moved to letters without a sign.
std::function<Runs()> quantum_runs(const QuantumTrial& trial, Reach reach) {
  const Trial with_options = [=](WordView s, detail::Random& random) {
    Word letters(s.begin(), s.end());
    const Symbol shift = random.below(2) == 0 ? 0 : 128;
    for (Symbol& c : letters) c += shift;
    const std::size_t way = random.below(4);
    std::size_t reports = 0;
    trial(
        letters,
        {.seed = random.below(1U << 30),
         .profile = way == 0 ? quantum::Profile::paper : quantum::Profile::tuned,
         .error = 1e-9,
         .progress = [&](std::string_view,
                         double) { require(++reports <= most_reports, "it runs past its budget"); },
         .search_always = way > 1},
        random);
  };
  return runs_of(with_options, reach);
}

/// The string with one letter changed, or cut short, or as it is.
Word near(WordView s, detail::Random& random) {
  Word t(s.begin(), s.end());
  const std::array places{std::size_t{0}, s.size() - 1, random.below(s.size())};
  const std::size_t place = places.at(std::min<std::size_t>(random.below(5), 2));
  const std::size_t change = random.below(8);
  if (change == 0) t.resize(place + 1);
  if (change > 1) t[place] += change % 2 == 0 ? 1 : -1;
  return t;
}

void compare_with_a_neighbour(WordView s, const Options& options, detail::Random& random) {
  const Word t = near(s, random);
  const int order = quantum::compare(s, t, options).answer;
  require((order < 0) == std::ranges::lexicographical_compare(s, t) &&
              (order > 0) == std::ranges::lexicographical_compare(t, s),
          "compare gives the wrong order");
}

}  // namespace

std::function<Runs()> search_first_runs() {
  const QuantumTrial trial = [](WordView s, const Options& options, detail::Random& random) {
    compare_with_a_neighbour(s, options, random);
    const std::size_t least = quantum::minimum(s, 0, options).answer;
    require(least < s.size() && s[least] == std::ranges::min(s), "minimum misses the least value");
  };
  return quantum_runs(trial, {.dense = 40, .longest = 1U << 13, .strings = 4});
}

std::function<Runs()> compare_runs() {
  return quantum_runs(compare_with_a_neighbour, {.dense = 40, .longest = 1U << 16, .strings = 4});
}

std::function<Runs()> sample_runs() {
  const QuantumTrial trial = [](WordView s, const Options& options, detail::Random&) {
    if (s.size() < 2) return;  // It has no sample (E10).
    require(detail::expected::is_sample(s, quantum::deterministic_sample(s, options).answer),
            "the answer is no sample");
  };
  return quantum_runs(trial, {.dense = 24, .longest = 1U << 11, .strings = 4});
}

std::function<Runs()> matching_runs() {
  const QuantumTrial trial = [](WordView s, const Options& options, detail::Random& random) {
    const std::size_t from = random.below(s.size());
    const WordView part = s.subspan(from, 1 + random.below(s.size() - from));
    const Word pattern = random.below(4) == 0 ? near(part, random) : Word(part.begin(), part.end());
    const auto first = std::ranges::search(s, pattern).begin();
    require(quantum::first_occurrence(s, pattern, options).answer.value_or(s.size()) ==
                static_cast<std::size_t>(first - s.begin()),
            "first_occurrence is wrong");
    require(quantum::period(s, options).answer == detail::expected::period(s), "period is wrong");
  };
  return quantum_runs(trial, {.dense = 24, .longest = 1U << 11, .strings = 4});
}

std::function<Runs()> rotation_runs(Algorithm algorithm) {
  const auto runs = [](auto* rotation, Reach reach) {
    return quantum_runs([=](WordView s, const Options& options,
                            detail::Random&) { require_lmsr(s, rotation(s, options).answer); },
                        reach);
  };
  const Reach nested{.dense = 24, .longest = 1U << 11, .strings = 4};
  if (algorithm == Algorithm::basic) return runs(quantum::basic_rotation, nested);
  if (algorithm == Algorithm::improved) return runs(quantum::improved_rotation, nested);
  if (algorithm == Algorithm::doubling) return runs(quantum::doubling_rotation, nested);
  return runs(quantum::tournament_rotation, {.dense = 24, .longest = 1U << 13, .strings = 4});
}

}  // namespace lmsr::verify::shipped
