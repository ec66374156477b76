#include "cli/process.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include <uv.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <algorithm>
#include <array>
#include <cmath>
#include <csignal>
#include <fstream>
#include <iterator>

#include "input/error.hpp"

namespace lmsr::cli {
namespace {

using detail::Transcript;

constexpr std::size_t errors_kept = 2000;
/// How long a program's children get to end after it has.
constexpr std::uint64_t grace_milliseconds = 1000;
constexpr std::uint64_t poll_milliseconds = 5;
constexpr std::uint64_t tick_milliseconds = 200;

/// libuv's handles extend one another in the manner of C.
template <class Base, class Handle>
Base* as(Handle& handle) {
  return reinterpret_cast<Base*>(&handle);
}

std::vector<pid_t> children() {
  std::ifstream list(fmt::format("/proc/self/task/{}/children", getpid()));
  return {std::istream_iterator<pid_t>(list), std::istream_iterator<pid_t>()};
}

/// Kills descendants that left the program's process group. As their subreaper, we inherit them.
/// None of them can be in our own session, where the orphans of inherited children are.
void kill_orphans(std::span<const pid_t> inherited) {
  for (bool found = true; found;) {
    found = false;
    for (const pid_t child : children()) {
      if (std::ranges::count(inherited, child) > 0 || getsid(child) == getsid(0)) continue;
      found |= kill(child, SIGKILL) == 0 && waitpid(child, nullptr, 0) == child;
    }
  }
}

/// The processor time of the children that have ended.
double work_of_children() {
  rusage usage{};
  getrusage(RUSAGE_CHILDREN, &usage);
  return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
         1e-6 * static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
}

bool is_ignored(int signal) {
  struct sigaction action{};
  return sigaction(signal, nullptr, &action) == 0 && action.sa_handler == SIG_IGN;
}

/// One process, from its start until it and its children are gone.
class Run {
 public:
  Run(std::span<const std::string> lines, const CheckOptions& options, double timeout,
      const std::function<void()>& tick)
      : expected_(lines.size()),
        timeout_(timeout),
        input_(detail::framed(lines, options)),
        tick_(&tick) {
    for (const std::string& line : lines) {
      longest_answer_ = std::max(longest_answer_, 16 * line.size() + 4096);
    }
    uv_loop_init(&loop_);
    loop_.data = this;
    uv_timer_init(&loop_, &timer_);
    uv_timer_init(&loop_, &ticker_);
    uv_timer_start(
        &ticker_, [](uv_timer_t* timer) { (*owner(timer).tick_)(); }, 0, tick_milliseconds);
    for (uv_pipe_t& pipe : pipes_) uv_pipe_init(&loop_, &pipe, 0);
  }
  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;
  ~Run() {
    uv_walk(&loop_, [](uv_handle_t* handle, void*) { close(handle); }, nullptr);
    uv_run(&loop_, UV_RUN_DEFAULT);
    uv_loop_close(&loop_);
  }

  Transcript of(std::vector<std::string> command, std::span<const pid_t> inherited) {
    const double work_before = work_of_children();
    const std::uint64_t start = uv_hrtime();
    spawn(command);
    uv_run(&loop_, UV_RUN_DEFAULT);
    transcript_.seconds = static_cast<double>(uv_hrtime() - start) * 1e-9;
    kill(-process_.pid, SIGKILL);
    if (!exited_) waitpid(process_.pid, nullptr, 0);
    kill_orphans(inherited);
    transcript_.work = work_of_children() - work_before;
    if (interrupted_by_ != 0) {
      static_cast<void>(std::signal(interrupted_by_, SIG_DFL));
      static_cast<void>(std::raise(interrupted_by_));
    }
    return std::move(transcript_);
  }

 private:
  template <class Handle>
  static Run& owner(Handle* handle) {
    return *static_cast<Run*>(handle->loop->data);
  }
  static void close(uv_handle_t* handle) {
    if (uv_is_closing(handle) == 0) uv_close(handle, nullptr);
  }

