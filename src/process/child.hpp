// Work that may crash, spin or use up the memory runs in a process of its own.
#pragma once

#include <chrono>
#include <span>

#include "process/fork.hpp"

namespace lmsr::process {

class Child {
 public:
  using Send = std::function<void(std::string_view)>;
  using Deadline = std::chrono::steady_clock::time_point;

  /// Runs `work` in a copy of this process. Throws std::system_error if none can be started.
  Child(const std::function<void(const Send&)>& work, Deadline deadline);

  /// Waits until one of these has sent more or has ended. One that is past its deadline is killed.
  static void await(std::span<Child* const> children);
  void await() { await(std::array{this}); }

  /// What the child has sent so far. The caller may take from it.
  std::string received;
  std::optional<Ending> ending;

 private:
  Deadline deadline_;
  Pipe pipe_;
  Fork fork_;
};

}  // namespace lmsr::process
