// The sizes that a Problem implies.
#pragma once

#include <cmath>

#include "lmsr/quantum.hpp"

namespace lmsr::detail {

inline double pattern_length(const lmsr::quantum::Problem& problem) {
  return problem.pattern_length.value_or(std::ceil(std::sqrt(problem.length)));
}

inline double tree_width(const lmsr::quantum::Problem& problem) {
  const auto depth = static_cast<double>(problem.depth);
  const double width = std::round(std::exp2(std::log2(problem.length) / depth));
  return std::pow(width, depth) < problem.length ? width + 1 : width;
}

/// What a crossover is measured against.
inline double input_size(const lmsr::quantum::Problem& problem) {
  return problem.length *
         (problem.algorithm == lmsr::quantum::Algorithm::cycles ? problem.cycles : 1);
}

}  // namespace lmsr::detail