  void spawn(std::vector<std::string>& command) {
#ifdef __linux__
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
    // The program has its own session, so it does not hear the terminal's signals.
    for (std::size_t i = 0; i < signals_.size(); ++i) {
      const int number = std::array{SIGINT, SIGTERM, SIGHUP}[i];
      if (is_ignored(number)) continue;
      uv_signal_init(&loop_, &signals_[i]);
      uv_signal_start(&signals_[i], on_signal, number);
    }
    // Real pipes, where libuv would give sockets: programs open /dev/stdin and /dev/stdout.
    std::array<uv_stdio_container_t, 3> streams{};
    for (std::size_t i = 0; i < streams.size(); ++i) {
      std::array<uv_file, 2> ends{};
      if (const int error = uv_pipe(ends.data(), 0, 0)) throw input::Error(uv_strerror(error));
      streams[i] = {.flags = UV_INHERIT_FD, .data = {.fd = ends[i == 0 ? 0 : 1]}};
      uv_pipe_open(&pipes_[i], ends[i == 0 ? 1 : 0]);
    }
    std::vector<char*> arguments;
    arguments.reserve(command.size() + 1);
    for (std::string& word : command) arguments.push_back(word.data());
    arguments.push_back(nullptr);
    uv_process_options_t options{};
    options.exit_cb = on_exit;
    options.file = arguments.front();
    options.args = arguments.data();
    options.flags = UV_PROCESS_DETACHED;
    options.stdio_count = static_cast<int>(streams.size());
    options.stdio = streams.data();
    const int error = uv_spawn(&loop_, &process_, &options);
    for (const uv_stdio_container_t& stream : streams) ::close(stream.data.fd);
    if (error != 0)
      throw input::Error(fmt::format("cannot start '{}': {}", command.front(), uv_strerror(error)));

    // A write to a program that never reads fails, which its missing answers will show.
    const uv_buf_t bytes = uv_buf_init(input_.data(), static_cast<unsigned>(input_.size()));
    uv_write(&write_, as<uv_stream_t>(pipes_[0]), &bytes, 1,
             [](uv_write_t* request, int) { close(as<uv_handle_t>(*request->handle)); });
    uv_read_start(as<uv_stream_t>(pipes_[1]), on_allocate, on_read);
    uv_read_start(as<uv_stream_t>(pipes_[2]), on_allocate, on_read);
    await_answer();
  }

  void await_answer() {
    if (exited_) return;
    uv_update_time(&loop_);
    uv_timer_start(&timer_, on_timeout, static_cast<std::uint64_t>(std::ceil(1000 * timeout_)), 0);
  }

  static void on_signal(uv_signal_t* handle, int number) {
    owner(handle).interrupted_by_ = number;
    uv_stop(handle->loop);
  }

  static void on_timeout(uv_timer_t* timer) {
    Run& run = owner(timer);
    const bool answered = run.transcript_.answers.size() == run.expected_;
    run.fail("timeout",
             fmt::format("({} within {} s)",
                         answered ? "it answered, but did not exit" : "no answer", run.timeout_));
  }

  static void on_allocate(uv_handle_t* handle, std::size_t /*suggested*/, uv_buf_t* buffer) {
    std::string& space = owner(handle).read_buffer_;
    *buffer = uv_buf_init(space.data(), static_cast<unsigned>(space.size()));
  }

  static void on_read(uv_stream_t* stream, ssize_t count, const uv_buf_t* buffer) {
    Run& run = owner(stream);
    if (count < 0) {
      uv_read_stop(stream);
      --run.open_outputs_;
      run.finish_if_done();
    } else if (const std::string_view bytes(buffer->base, static_cast<std::size_t>(count));
               stream == as<uv_stream_t>(run.pipes_[1])) {
      run.take_output(bytes);
    } else {
      std::string& errors = run.transcript_.errors += bytes;
      errors.erase(0, errors.size() - std::min(errors.size(), errors_kept));
    }
  }

  static void on_exit(uv_process_t* process, std::int64_t status, int signal) {
    Run& run = owner(process);
    run.exited_ = true;
    if (signal != 0 || status != 0) {
      run.crash_ = signal != 0 ? fmt::format("(killed by signal {})", signal)
                               : fmt::format("(exit status {})", status);
    }
    run.exit_time_ = uv_now(process->loop);
    uv_timer_start(
        &run.timer_, [](uv_timer_t* timer) { owner(timer).finish_if_done(); }, 0,
        poll_milliseconds);
  }

