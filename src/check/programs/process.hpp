#pragma once

#include <functional>
#include <string>
#include <vector>

#include "check/program.hpp"
#include "check/programs/subprocess.hpp"

namespace lmsr::detail {

/// A command, run without a shell. However it behaves, a run ends, and leaves no process behind.
/// `run` throws input::Error if the command cannot start.
class Process final : public Program {
 public:
  /// `tick` is called at the start of each run, and often during it.
  Process(std::vector<std::string> command, bool one_per_run, std::function<void()> tick,
          std::size_t errors_kept = Subprocess::usual_errors_kept);

  void frame_as(const CheckOptions& options) override { options_ = options; }
  Transcript run(std::span<const std::string> lines, double timeout) override;
  [[nodiscard]] bool starts_per_line() const override { return one_per_run_; }

 private:
  std::vector<std::string> command_;
  bool one_per_run_;
  std::function<void()> tick_;
  std::size_t errors_kept_;
  CheckOptions options_;
};

}  // namespace lmsr::detail
