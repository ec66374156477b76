#include "quantum/plans/amplitudes.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <stdexcept>
#include <utility>
#include "utility/memoized.hpp"

namespace lmsr::detail {
namespace {

using std::numbers::pi;

double square(double x) { return x * x; }

/// P(Binomial(n, p) >= from), for `from` above the mean, where the terms fall.
double upper_tail(double p, int n, int from) {
  double term = std::exp(std::lgamma(n + 1) - std::lgamma(from + 1) - std::lgamma(n - from + 1) +
                         from * std::log(p) + (n - from) * std::log1p(-p));
  double sum = 0;
  for (int k = from; k <= n && sum + term > sum; ++k) {
    sum += term;
    term *= (n - k) / (k + 1.0) * p / (1 - p);
  }
  return sum;
}

/// The walk's states (j, l), at 2j + l: j of the pair are in S, and l says whether y is one of it.
constexpr std::size_t walk_states = 5;
using Matrix = std::array<std::array<double, walk_states>, walk_states>;

Matrix identity() {
  Matrix m{};
  for (std::size_t i = 0; i < walk_states; ++i) m[i][i] = 1;
  return m;
}

Matrix operator*(const Matrix& a, const Matrix& b) {
  Matrix product{};
  for (std::size_t i = 0; i < walk_states; ++i) {
    for (std::size_t j = 0; j < walk_states; ++j) {
      for (std::size_t k = 0; k < walk_states; ++k) product[i][j] += a[i][k] * b[k][j];
    }
  }
  return product;
}

Matrix power(Matrix base, double exponent) {
  Matrix result = identity();
  for (auto bits = static_cast<std::uint64_t>(exponent); bits > 0; bits /= 2) {
    if (bits % 2 == 1) result = result * base;
    base = base * base;
  }
  return result;
}

/// Reflects states a and b about sqrt(1 - p) a + sqrt(p) b.
Matrix reflection(std::size_t a, std::size_t b, double p) {
  Matrix m = identity();
  m[a][a] = 1 - 2 * p;
  m[b][b] = 2 * p - 1;
  m[a][b] = m[b][a] = 2 * std::sqrt(p * (1 - p));
  return m;
}

}  // namespace

double angle(double weight) { return std::asin(std::sqrt(std::clamp(weight, 0.0, 1.0))); }

double grover_weight(double weight, double iterations) {
  return square(std::sin((2 * iterations + 1) * angle(weight)));
}

double mean_grover_weight(double weight, double range) {
  if (weight <= 0 || weight >= 1) return weight;
  const double theta = angle(weight);
  return 0.5 - std::sin(4 * range * theta) / (4 * range * std::sin(2 * theta));
}

double least_grover_weight(double least, double most, double iterations) {
  const double from = (2 * iterations + 1) * least;
  const double to = (2 * iterations + 1) * most;
  const double zero = pi * std::floor(from / pi);
  return square(std::sin(std::max(0.0, std::min(from - zero, zero + pi - to))));
}

double best_grover_iterations(double weight) { return std::floor(pi / (4 * angle(weight))); }

ExactSearch exact_search(double weight) {
  const double iterations = std::ceil(pi / (4 * angle(weight)) - 0.5);
  return {iterations, std::min(1.0, square(std::sin(pi / (4 * iterations + 2))) / weight)};
}

double fixed_point_weight(double weight, double iterations, double miss) {
  if (weight <= 0) return 0;
  // 1 - miss T_L(x)^2, with x^2 - 1 formed without cancellation.
  const double length = 2 * iterations + 1;
  const double step = std::acosh(1 / std::sqrt(miss)) / length;
  const double excess = square(std::sinh(step)) - weight * square(std::cosh(step));
  const double chebyshev = excess > 0 ? std::cosh(length * std::asinh(std::sqrt(excess)))
                                      : std::cos(length * angle(-excess));
  return std::max(0.0, 1 - miss * square(chebyshev));
}

double least_fixed_point_weight(double weight, double iterations, double miss) {
  return std::min(1 - miss, fixed_point_weight(weight, iterations, miss));
}

double fixed_point_iterations(double weight, double miss) {
  if (weight >= 1) return 0;
  return std::ceil((std::acosh(1 / std::sqrt(miss)) / std::atanh(std::sqrt(weight)) - 1) / 2);
}

double majority(double p, int votes) {
  if (p <= 0 || p >= 1 || votes == 1) return p;
  const int needed = votes / 2 + 1;
  return p <= 0.5 ? upper_tail(p, votes, needed) : 1 - upper_tail(1 - p, votes, votes - needed + 1);
}

int votes_for(double error, double target) {
  if (error <= target) return 1;
  if (error >= 0.5) throw std::logic_error("votes cannot mend an error of one half");
  return memoized(std::pair(error, target), [&] {
    int enough = 1;  // This counts the pairs of votes beyond the first.
    while (majority(error, 2 * enough + 1) > target) enough *= 2;
    for (int step = enough / 2; step > 0; step /= 2) {
      if (majority(error, 2 * (enough - step) + 1) <= target) enough -= step;
    }
    return 2 * enough + 1;
  });
}

double walk_success(double items, double subset, double flips, double steps) {
  const double outside = items - subset;
  const Matrix step = reflection(2, 1, 1 / (subset + 1)) * reflection(4, 3, 2 / (subset + 1)) *
                      reflection(0, 1, 2 / outside) * reflection(2, 3, 1 / outside);
  Matrix flip = identity();
  flip[4][4] = -1;
  const Matrix walk = power(power(step, steps) * flip, flips);
  // How many of the items * (items - 1) placements of the pair put a random (S, y) in each state.
  const std::array<double, walk_states> placements{(outside - 1) * (outside - 2), 2 * (outside - 1),
                                                   2 * subset * (outside - 1), 2 * subset,
                                                   subset * (subset - 1)};
  double amplitude = 0;
  for (std::size_t i = 0; i < walk_states; ++i) {
    amplitude += walk[4][i] * std::sqrt(placements[i] / (items * (items - 1)));
  }
  return square(amplitude);
}

}  // namespace lmsr::detail
