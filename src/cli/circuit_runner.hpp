#pragma once

#include <cstdint>
#include <string>

#include "check/programs/subprocess.hpp"

namespace lmsr::cli {

/// Someone else's program that runs circuits, by the protocol of docs/circuits.md.
class CircuitRunner {
 public:
  CircuitRunner(const std::string& program, double timeout);
  CircuitRunner(const CircuitRunner&) = delete;
  CircuitRunner& operator=(const CircuitRunner&) = delete;
  /// Ends its input, and gives it a moment to finish.
  ~CircuitRunner();

  /// Throws input::Error if it crashes, stalls or does not answer with one number.
  std::uint64_t run(const std::string& circuit);

 private:
  [[noreturn]] void fail(const std::string& what) const;

  double timeout_;
  std::size_t circuits_ = 0;
  detail::Subprocess child_;
};

}  // namespace lmsr::cli
