#include "quantum/runs/measure.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

#include "applications/benzenoid_chain.hpp"
#include "lmsr/rotation.hpp"
#include "lmsr/strings.hpp"
#include "quantum/runs/limit.hpp"
#include "quantum/runs/shapes.hpp"

namespace lmsr::detail {
namespace {

namespace q = lmsr::quantum;

constexpr double z = 1.96;

struct Trial {
  double queries;
  bool right;
};

template <class Answer>
Trial judged(const q::Run<Answer>& run, const Answer& right) {
  return {run.queries, run.answer == right};
}

/// A random root, repeated twice, so that there is a period to find.
Trial period_trial(Word s, const q::Options& options) {
  std::copy_n(s.begin(), s.size() / 2, s.end() - static_cast<std::ptrdiff_t>(s.size() / 2));
  return judged(q::period(s, options), period(s));
}

Trial match_trial(const Word& s, std::size_t m, const q::Options& options, Random& random) {
  const Word pattern = m > s.size() ? Word(m) : rotated(s, random.below(s.size() - m + 1));
  const WordView p = WordView(pattern).first(m);
  return judged(q::first_occurrence(s, p, options), first_occurrence(s, p));
}

Trial tree_trial(const q::Problem& problem, const q::Options& options, Random& random) {
  const std::vector widths(problem.depth, static_cast<std::size_t>(tree_width(problem)));
  const Tree tree =
      Tree::grid(widths, [&](auto /*path*/) { return static_cast<Symbol>(random.below(1 << 30)); });
  const std::array levels{Level::minimum(), Level::maximum()};
  return judged(q::evaluate(tree, levels, options), evaluate(tree, levels));
}

/// A chain of hexagons that zigzags at random. Its code has an even length, at most n if n > 1.
Trial benzenoid_trial(std::size_t n, const q::Options& options, Random& random) {
  const BoundaryCode code(n == 1 ? "6" : benzenoid_chain(random_word(n / 2 - 1, 3, random)));
  return judged(q::canonical_code(code, options), canonical_code(code));
}

/// The last cycle is a rotation of the first.
Trial cycles_trial(std::size_t count, std::size_t n, const q::Options& options, Random& random) {
  std::vector<Word> cycles(count);
  for (Word& cycle : cycles) cycle = random_word(n, 4, random);
  cycles.back() = rotated(cycles.front(), random.below(n));
  const auto run = q::equal_cycles(cycles, options);
  if (!run.answer) return {run.queries, count < 2};
  return {
      run.queries,
      equal_cycles(std::array{cycles[run.answer->first], cycles[run.answer->second]}).has_value()};
}

/// As many neighbours are marked as are promised, or one.
Trial search_trial(const q::Problem& problem, std::size_t place, const q::Options& options) {
  q::SearchSpace space{static_cast<std::size_t>(problem.length),
                       {place},
                       0,
                       static_cast<std::size_t>(problem.promise)};
  while (space.marked.size() < space.promise)
    space.marked.push_back((space.marked.back() + 1) % space.size);
  const auto run = q::search(space, options);
  return {run.queries, run.answer && std::ranges::count(space.marked, *run.answer) > 0};
}

Trial trial(const q::Problem& problem, const q::Options& options, Random& random) {
  const auto n = static_cast<std::size_t>(problem.length);
  Word s = random_word(n,
                       problem.algorithm == q::Algorithm::minimum
                           ? 1 << 30
                           : std::min<std::uint64_t>(problem.average_over.value_or(4), 1ULL << 62),
                       random);
  const std::size_t place = random.below(n);
  switch (problem.algorithm) {
    case q::Algorithm::basic: return judged(q::basic_rotation(s, options), least_rotation(s));
    case q::Algorithm::improved: return judged(q::improved_rotation(s, options), least_rotation(s));
    case q::Algorithm::doubling: return judged(q::doubling_rotation(s, options), least_rotation(s));
    case q::Algorithm::tournament:
      return judged(q::tournament_rotation(s, options), least_rotation(s));
    case q::Algorithm::search: return search_trial(problem, place, options);
    case q::Algorithm::minimum: {
      const auto run = q::minimum(s, 0, options);
      return {run.queries, s[run.answer] == std::ranges::min(s)};
    }
    case q::Algorithm::compare: {
      Word t = s;
      ++t[place];
      return judged(q::compare(s, t, options), compare(s, t));
    }
    case q::Algorithm::sample: {
      const auto run = q::deterministic_sample(s, options);
      return {run.queries, is_deterministic_sample(s, run.answer)};
    }
    case q::Algorithm::period: return period_trial(std::move(s), options);
    case q::Algorithm::match:
      return match_trial(s, static_cast<std::size_t>(pattern_length(problem)), options, random);
    case q::Algorithm::tree: return tree_trial(problem, options, random);
    case q::Algorithm::benzenoid: return benzenoid_trial(n, options, random);
    case q::Algorithm::cycles: break;
  }
  return cycles_trial(static_cast<std::size_t>(problem.cycles), n, options, random);
}

Estimate wilson(double successes, double runs) {
  const double centre = (successes + z * z / 2) / (runs + z * z);
  const double spread =
      z * std::sqrt(successes * (runs - successes) / runs + z * z / 4) / (runs + z * z);
  const double rate = successes / runs;
  return {rate, std::clamp(centre - spread, 0.0, rate), std::clamp(centre + spread, rate, 1.0)};
}

}  // namespace

Word random_word(std::size_t n, std::size_t letters, Random& random) {
  Word word(n);
  for (Symbol& c : word) c = static_cast<Symbol>(random.below(letters));
  return word;
}

Measurement measure(const q::Problem& problem, std::size_t runs, std::uint64_t seed,
                    const std::function<void(std::size_t)>& progress) {
  const bool matching = problem.algorithm == q::Algorithm::match;
  check_simulated_length(std::max(input_size(problem), matching ? pattern_length(problem) : 0));
  Random random(seed);
  double mean = 0;
  double squares = 0;  // Of the distances from the mean, after Welford.
  double successes = 0;
  double most = 0;
  for (std::size_t done = 0; done < runs; ++done) {
    if (progress) progress(done);
    const q::Options options{.seed = random.below(std::size_t{1} << 62),
                             .profile = problem.profile,
                             .error = problem.error,
                             .search_always = problem.search_always};
    const auto [queries, right] = trial(problem, options, random);
    const double distance = queries - mean;
    mean += distance / static_cast<double>(done + 1);
    squares += distance * (queries - mean);
    successes += right ? 1 : 0;
    most = std::max(most, queries);
  }
  const auto count = static_cast<double>(runs);
  const double spread = z * std::sqrt(squares / (count - 1) / count);
  return {
      runs, {mean, std::max(0.0, mean - spread), mean + spread}, wilson(successes, count), most};
}

}  // namespace lmsr::detail
