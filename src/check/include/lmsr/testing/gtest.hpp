// A GoogleTest matcher. Link lmsr::gtest.
//
//     EXPECT_THAT(&my_least_rotation, lmsr::Conforms());
#pragma once

#include <gmock/gmock.h>

#include <ostream>

#include "lmsr/check.hpp"

namespace lmsr {
namespace detail {

class ConformsMatcher {
 public:
  using is_gtest_matcher = void;

  explicit ConformsMatcher(const CheckOptions& options) : options_(options) {}

  template <class F>
  bool MatchAndExplain(const F& implementation, std::ostream* explanation) const {
    const Report report = check(implementation, options_);
    if (explanation != nullptr) *explanation << '\n' << report;
    return report.passed();
  }
  static void DescribeTo(std::ostream* out) { *out << "agrees with lmsr"; }
  static void DescribeNegationTo(std::ostream* out) { *out << "does not agree with lmsr"; }

 private:
  CheckOptions options_;
};

}  // namespace detail

/// Matches a function that passes lmsr::check.
inline detail::ConformsMatcher Conforms(const CheckOptions& options = {}) {
  return detail::ConformsMatcher(options);
}

}  // namespace lmsr
