#pragma once

#include <vector>

#include "process/fork.hpp"

namespace lmsr::detail {

/// A command, run without a shell. It ends with this object or with this process, and so do its
/// descendants. Only one may exist at a time.
class Subprocess {
 public:
  static constexpr std::size_t usual_errors_kept = 2000;

  enum class Then : std::uint8_t { stay_open, close };

  /// `tick` is called often while waiting. Throws input::Error if the command cannot start.
  Subprocess(std::vector<std::string> command, std::function<void()> tick,
             std::size_t errors_kept = usual_errors_kept);
  Subprocess(const Subprocess&) = delete;
  Subprocess& operator=(const Subprocess&) = delete;
  ~Subprocess() { end_all(); }

  /// Queues bytes for its standard input. A program that never reads them is not told.
  void write(std::string_view bytes, Then then);
  /// Moves bytes both ways until `done` holds. Gives false if the time ran out first.
  bool wait(double seconds, const std::function<bool()>& done);

  /// Whether some of what was queued has not been taken.
  [[nodiscard]] bool writing() const { return written_ < input_.size(); }
  /// What the command has written to its standard output since the last call.
  std::string take_output();
  /// The end of its standard error.
  [[nodiscard]] const std::string& errors() const { return errors_; }
  [[nodiscard]] bool exited() const { return ending_.has_value(); }
  /// How the command ended if that was badly, such as "exit status 3".
  [[nodiscard]] std::optional<std::string> crash() const;
  /// Whether the command has exited, its output has ended, and none of its process group is left.
  [[nodiscard]] bool gone() const;

 private:
  void feed();
  void move_bytes();
  void end_all();

  std::function<void()> tick_;
  std::size_t errors_kept_;
  /// The children that this process had before, which are not ours to end.
  std::vector<pid_t> inherited_;
  /// The command's standard input, output and error.
  std::array<process::Pipe, 3> pipes_;
  std::optional<process::Fork> fork_;
  std::optional<process::Ending> ending_;
  std::string input_;
  std::size_t written_ = 0;
  Then then_ = Then::stay_open;
  std::string output_;
  std::string errors_;
  double next_tick_ = 0;
};

}  // namespace lmsr::detail
