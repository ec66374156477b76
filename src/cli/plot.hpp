#pragma once

#include <string>
#include <utility>
#include <vector>

namespace lmsr::cli {

/// The plot reaches length 2^plotted_bits.
inline constexpr int plotted_bits = 112;

struct Curve {
  std::string algorithm;
  std::string profile;
  /// log2 of the length and of the queries.
  std::vector<std::pair<double, double>> bits;
};

/// A log-log SVG of the curves beside n and its square root.
std::string cost_plot(const std::vector<Curve>& curves);

}  // namespace lmsr::cli
