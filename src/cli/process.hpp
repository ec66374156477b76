#pragma once

#include <string>
#include <vector>

#include "conformance/program.hpp"

namespace lmsr::cli {

/// A command, run without a shell. However it behaves, a run ends, and leaves no process behind.
/// `run` throws input::Error if the command cannot start.
class Process final : public detail::Program {
 public:
  Process(std::vector<std::string> command, bool one_per_run)
      : command_(std::move(command)), one_per_run_(one_per_run) {}

  detail::Transcript run(std::span<const std::string> lines, double timeout) override;
  [[nodiscard]] bool starts_per_line() const override { return one_per_run_; }

 private:
  std::vector<std::string> command_;
  bool one_per_run_;
};

}  // namespace lmsr::cli
