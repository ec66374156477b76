// The one way in which this project starts a process, and the pipes that it talks through.
#pragma once

#include <sys/types.h>

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace lmsr::process {

struct Ending {
  /// A process is `stopped` by a signal that comes from outside, such as SIGKILL.
  enum class Kind : std::uint8_t { exited, crashed, stopped, timed_out };
  Kind kind;
  /// The exit status or the signal.
  int number = 0;

  [[nodiscard]] bool is_normal() const { return kind == Kind::exited && number == 0; }
};

/// A copy of this process that runs some work and exits. It is killed with this object, and on
/// Linux also with this process.
class Fork {
 public:
  /// Throws std::system_error if no process can be started.
  explicit Fork(const std::function<void()>& work);
  Fork(const Fork&) = delete;
  Fork& operator=(const Fork&) = delete;
  ~Fork() { kill(); }

  [[nodiscard]] pid_t id() const { return id_; }
  /// How the process ended, or nothing while it runs.
  std::optional<Ending> poll();
  Ending wait();
  void kill();

 private:
  void reap(int options);

  pid_t id_;
  std::optional<Ending> ending_;
};

/// Each end of a pipe closes with this object, and when a process starts another program.
class Pipe {
 public:
  enum End : std::uint8_t { reading, writing };

  /// Throws std::system_error if there is no free descriptor.
  Pipe();
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe();

  /// The descriptor of an end, or -1 once it is closed.
  [[nodiscard]] int operator[](End end) const { return ends_.at(end); }
  void close(End end);
  /// Waits for some bytes and appends them. At the end of the stream, it closes the reading end and
  /// returns false.
  bool read_into(std::string& bytes);
  /// Writes as many of the bytes as the pipe takes, and returns their number. If nobody reads any
  /// more, it closes the writing end.
  std::size_t write(std::string_view bytes);

 private:
  std::array<int, 2> ends_{-1, -1};
};

}  // namespace lmsr::process
