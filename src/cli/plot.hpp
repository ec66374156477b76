#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace lmsr::cli {

struct Curve {
  std::string label;
  /// log2 of each length, in rising order, and of the queries over that length.
  std::vector<std::pair<double, double>> bits;
  /// log2 of the length from which it stays below 1.
  std::optional<double> crossover;
};

/// An SVG of queries over the length, on logarithmic axes. The curves cover the same lengths.
std::string cost_plot(const std::vector<Curve>& curves);

}  // namespace lmsr::cli
