#pragma once

#include <cmath>
#include <concepts>
#include <cstdint>
#include <utility>

namespace lmsr::detail {

/// A number of queries. It is exact below 2^53 and rounded above, so it never wraps.
using Queries = double;

/// An index or a length in a quantum algorithm: an integer that is exact below 2^53. A run stops
/// before it would go past that. Costing rounds, so that the same text serves at length 2^400.
class Index {
 public:
  /// While it lives, it decides for its thread whether arithmetic may reach 2^53. Where that is not
  /// allowed, the arithmetic throws std::overflow_error.
  class Rounding {
   public:
    explicit Rounding(bool is_allowed) : outer_(std::exchange(may_round, is_allowed)) {}
    Rounding(const Rounding&) = delete;
    Rounding& operator=(const Rounding&) = delete;
    ~Rounding() { may_round = outer_; }

   private:
    bool outer_;
  };

  constexpr Index() = default;
  template <std::integral T>
  constexpr Index(T value) : value_(static_cast<double>(value)) {}  // NOLINT(*-explicit-*)

  static Index floor(double x) { return Index(std::floor(x)); }
  static Index ceil(double x) { return Index(std::ceil(x)); }

  [[nodiscard]] constexpr double real() const { return value_; }
  /// The index as a subscript. It must be one that a run can have, and not a rounded one of
  /// costing.
  [[nodiscard]] constexpr std::size_t count() const {
    return static_cast<std::size_t>(static_cast<std::int64_t>(value_));
  }

  // The analyser cannot see that Machine::shortcut returns its argument, and suspects an empty
  // Found. NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult)
  friend Index operator+(Index a, Index b) { return checked(a.value_ + b.value_); }
  friend Index operator-(Index a, Index b) { return checked(a.value_ - b.value_); }
  friend Index operator*(Index a, Index b) { return checked(a.value_ * b.value_); }
  /// Rounds down, so that a % b lies in [0, b).
  friend Index operator/(Index a, Index b) { return floor(a.value_ / b.value_); }
  friend Index operator%(Index a, Index b) { return a - a / b * b; }
  friend Index ceil_div(Index a, Index b) { return ceil(a.value_ / b.value_); }
  Index& operator++() { return *this = *this + 1; }

  friend constexpr bool operator==(Index a, Index b) { return a.value_ == b.value_; }
  friend constexpr bool operator<(Index a, Index b) { return a.value_ < b.value_; }
  friend constexpr bool operator>(Index a, Index b) { return b < a; }
  friend constexpr bool operator<=(Index a, Index b) { return !(b < a); }
  friend constexpr bool operator>=(Index a, Index b) { return !(a < b); }

 private:
  explicit constexpr Index(double value) : value_(value) {}

  static Index checked(double value) {
    if (std::abs(value) >= 0x1p53) [[unlikely]]
      require_rounding_allowed();
    return Index(value);
  }
  static void require_rounding_allowed();

  static inline thread_local bool may_round = true;

  double value_ = 0;
};

}  // namespace lmsr::detail
