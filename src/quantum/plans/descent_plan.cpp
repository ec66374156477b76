#include "quantum/plans/descent_plan.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <ranges>
#include <stdexcept>
#include <utility>

#include "quantum/plans/amplitudes.hpp"
#include "quantum/plans/passes.hpp"

namespace lmsr::detail {
namespace {

/// Grover's iterations are cheapest for a few solutions. Fixed-point search cannot overshoot, so
/// for more it lets a run that has fallen behind catch up.
constexpr double most_grover_aim = 0x1p12;
/// The aims draw closer as the passes get cheaper, up to here.
constexpr double densest_aim = 0x1p14;
/// Aims past the size give passes without iterations, which bring down a start near the top.
constexpr double last_aim_over_size = 16;
constexpr double fixed_point_miss = 0.07;
/// A pass takes the fewest rounds after which non-solutions weigh this little beside its aim.
constexpr double most_impurity = 0x1p-6;
constexpr double pass_vote_error = 0x1p-7;
/// To save time, the bound gives a pass no success far from its aim, nor below an aim so large that
/// the pass costs next to nothing.
constexpr double lowest_reach = 0x1p-5;
constexpr double grover_reach = 0x1p8;
constexpr double fixed_point_reach = 0x1p40;
constexpr double cheap_aim = 0x1p8 * most_grover_aim;
/// How a small error is shared out. Any constants give the same growth; these cost least.
constexpr double bits_per_guess = 3;
constexpr double bits_per_descent = 24;

/// A band of counts of smaller elements, which are analysed together.
struct Counts {
  double least;
  double most;
};

std::vector<Counts> bands_below(double size) {
  std::vector<Counts> bands;
  for (Counts band{0, 0}; band.most < size - 1; bands.push_back(band)) {
    band.least = band.most + 1;
    band.most = std::min(size - 1, std::floor(band.least * (band.least < 0x1p14 ? 1.03 : 1.3)));
  }
  return bands;
}

/// What holds of the state that a pass amplifies, whatever the comparator's errors are.
struct Flagged {
  /// Bounds on the flagged weight, and on its angle.
  double least;
  double least_angle;
  double most_angle;
  /// Once flagged, each of t solutions is measured and passes its check with at least share / t.
  double share;
};

/// The votes that flag a state: those of each round up to a depth, then the check's.
class Filter {
 public:
  Filter(const SearchPlan& plan, std::size_t depth) : size_(plan.oracle.size), depth_(depth) {
    for (const int votes : plan.voting.rounds | std::views::take(depth + 1)) {
      errors_.push_back(majority(plan.oracle.error, votes));
    }
    errors_.push_back(majority(plan.oracle.error, plan.voting.check));
    for (const double error : errors_) {
      kept_ *= 1 - error;
      impostors_ *= error;
    }
  }

  /// The non-solutions together weigh as much as this many solutions on which no vote errs.
  [[nodiscard]] double impostors() const { return impostors_; }

  [[nodiscard]] Flagged flagged(Counts solutions) const {
    double least = solutions.least / size_;
    double most = solutions.most / size_;
    double bad = 1;
    for (std::size_t round = 0; round < errors_.size(); ++round) {
      if (round > 0 && round <= depth_) {
        least = std::min(amplified(least, bad), amplified(most, bad));
        most = amplified(std::min(most, 0.25), 0);
        bad *= 9;
      }
      least *= 1 - errors_[round];
      bad *= errors_[round];
    }
    const double purity = solutions.least / (solutions.least + impostors_);
    return {least, angle(least), angle(std::min(1.0, most + bad)),
            purity * kept_ * (1 - errors_.back())};
  }

 private:
  /// The weight after one round rises with the weight before it and then falls, so over a range it
  /// is least at an end.
  static double amplified(double weight, double beside) {
    return weight * round_gain(std::min(0.75, weight + beside));
  }

  double size_;
  std::size_t depth_;
  std::vector<double> errors_;
  double kept_ = 1;
  double impostors_ = size_;
};

/// Holds, for each band of counts, a bound on the chance that the last passes fail from any count
/// up to the band's.
class Failures {
 public:
  /// With no pass, the counts above `allowed` fail.
  Failures(const std::vector<Counts>& bands, double allowed) : bands_(&bands), below_{0} {
    for (const Counts& band : bands) {
      bounds_.push_back(band.most > allowed ? 1 : 0);
      below_.push_back(below_.back() + (band.most - band.least + 1) * bounds_.back());
    }
  }

  [[nodiscard]] double from_any_start() const { return bounds_.empty() ? 0 : bounds_.back(); }

  /// Puts one more pass in front, which returns each of t solutions with at least success / t.
  /// That depends on the band, and is taken as 0 outside the pass's reach.
  template <class F>
  void prepend(Counts reach, const F& success_in) {
    const std::vector<Counts>& bands = *bands_;
    const auto first = std::ranges::lower_bound(bands, reach.least, {}, &Counts::least);
    auto b = static_cast<std::size_t>(first - bands.begin());
    double later_below = below_[b];
    for (; b < bands.size() && bands[b].least <= reach.most; ++b) {
      const double others = bands[b].most - bands[b].least;
      const double if_found = (later_below + others * bounds_[b]) / bands[b].most;
      later_below += (others + 1) * bounds_[b];
      const double failure = after_draw(bounds_[b], success_in(b), if_found);
      bounds_[b] = b == 0 ? failure : std::max(failure, bounds_[b - 1]);
      below_[b + 1] = below_[b] + (others + 1) * bounds_[b];
    }
  }

