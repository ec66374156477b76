#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace lmsr::detail {

/// A command, run without a shell. It ends with this object or on an interrupt, and so do its
/// descendants. Only one may exist at a time.
class Child {
 public:
  static constexpr std::size_t usual_errors_kept = 2000;

  enum class Then : std::uint8_t { stay_open, close };

  /// `tick` is called often while waiting. Throws input::Error if the command cannot start.
  Child(std::vector<std::string> command, std::function<void()> tick,
        std::size_t errors_kept = usual_errors_kept);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  /// Queues bytes for its standard input. A program that never reads them is not told.
  void write(std::string bytes, Then then);
  /// Moves bytes both ways until `done` holds. Gives false if the time ran out first.
  bool wait(double seconds, const std::function<bool()>& done);

  /// Whether some of what was queued has not been taken.
  [[nodiscard]] bool writing() const;
  /// What the command has written to its standard output since the last call.
  std::string take_output();
  /// The end of its standard error.
  [[nodiscard]] const std::string& errors() const;
  [[nodiscard]] bool exited() const;
  /// Such as "exit status 3", if it exited badly.
  [[nodiscard]] const std::optional<std::string>& crash() const;
  /// Whether the command has exited, its output has ended, and none of its process group is left.
  [[nodiscard]] bool gone() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace lmsr::detail
