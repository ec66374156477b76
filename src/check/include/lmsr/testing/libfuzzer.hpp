// A libFuzzer harness that needs only your function. Link lmsr::libfuzzer, and compile with Clang.
//
//     LMSR_FUZZ(my_least_rotation)
//     LMSR_FUZZ(my_least_rotation, .alphabet = lmsr::Alphabet::bytes)
#pragma once

#include <cstdlib>
#include <iostream>

#include "lmsr/check.hpp"

namespace lmsr::detail {

template <class F>
int fuzz_one(F&& implementation, std::span<const std::uint8_t> bytes, const CheckOptions& options) {
  const Report report = check_bytes(line_function(implementation), bytes, options);
  if (report.verdict != Report::Verdict::fail) return 0;
  std::cerr << report;
  std::abort();
}

}  // namespace lmsr::detail

/// Defines the fuzzer's entry point. Further arguments initialise lmsr::CheckOptions.
#define LMSR_FUZZ(function, ...)                                                                \
  extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {           \
    return ::lmsr::detail::fuzz_one(function, {data, size}, ::lmsr::CheckOptions{__VA_ARGS__}); \
  }
