#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <utility>

#include "conformance/examiner.hpp"

namespace lmsr::detail {

/// Notices a family on which the time per character keeps growing with the length.
class GrowthWatch {
 public:
  GrowthWatch(Examiner& examiner, const CheckOptions& options, bool starts_per_line)
      : examiner_(&examiner),
        noticeable_(std::clamp(options.timeout / 50, 0.05, 0.2)),
        starts_per_line_(starts_per_line) {}

  /// Call it right after the cases, all of one family, have been examined.
  std::optional<Warning> observe(std::span<const Case> cases) {
    // The first timed cases are so short that one of them measures the program's start.
    if (!startup_) startup_ = std::min(examiner_->last_seconds(), examiner_->time(cases.first(1)));
    Timing now = timing(cases, examiner_->last_seconds());
    const auto before = std::exchange(previous_[cases.front().family], now);
    const auto grew = [&] {
      return before && now.seconds > noticeable_ && now.length > 2 * before->length &&
             now.pace() > before->pace() * std::pow(now.length / before->length, 0.6);
    };
    // A busy machine can only add time, so a second run must be slow too.
    if (grew()) now.seconds = std::min(now.seconds, timing(cases, examiner_->time(cases)).seconds);
    if (!grew()) return std::nullopt;
    return Warning{
        "slow", std::string(cases.front().family),
        fmt::format(
            "{:.0f} times the length took {:.0f} times as long a case, which suggests quadratic "
            "time; cases past length {} were skipped",
            now.length / before->length, now.pace() * now.length / before->pace() / before->length,
            cases.back().text.size())};
  }

 private:
  struct Timing {
    double characters = 0;
    /// The length of the case that a random character is in.
    double length = 0;
    double seconds = 0;

    [[nodiscard]] double pace() const { return std::max(seconds, 0.005) / characters; }
  };

  [[nodiscard]] Timing timing(std::span<const Case> cases, double seconds) const {
    Timing total{.seconds = seconds -
                            *startup_ * static_cast<double>(starts_per_line_ ? cases.size() : 1)};
    for (const Case& each : cases) {
      const auto n = static_cast<double>(each.text.size());
      total.characters += n;
      total.length += n * n;
    }
    total.length /= total.characters;
    return total;
  }

  Examiner* examiner_;
  double noticeable_;
  bool starts_per_line_;
  std::optional<double> startup_;
  std::map<std::string_view, std::optional<Timing>> previous_;
};

}  // namespace lmsr::detail
