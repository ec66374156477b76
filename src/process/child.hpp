// Work that may crash, spin or use up the memory runs in a process of its own.
#pragma once

#include <sys/types.h>

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>

#include "utility/undecided.hpp"

namespace lmsr::verify {

class Child {
 public:
  struct Ending {
    enum class Kind : std::uint8_t { exited, crashed, stopped, timed_out };
    Kind kind;
    /// The exit status or the signal.
    int number = 0;

    [[nodiscard]] bool is_normal() const { return kind == Kind::exited && number == 0; }
  };
  using Send = std::function<void(std::string_view)>;

  /// Runs `work` in a copy of this process. Throws std::system_error if none can be started.
  Child(const std::function<void(const Send&)>& work, Clock::time_point deadline);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  /// Waits until one of these has sent more or has ended. One that is past its deadline is killed.
  static void await(std::span<Child* const> children);
  void await() { await(std::array{this}); }

  /// What it has sent so far. The caller may take from it.
  std::string received;
  std::optional<Ending> ending;

 private:
  void read_more();
  int reap();

  Clock::time_point deadline_;
  int pipe_ = -1;
  pid_t process_ = -1;
};

}  // namespace lmsr::verify