 private:
  const std::vector<Counts>* bands_;
  std::vector<double> bounds_;
  /// The sum of the bounds of all counts below each band.
  std::vector<double> below_;
};

/// The schedules for one comparator. From the last pass back, the aims are a stride, and then grow
/// by a factor and by about the stride, in units of the least count that fails. A shorter stride
/// costs more and misses less. The constants are fitted to schedules that were found by annealing.
class Schedules {
 public:
  Schedules(OracleShape comparator, double allowed)
      : empty_(empty_plan(comparator, pass_vote_error)),
        bands_(bands_below(comparator.size)),
        allowed_(allowed) {
    empty_.resumes = true;
    do {
      filters_.emplace_back(empty_, filters_.size());
      std::vector<Flagged>& states = states_.emplace_back();
      for (const Counts& band : bands_) states.push_back(filters_.back().flagged(band));
    } while (filters_.back().impostors() > most_impurity);
  }

  [[nodiscard]] SearchPlan with_stride(double stride) const {
    SearchPlan plan = empty_;
    Failures failures(bands_, allowed_);
    double step = stride;
    const double unit = allowed_ + 1;
    while (unit * step < last_aim_over_size * plan.oracle.size) {
      prepend_pass(std::min(unit * std::max(step, 1.0), plan.oracle.size), plan, failures);
      step += 0.5 * std::sqrt(stride) * std::pow(std::min(step, densest_aim), -0.06) * step +
              0.87 * stride;
    }
    std::ranges::reverse(plan.passes);
    plan.miss = failures.from_any_start();
    return plan;
  }

 private:
  void prepend_pass(double aim, SearchPlan& reversed, Failures& failures) const {
    std::size_t depth = 0;
    while (filters_[depth].impostors() > most_impurity * aim) ++depth;
    const double weight = filters_[depth].flagged({aim, aim}).least;
    const bool grover = aim <= most_grover_aim;
    Pass pass = grover ? Pass{.iterations = best_grover_iterations(weight)}
                       : fixed_point_pass(weight, fixed_point_miss);
    pass.depth = depth;
    const auto least_flag = [&](const Flagged& state) {
      if (grover) return least_grover_weight(state.least_angle, state.most_angle, pass.iterations);
      if (state.least >= weight) return 1 - fixed_point_miss;
      return least_fixed_point_weight(state.least, pass.iterations, fixed_point_miss);
    };
    const std::vector<Flagged>& states = states_[depth];
    const Counts reach{aim < cheap_aim ? lowest_reach * aim : aim,
                       (grover ? grover_reach : fixed_point_reach) * aim};
    failures.prepend(reach, [&](std::size_t b) { return states[b].share * least_flag(states[b]); });
    reversed.passes.push_back(pass);
    reversed.worst_calls += reversed.calls(pass);
  }

  SearchPlan empty_;
  std::vector<Counts> bands_;
  double allowed_;
  // The filters are listed by depth, and within a depth by band.
  std::vector<Filter> filters_;
  std::vector<std::vector<Flagged>> states_;
};

}  // namespace

SearchPlan descent_plan(OracleShape comparator, double miss, double allowed) {
  const Schedules schedules(comparator, allowed);
  // A fit to the strides that suffice at large sizes. It is only where the search for one starts.
  const double first_stride = 2.9 * std::pow(miss, 0.19);
  std::optional<SearchPlan> best;
  const auto suffices = [&](int steps) {
    SearchPlan plan = schedules.with_stride(first_stride * std::pow(1.015, steps));
    if (plan.miss > miss) return false;
    if (!best || plan.worst_calls < best->worst_calls) best = std::move(plan);
    return true;
  };
  // Gallop until the verdict changes, then bisect.
  const bool first = suffices(0);
  int same = 0;
  int other = first ? 1 : -1;
  while (suffices(other) == first) {
    if (other < -256) throw std::logic_error("no schedule finds the minimum that surely");
    same = std::exchange(other, 2 * other);
  }
  while (std::abs(other - same) > 1) {
    const int middle = std::midpoint(same, other);
    (suffices(middle) == first ? same : other) = middle;
  }
  return *best;
}

SearchPlan small_error_descent(double size, double miss) {
  // A descent to `allowed` costs O(sqrt(size / allowed)), and is made O(allowed) times.
  const double bits = -std::log2(miss);
  const double allowed = std::min(std::ceil(bits / bits_per_guess), size - 1);
  SearchPlan plan = empty_plan({.size = size}, 0);
  plan.resumes = true;
  double missed = 0;
  if (allowed < size - 1) {
    const int repeats = static_cast<int>(std::ceil(bits / bits_per_descent));
    const SearchPlan once = descent_plan(plan.oracle, std::pow(miss, 1.0 / repeats), allowed);
    for (int k = 0; k < repeats; ++k)
      std::ranges::copy(once.passes, std::back_inserter(plan.passes));
    missed = std::pow(once.miss, repeats);
  }
  // The count never exceeds the guess, since it falls for certain whenever it equals it.
  for (auto t = static_cast<int>(allowed); t > 0; --t) plan.passes.push_back(guess(plan, t));
  return finished(std::move(plan), missed, 0);
}

}  // namespace lmsr::detail
