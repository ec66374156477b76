#include "conformance/growth_watch.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "conformance/alphabet.hpp"

namespace lmsr::detail {
namespace {

/// Quadratic time makes a character cost this many times less in the control.
constexpr std::size_t shortening = 16;
/// From one band of lengths to the next, this is worth a control.
constexpr double suspicious_growth = 1.5;
/// Linear programs vary by less than this from one member of a family to another.
constexpr double convincing_growth = 5;
/// Below this, a time is noise.
constexpr double least_seconds = 0.005;

double sum_of_lengths(std::span<const Case> cases, int power) {
  double sum = 0;
  for (const Case& each : cases) sum += std::pow(each.text.size(), power);
  return sum;
}

}  // namespace

bool GrowthWatch::admits(std::span<const Case> cases) const {
  const auto known = history_.find(cases.front().family);
  if (!any_slow_ || known == history_.end()) return true;
  if (known->second.slow || family_named(known->first).erratic) return false;
  return known->second.quadratic_pace * sum_of_lengths(cases, 2) < options_.timeout / 20;
}

double GrowthWatch::pace(std::span<const Case> cases, double seconds) const {
  const auto starts = static_cast<double>(starts_per_line_ ? cases.size() : 1);
  return std::max(seconds - starts * startup_.value(), least_seconds) / sum_of_lengths(cases, 1);
}

std::vector<Case> GrowthWatch::control_for(std::span<const Case> cases) const {
  Random random(options_.seed);
  std::vector<Case> control;
  for (const Case& each : cases) {
    for (std::size_t copy = 0; copy < (starts_per_line_ ? 2 : shortening); ++copy) {
      Word text = member(family_named(each.family), each.text.size() / shortening,
                         letters_of(options_.alphabet), static_cast<Placement>(copy % 4), random);
      control.push_back(case_from(std::move(text), each.family, options_.problem, copy, random));
    }
  }
  return control;
}

std::optional<Warning> GrowthWatch::observe(std::span<const Case> cases) {
  const double seconds = examiner_->last_seconds();
  // The first timed cases are so short that one of them measures the program's start.
  if (!startup_) startup_ = std::min(seconds, examiner_->time(cases.first(1)));
  double now = pace(cases, seconds);
  History& history = history_[cases.front().family];
  const double before = std::exchange(history.pace, now);
  history.quadratic_pace = now * sum_of_lengths(cases, 1) / sum_of_lengths(cases, 2);
  const double noticeable = std::clamp(options_.timeout / 100, 0.03, 0.1);
  if (before == 0 || now < suspicious_growth * before ||
      now < pace(cases, 0) * noticeable / least_seconds)
    return std::nullopt;

  const std::vector<Case> control = control_for(cases);
  const double usual = pace(control, examiner_->time(control));
  // A busy machine can only add time, so a second run must be slow too.
  if (now > convincing_growth * usual) now = std::min(now, pace(cases, examiner_->time(cases)));
  if (now <= convincing_growth * usual) return std::nullopt;
  history.slow = any_slow_ = true;
  return Warning{
      "slow", std::string(cases.front().family),
      fmt::format(
          "at {} times the length a character took {:.0f} times as long, which suggests quadratic "
          "time; its cases past length {} were skipped",
          shortening, now / usual, cases.back().text.size())};
}

}  // namespace lmsr::detail
