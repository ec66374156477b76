#pragma once

#include <cstdint>
#include <numeric>
#include <random>
#include <span>
#include <vector>

#include "utility/off_limits.hpp"

namespace lmsr::detail {

/// Where a run's free choices come from: a generator, a fuzzer's bytes or an enumeration.
class Choices {
 public:
  virtual ~Choices() = default;
  /// A number in [0, count).
  virtual std::size_t below(std::size_t count) = 0;
};

/// Makes every sequence of choices in turn.
class AllChoices final : public Choices {
 public:
  std::size_t below(std::size_t count) override {
    if (next_ == made_.size()) made_.emplace_back(0, count);
    return made_[next_++].first;
  }

  /// Moves to the next sequence, if there is one.
  bool advance() {
    while (!made_.empty() && ++made_.back().first == made_.back().second) made_.pop_back();
    next_ = 0;
    return !made_.empty();
  }

 private:
  std::vector<std::pair<std::size_t, std::size_t>> made_;
  std::size_t next_ = 0;
};

/// The standard fixes this engine's output but not its distributions', so those are written here.
class Random final : public Choices {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::size_t below(std::size_t count) override {
    const std::uint64_t range = count;
    const std::uint64_t biased = (0 - range) % range;
    std::uint64_t bits = engine_();
    while (bits < biased) bits = engine_();
    return bits % range;
  }

  /// Uniform in [0, 1).
  double real() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }
  bool chance(double probability) { return real() < probability; }

  /// A position in `weights`, drawn in their proportion.
  std::size_t weighted(std::span<const double> weights) {
    double left = real() * std::accumulate(weights.begin(), weights.end(), 0.0);
    std::size_t drawn = 0;
    for (std::size_t i = 0; i < weights.size() && left >= 0; ++i) {
      if (weights[i] > 0) drawn = i;
      left -= weights[i];
    }
    return drawn;
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace lmsr::detail
