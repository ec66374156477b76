// Runs a user's function along every path, in a child process, so that it may crash or spin.
#pragma once

#include <sys/types.h>

#include <array>
#include <cstdio>

#include "lmsr/verify.hpp"
#include "verify/bounded/order_paths.hpp"

namespace lmsr::verify {

using UserFunction = std::function<detail::SymbolicAnswer(String)>;

/// One path. It is plain bytes, since it passes between processes.
struct Trace {
  enum class End : std::uint8_t { running, offset, string, fault, undecided };

  std::array<Comparison, max_code_bound * max_code_bound> comparisons{};
  std::size_t comparison_count = 0;
  End end = End::running;
  /// The offset, or the length of the string.
  std::int64_t number = 0;
  std::array<std::uint8_t, max_code_bound> positions{};
  /// For a fault, and for what is undecided.
  std::array<char, 200> reason{};

  [[nodiscard]] std::span<const Comparison> made() const {
    return std::span(comparisons).first(comparison_count);
  }
};

class Explorer {
 public:
  /// Throws std::system_error if no process can be started.
  Explorer(const UserFunction& function, std::size_t n);
  Explorer(const Explorer&) = delete;
  Explorer& operator=(const Explorer&) = delete;
  ~Explorer();

  /// The next path, or nothing once all have been given. A path on which the process ends is the
  /// last. Throws Undecided at the session's deadline.
  std::optional<Trace> next();

  /// What both processes see.
  struct Shared {
    Trace current;
    bool finished = false;
  };

 private:
  Shared* shared_;
  int pipe_ = -1;
  pid_t child_ = -1;
};

}  // namespace lmsr::verify
