#include "cli/output.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <cstdio>
#include <system_error>
#include <utility>

#include "check/display.hpp"
#include "input/error.hpp"
#include "input/files.hpp"
#include "input/source.hpp"

namespace lmsr::cli {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr std::size_t buffer_size = 1 << 16;
constexpr std::string_view clear_line = "\r\x1b[K";

struct Console {
  std::string pending;
  bool shows_progress = false;
  Clock::time_point next_progress = Clock::now() + 400ms;
  Clock::time_point start = Clock::now();
  Clock::time_point next_log = start + 5s;
  bool is_terminal = isatty(STDERR_FILENO) != 0;
};

Console& console() {
  static Console instance;
  return instance;
}

void to_stderr(std::string_view text) {
  static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
}

void clear_progress() {
  if (std::exchange(console().shows_progress, false)) to_stderr(clear_line);
}

void write_out(std::string_view text) {
  clear_progress();
  while (!text.empty()) {
    const ssize_t count = write(STDOUT_FILENO, text.data(), text.size());
    if (count < 0 && errno == EPIPE) throw ClosedPipe();
    if (count < 0 && errno != EINTR && errno != EAGAIN) input::fail_to_write("the output");
    if (count < 0) input::wait_for(STDOUT_FILENO, true);
    if (count > 0) text.remove_prefix(static_cast<std::size_t>(count));
  }
}

}  // namespace

void print(std::string_view text) {
  if (console().pending.size() + text.size() > buffer_size) flush();
  if (text.size() > buffer_size) {
    write_out(text);
  } else {
    console().pending += text;
  }
}

void flush() {
  std::string text = std::exchange(console().pending, {});  // What fails is not written twice.
  write_out(text);
  text.clear();
  console().pending = std::move(text);
}

void complain(std::string_view message) {
  clear_progress();
  to_stderr(fmt::format("lmsr: {}\n", detail::printable(message)));
}

void show_progress(std::string_view message) {
  if (!console().is_terminal || Clock::now() < console().next_progress) return;
  flush();
  console().next_progress = Clock::now() + 100ms;
  console().shows_progress = true;
  to_stderr(fmt::format("{}{}", clear_line, message.substr(0, 78)));
}

void log_progress(std::string_view message) {
  show_progress(message);
  if (console().is_terminal || Clock::now() < console().next_log) return;
  console().next_log = Clock::now() + 5s;
  complain(fmt::format("{} after {} s", message, (Clock::now() - console().start) / 1s));
}

}  // namespace lmsr::cli