  void take_output(std::string_view bytes) {
    const std::size_t before = transcript_.answers.size();
    while (!bytes.empty() && !transcript_.breakdown) {
      const std::size_t end = std::min(bytes.find('\n'), bytes.size());
      line_ += bytes.substr(0, end);
      if (line_.size() > longest_answer_)
        fail("malformed-output", "(a line far longer than any answer)");
      if (end < bytes.size()) end_line();
      bytes.remove_prefix(std::min(end + 1, bytes.size()));
    }
    if (transcript_.answers.size() > before) await_answer();
  }

  void end_line() {
    constexpr std::size_t most_blank_lines = 2;  // Tolerated after the last answer.
    if (transcript_.answers.size() < expected_) {
      transcript_.answers.push_back(line_);
    } else if (line_.find_first_not_of(" \t\r") != std::string::npos ||
               ++blank_lines_ > most_blank_lines) {
      fail("malformed-output",
           fmt::format("(more lines than cases, such as '{}')", line_.substr(0, 60)));
    }
    line_.clear();
  }

  void finish_if_done() {
    if (!exited_) return;
    while (waitpid(-process_.pid, nullptr, WNOHANG) > 0) {
    }
    const bool lingering = open_outputs_ > 0 || kill(-process_.pid, 0) == 0;
    if (lingering && uv_now(&loop_) - exit_time_ < grace_milliseconds) return;
    if (crash_) fail("crash", *crash_);
    if (!line_.empty()) end_line();
    if (transcript_.answers.size() < expected_) {
      const bool only_first = transcript_.answers.size() == 1;
      fail("malformed-output",
           only_first ? "(only the first case was answered; try --one-per-run)" : "(no answer)");
    }
    if (lingering) fail("timeout", "(it exited, but left a child process running)");
    uv_stop(&loop_);
  }

  /// The first breakdown stands.
  void fail(std::string_view kind, std::string what) {
    if (!transcript_.breakdown) transcript_.breakdown = {kind, std::move(what)};
    uv_stop(&loop_);
  }

  std::size_t expected_;
  double timeout_;
  std::string input_;
  const std::function<void()>* tick_;
  std::size_t longest_answer_ = 0;

  uv_loop_t loop_{};
  uv_process_t process_{};
  uv_timer_t timer_{};
  uv_timer_t ticker_{};
  uv_write_t write_{};
  std::array<uv_pipe_t, 3> pipes_{};
  std::array<uv_signal_t, 3> signals_{};
  std::string read_buffer_ = std::string(1 << 16, '\0');

  Transcript transcript_;
  std::string line_;
  std::size_t blank_lines_ = 0;
  int open_outputs_ = 2;
  bool exited_ = false;
  std::uint64_t exit_time_ = 0;
  std::optional<std::string> crash_;
  int interrupted_by_ = 0;
};

}  // namespace

Process::Process(std::vector<std::string> command, bool one_per_run, std::function<void()> tick)
    : command_(std::move(command)),
      one_per_run_(one_per_run),
      tick_(std::move(tick)),
      inherited_(children()) {}

Transcript Process::run(std::span<const std::string> lines, double timeout) {
  const auto run_on = [&](std::span<const std::string> some) {
    return Run(some, options_, timeout, tick_).of(command_, inherited_);
  };
  if (!one_per_run_) return run_on(lines);
  Transcript all;
  for (std::size_t i = 0; i < lines.size() && !all.breakdown; ++i) {
    Transcript one = run_on(lines.subspan(i, 1));
    if (!one.breakdown) all.answers.push_back(std::move(one.answers.front()));
    all.breakdown = std::move(one.breakdown);
    all.errors = std::move(one.errors);
    all.seconds += one.seconds;
    all.work = all.work.value_or(0) + one.work.value_or(0);
  }
  return all;
}

}  // namespace lmsr::cli
