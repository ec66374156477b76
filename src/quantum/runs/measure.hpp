#pragma once

#include <cstdint>
#include <functional>

#include "lmsr/quantum.hpp"
#include "utility/random.hpp"

namespace lmsr::detail {

/// A value with its 95% confidence interval.
struct Estimate {
  double value = 0;
  double low = 0;
  double high = 0;
};

struct Measurement {
  std::size_t runs = 0;
  /// The mean, with a normal interval.
  Estimate queries;
  /// The share of right answers, with Wilson's confidence interval.
  Estimate success;
  double most_queries = 0;
};

/// Each symbol is uniform in [0, letters).
Word random_word(std::size_t n, std::size_t letters, Random& random);

/// Simulates at least two runs, each on a fresh random input of the problem's size, and judges each
/// afterwards by the classical algorithm. `progress` hears how many are done.
Measurement measure(const lmsr::quantum::Problem& problem, std::size_t runs, std::uint64_t seed,
                    const std::function<void(std::size_t)>& progress = nullptr);

}  // namespace lmsr::detail
