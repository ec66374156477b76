#include "check/growth_watch.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <ranges>
#include <utility>

#include "check/keys.hpp"

namespace lmsr::detail {
namespace {

/// If a character's cost grows by this factor from one band of lengths to the next, a control run
/// follows.
constexpr double suspicious_growth = 1.5;
/// Quadratic time makes a character cost 4 times as much at each fourfold length. A cache or a
/// garbage collector can cost as much once, so two such steps must each cost this much.
constexpr double convincing_step = 2.2;
/// A shorter time than this is taken to be noise.
constexpr double least_seconds = 0.005;
/// Each rung of a ladder is at least this much longer than the last.
constexpr double rung_ratio = 1.25;
/// A comparison that gives up early shows here, so this ladder climbs as far as the time-out lets
/// it.
constexpr std::string_view tallest_ladder = "one-greater-letter";

constexpr std::string_view too_slow = "too long for a program that is this slow";
constexpr std::string_view timed_out = "ran out of time, as shorter cases foretold";

double sum_of_lengths(std::span<const Case> cases, int power) {
  double sum = 0;
  for (const Case& each : cases) sum += std::pow(each.text.size(), power);
  return sum;
}

bool ran_out_of_time(const Transcript& transcript) {
  return transcript.breakdown && transcript.breakdown->kind == "timeout";
}

/// The longest cases that are far enough apart, in ascending length. Odd ones have the answer last.
std::vector<const Case*> rungs_of(std::span<const Case> cases) {
  const bool has_odd =
      std::ranges::any_of(cases, [](const Case& each) { return each.text.size() % 2 == 1; });
  std::vector<const Case*> rungs;
  for (const Case& each : std::views::reverse(cases)) {
    const std::size_t n = each.text.size();
    const bool is_apart = rungs.empty() || rung_ratio * static_cast<double>(n) <=
                                               static_cast<double>(rungs.back()->text.size());
    if (is_apart && (n % 2 == 1 || !has_odd)) {
      rungs.push_back(&each);
    }
  }
  std::ranges::reverse(rungs);
  return rungs;
}

/// The two ends of a case, which together have about this length.
Case ends_of(Case whole, std::size_t length) {
  for (Word* word : {&whole.text, &whole.pattern}) {
    const auto half = static_cast<std::ptrdiff_t>(length / 2);
    if (word->size() > length) word->erase(word->begin() + half, word->end() - half);
  }
  return whole;
}

}  // namespace

std::vector<Offence> GrowthWatch::examine(std::span<const Case> cases) {
  const History& history = history_[cases.front().family];
  const bool is_safe = !history.slow && !family_named(cases.front().family).erratic &&
                       history.quadratic_pace * sum_of_lengths(cases, 2) < options_.timeout / 20;
  return !any_slow_ || is_safe ? examine_whole(cases) : climb(cases);
}

std::vector<Offence> GrowthWatch::examine_whole(std::span<const Case> cases) {
  const Transcript transcript = examiner_->run(cases, options_.timeout);
  const auto is_too_long = [&](const Case& each) { return is_just_too_long(each); };
  if (ran_out_of_time(transcript) &&
      std::ranges::any_of(cases.last(std::min<std::size_t>(cases.size(), 8)), is_too_long)) {
    warn(cases.back(), "shorter cases foretold a time-out");
    return climb(cases);
  }
  report_->cases += cases.size();
  std::vector<Offence> offences = examiner_->examine(cases, transcript);
  if (offences.empty() && !transcript.breakdown) observe(cases, transcript);
  return offences;
}

std::vector<Offence> GrowthWatch::climb(std::span<const Case> cases) {
  History& history = history_[cases.front().family];
  const double affordable = options_.timeout / (cases.front().family == tallest_ladder ? 1 : 10);
  std::size_t left = cases.size();
  std::vector<Offence> offences;
  for (const Case* rung : rungs_of(cases)) {
    const std::vector<Case> one = with_relatives({*rung}, options_);
    if (history.stopped || !offences.empty() ||
        history.quadratic_pace * sum_of_lengths(one, 2) > affordable)
      break;
    // A rung that is merely slow is given up early, unless it is the one that matters most.
    const Transcript transcript = examiner_->run(one, std::min(options_.timeout, 3 * affordable));
    --left;
    history.stopped = ran_out_of_time(transcript);
    if (history.stopped) {
      skip(timed_out, 1);
    } else {
      report_->cases += one.size();
      offences = examiner_->examine(one, transcript);
      for (Offence& each : offences) each.origin = nullptr;
      history.quadratic_pace =
          pace(one, transcript) * sum_of_lengths(one, 1) / sum_of_lengths(one, 2);
    }
  }
  if (offences.empty()) skip(too_slow, left);
  return offences;
}

std::size_t GrowthWatch::affordable_length(const Family& family) const {
  const auto known = history_.find(family.name);
  if (!any_slow_ || known == history_.end() || known->second.quadratic_pace == 0)
    return options_.max_length;
  const double length = std::sqrt(options_.timeout / 100 / known->second.quadratic_pace);
  return static_cast<std::size_t>(
      std::clamp(length, 1.0, static_cast<double>(options_.max_length)));
}

double GrowthWatch::pace(std::span<const Case> cases, const Transcript& transcript) const {
  const auto starts = static_cast<double>(starts_per_line_ ? cases.size() : 1);
  const double seconds =
      transcript.work.value_or(transcript.seconds) - starts * startup_.value_or(0);
  return std::max(seconds, least_seconds) / sum_of_lengths(cases, 1);
}

double GrowthWatch::measured_pace(std::span<const Case> cases) {
  const double once = pace(cases, examiner_->run(cases, options_.timeout));
  return std::min(once, pace(cases, examiner_->run(cases, options_.timeout)));
}

std::vector<Case> GrowthWatch::shortened(std::span<const Case> cases, std::size_t times) const {
  Random random(options_.seed);
  std::vector<Case> control;
  for (const Case& each : cases) {
    const Family& family = family_named(each.family);
    const std::size_t n = std::max<std::size_t>(each.text.size() / times, 2);
    for (std::size_t copy = 0; copy < (starts_per_line_ ? 2 : times); ++copy) {
      // If the members of a family differ widely, the control cases are cut from the ends of this
      // case.
      const bool is_cut = family.erratic && options_.problem != Problem::benzenoid;
      control.push_back(is_cut ? ends_of(each, n)
                               : family_case(family, n, static_cast<Placement>(copy % 4), copy,
                                             options_, random));
    }
  }
  return control;
}

void GrowthWatch::observe(std::span<const Case> cases, const Transcript& transcript) {
  // The first timed cases are so short that one of them measures the program's start.
  if (!startup_) {
    const Transcript one = examiner_->run(cases.first(1), options_.timeout);
    startup_ =
        std::min(transcript.work.value_or(transcript.seconds), one.work.value_or(one.seconds));
  }
  const double now = pace(cases, transcript);
  History& history = history_[cases.front().family];
  const double before = std::exchange(history.pace, now);
  history.quadratic_pace = now * sum_of_lengths(cases, 1) / sum_of_lengths(cases, 2);
  const double noticeable = std::clamp(options_.timeout / 100, 0.03, 0.1);
  if (history.slow || now < suspicious_growth * before ||
      now * sum_of_lengths(cases, 1) < noticeable)
    return;

  const double short_pace = measured_pace(shortened(cases, 16));
  if (now < convincing_step * convincing_step * short_pace) return;
  const double middle_pace = measured_pace(shortened(cases, 4));
  if (middle_pace < convincing_step * short_pace || now < convincing_step * middle_pace) return;
  const double long_pace = std::min(now, pace(cases, examiner_->run(cases, options_.timeout)));
  if (long_pace < convincing_step * middle_pace) return;
  warn(cases.back(), fmt::format("at 16 times the length a character took {:.0f} times as "
                                 "long, which suggests quadratic time",
                                 long_pace / short_pace));
}

bool GrowthWatch::is_just_too_long(const Case& timed_out_case) {
  const std::size_t n = timed_out_case.text.size();
  double earlier = 0;
  for (std::size_t times = 64; times > 1; times /= 2) {
    const std::vector<Case> shorter = shortened({&timed_out_case, 1}, times);
    const Transcript transcript = examiner_->run({shorter.data(), 1}, options_.timeout);
    if (transcript.breakdown) return false;
    const double seconds = transcript.work.value_or(transcript.seconds) - startup_.value_or(0);
    // Only a time that has just been seen to grow is taken to go on growing.
    const bool grows = earlier > least_seconds && seconds > convincing_step * earlier;
    if (grows && seconds * std::pow(times, 2) > options_.timeout / 8) {
      history_[timed_out_case.family].quadratic_pace = seconds / std::pow(n / times, 2);
      return true;
    }
    earlier = seconds;
  }
  return false;
}

void GrowthWatch::warn(const Case& example, const std::string& evidence) {
  const std::string_view family = example.family;
  if (options_.fail_on_slow && !any_slow_) {
    report_->failures.push_back({"slow",
                                 example.line(options_),
                                 "(time that grows like the length)",
                                 "(" + evidence + ")",
                                 std::string(family),
                                 {},
                                 ""});
  }
  any_slow_ = true;
  if (std::exchange(history_[family].slow, true)) return;
  report_->warnings.push_back(
      {"slow", std::string(family), evidence + "; only a few of its longer cases were run"});
}

void GrowthWatch::skip(std::string_view reason, std::size_t cases) {
  if (cases == 0) return;
  const auto known = std::ranges::find(report_->skipped, reason, &Skipped::reason);
  (known == report_->skipped.end() ? report_->skipped.emplace_back(Skipped{std::string(reason)})
                                   : *known)
      .cases += cases;
}

}  // namespace lmsr::detail
