// Standard output and standard error. A failed write always throws.
#pragma once

#include <exception>
#include <future>
#include <string>
#include <string_view>

namespace lmsr::cli {

/// The reader of standard output has gone, which ends the program quietly.
struct ClosedPipe : std::exception {};

/// Writes to standard output, through a buffer that `flush` empties.
void print(std::string_view text);
void flush();

/// Writes the message as one line on standard error.
void complain(std::string_view message);

/// Shows what is going on, if standard error is a terminal and the work has taken a while.
/// Any other output clears it.
void show_progress(std::string_view message);

/// Shows progress as `show_progress` does. Where standard error is no terminal, it writes a line
/// there every five seconds.
void log_progress(std::string_view message);

/// Runs work that prints nothing, and meanwhile logs this message.
template <class Work>
auto with_progress(std::string_view message, const Work& work) {
  std::future result = std::async(std::launch::async, std::cref(work));
  while (result.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready)
    log_progress(message);
  return result.get();
}

}  // namespace lmsr::cli
