// Checks your own function on every string up to a length. Link lmsr::verify.
//
//     auto result = lmsr::verify::rotation([](auto s) { return mine(s); }, {.bound = 8});
//     EXPECT_THAT(result, lmsr::verify::Holds());
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "lmsr/check.hpp"
#include "lmsr/detail/symbolic_string.hpp"

namespace lmsr::verify {

inline constexpr std::size_t max_code_bound = 16;

struct Options {
  /// The greatest length. The least is 1.
  std::size_t bound = 8;
  Ties ties = Ties::smallest;
  /// Seconds for the whole check.
  double timeout = 3600;
};

struct Result {
  /// Right on every string up to the bound, over every ordered alphabet unless a caveat says
  /// otherwise. A time-out is not.
  [[nodiscard]] bool holds() const { return reason.empty(); }

  /// A shortest string on which it fails, in letters from 'a' unless it takes other bytes.
  std::optional<std::string> counterexample;
  /// What goes wrong there, or why there is no verdict.
  std::string reason;
  /// Every length up to this one is right.
  std::size_t checked = 0;
  /// What the verdict does not cover, in words.
  std::vector<std::string> caveats = {};
};

std::ostream& operator<<(std::ostream& out, const Result& result);

/// Stands in for a std::string. Its characters can be copied, and compared with one another and
/// with the sentinels T(0) and std::numeric_limits<T>::max().
using String = detail::SymbolicString;

}  // namespace lmsr::verify

namespace lmsr::detail {

using SymbolicAnswer = std::variant<std::int64_t, SymbolicString>;
verify::Result verify_rotation(const std::function<SymbolicAnswer(SymbolicString)>& function,
                               const verify::Options& options);

template <class F>
SymbolicAnswer answer_of(F& function, SymbolicString& s) {
  if constexpr (std::integral<decltype(function(s))>) {
    return static_cast<std::int64_t>(function(s));
  } else {
    return SymbolicString(function(s));
  }
}

}  // namespace lmsr::detail

namespace lmsr::verify {

/// The function takes a String, and returns the least rotation or its offset. It must depend on
/// nothing else. It runs in a child process, so its side effects are lost, and a crash, an
/// exception, a read out of range or an endless loop over the string is a counterexample. Throws
/// std::invalid_argument for senseless options.
template <class F>
[[nodiscard]] Result rotation(F function, const Options& options = {}) {
  return detail::verify_rotation([&](String s) { return detail::answer_of(function, s); }, options);
}

/// A GoogleTest matcher for a Result.
struct Holds {
  using is_gtest_matcher = void;

  static bool MatchAndExplain(const Result& result, std::ostream* /*explanation*/) {
    return result.holds();
  }
  static void DescribeTo(std::ostream* out) { *out << "is right up to the bound"; }
  static void DescribeNegationTo(std::ostream* out) { *out << "is not right up to the bound"; }
};

}  // namespace lmsr::verify
