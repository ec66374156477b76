#include "check/programs/subprocess.hpp"

#include <fmt/format.h>
#include <sys/wait.h>
#include <unistd.h>
#include <uv.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <deque>
#include <fstream>
#include <iterator>
#include <span>
#include <utility>

#include "input/error.hpp"

namespace lmsr::detail {
namespace {

constexpr std::uint64_t poll_milliseconds = 5;
constexpr std::uint64_t tick_milliseconds = 200;
constexpr std::array interrupts{SIGINT, SIGTERM, SIGHUP};

/// libuv's handles extend one another in the manner of C.
template <class Base, class Handle>
Base* as(Handle& handle) {
  return reinterpret_cast<Base*>(&handle);
}

void close_handle(uv_handle_t* handle) {
  if (uv_is_closing(handle) == 0) uv_close(handle, nullptr);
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

// The program has its own session, so it does not hear the terminal's signals. A wait ends on one,
// and cleans up. At any other time, the handler can only kill the process group.
std::atomic<pid_t> running_group = 0;
std::atomic<bool> waiting = false;
std::atomic<int> interrupted_by = 0;

void die_of(int signal) {
  static_cast<void>(std::signal(signal, SIG_DFL));
  static_cast<void>(std::raise(signal));
}

extern "C" void on_interrupt(int signal) {
  interrupted_by = signal;
  if (waiting) return;
  if (running_group != 0) kill(-running_group, SIGKILL);
  die_of(signal);
}

}  // namespace

struct Child::State {
  struct Write {
    std::string bytes;
    Then then;
    uv_write_t request{};
  };

  explicit State(std::function<void()> each_tick) : tick(std::move(each_tick)) {
    uv_loop_init(&loop);
    loop.data = this;
    uv_timer_init(&loop, &poller);
    for (uv_pipe_t& pipe : pipes) uv_pipe_init(&loop, &pipe, 0);
  }
  State(const State&) = delete;
  State& operator=(const State&) = delete;
  ~State() {
    end_all();
    uv_walk(&loop, [](uv_handle_t* handle, void*) { close_handle(handle); }, nullptr);
    uv_run(&loop, UV_RUN_DEFAULT);
    uv_loop_close(&loop);
  }

  void end_all() {
    if (running_group == 0) return;
    kill(-process.pid, SIGKILL);
    if (!exited) waitpid(process.pid, nullptr, 0);
    kill_orphans(inherited);
    running_group = 0;
  }

  template <class Handle>
  static State& of(Handle* handle) {
    return *static_cast<State*>(handle->loop->data);
  }

  static void on_allocate(uv_handle_t* handle, std::size_t /*suggested*/, uv_buf_t* buffer) {
    std::string& space = of(handle).read_buffer;
    *buffer = uv_buf_init(space.data(), static_cast<unsigned>(space.size()));
  }

  static void on_read(uv_stream_t* stream, ssize_t count, const uv_buf_t* buffer) {
    State& state = of(stream);
    if (count < 0) {
      uv_read_stop(stream);
      --state.open_outputs;
      return;
    }
    const bool is_output = stream == as<uv_stream_t>(state.pipes[1]);
    (is_output ? state.output : state.errors).append(buffer->base, static_cast<std::size_t>(count));
    state.errors.erase(0, state.errors.size() - std::min(state.errors.size(), state.errors_kept));
  }

  static void on_written(uv_write_t* request, int /*status*/) {
    State& state = of(request->handle);
    if (state.writes.front().then == Then::close) close_handle(as<uv_handle_t>(state.pipes[0]));
    state.writes.pop_front();
  }

  static void on_exit(uv_process_t* process, std::int64_t status, int signal) {
    State& state = of(process);
    state.exited = true;
    if (status != 0) state.crash = fmt::format("exit status {}", status);
    if (signal != 0) state.crash = fmt::format("killed by signal {}", signal);
  }

  std::function<void()> tick;
  /// The children that this process had before, which are not ours to end.
  std::vector<pid_t> inherited = children();
  uv_loop_t loop{};
  uv_process_t process{};
  uv_timer_t poller{};
  std::array<uv_pipe_t, 3> pipes{};
  std::deque<Write> writes;
  std::string read_buffer = std::string(1 << 16, '\0');
  std::string output;
  std::string errors;
  std::size_t errors_kept = 0;
  std::uint64_t next_tick = 0;
  int open_outputs = 2;
  bool exited = false;
  std::optional<std::string> crash;
};

Child::Child(std::vector<std::string> command, std::function<void()> tick, std::size_t errors_kept)
    : state_(std::make_unique<State>(std::move(tick))) {
  state_->errors_kept = errors_kept;
#ifdef __linux__
  prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
  for (const int signal : interrupts) {
    if (std::signal(signal, on_interrupt) == SIG_IGN)
      static_cast<void>(std::signal(signal, SIG_IGN));
  }
  // Real pipes, where libuv would give sockets: programs open /dev/stdin and /dev/stdout.
  std::array<uv_stdio_container_t, 3> streams{};
  for (std::size_t i = 0; i < streams.size(); ++i) {
    std::array<uv_file, 2> ends{};
    if (const int error = uv_pipe(ends.data(), 0, 0)) throw input::Error(uv_strerror(error));
    streams[i] = {.flags = UV_INHERIT_FD, .data = {.fd = ends[i == 0 ? 0 : 1]}};
    uv_pipe_open(&state_->pipes[i], ends[i == 0 ? 1 : 0]);
  }
  std::vector<char*> arguments;
  arguments.reserve(command.size() + 1);
  for (std::string& word : command) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  uv_process_options_t options{};
  options.exit_cb = State::on_exit;
  options.file = arguments.front();
  options.args = arguments.data();
  options.flags = UV_PROCESS_DETACHED;
  options.stdio_count = static_cast<int>(streams.size());
  options.stdio = streams.data();
  const int error = uv_spawn(&state_->loop, &state_->process, &options);
  for (const uv_stdio_container_t& stream : streams) ::close(stream.data.fd);
  if (error != 0)
    throw input::Error(fmt::format("cannot start '{}': {}", command.front(), uv_strerror(error)));
  running_group = state_->process.pid;

  uv_read_start(as<uv_stream_t>(state_->pipes[1]), State::on_allocate, State::on_read);
  uv_read_start(as<uv_stream_t>(state_->pipes[2]), State::on_allocate, State::on_read);
  uv_timer_start(&state_->poller, [](uv_timer_t*) {}, poll_milliseconds, poll_milliseconds);
}

Child::~Child() = default;

void Child::write(std::string bytes, Then then) {
  State::Write& queued = state_->writes.emplace_back(State::Write{std::move(bytes), then});
  const uv_buf_t buffer =
      uv_buf_init(queued.bytes.data(), static_cast<unsigned>(queued.bytes.size()));
  if (uv_write(&queued.request, as<uv_stream_t>(state_->pipes[0]), &buffer, 1, State::on_written) !=
      0) {
    state_->writes.pop_back();
  }
}

bool Child::wait(double seconds, const std::function<bool()>& done) {
  const std::uint64_t start = uv_hrtime();
  while (!done()) {
    if (static_cast<double>(uv_hrtime() - start) > seconds * 1e9) return false;
    if (uv_now(&state_->loop) >= state_->next_tick) {
      state_->next_tick = uv_now(&state_->loop) + tick_milliseconds;
      state_->tick();
    }
    waiting = true;
    uv_run(&state_->loop, UV_RUN_ONCE);
    waiting = false;
    if (interrupted_by != 0) {
      state_->end_all();
      die_of(interrupted_by);
    }
  }
  return true;
}

bool Child::writing() const {
  return uv_stream_get_write_queue_size(as<uv_stream_t>(state_->pipes[0])) > 0;
}
std::string Child::take_output() { return std::exchange(state_->output, {}); }
const std::string& Child::errors() const { return state_->errors; }
bool Child::exited() const { return state_->exited; }
const std::optional<std::string>& Child::crash() const { return state_->crash; }

bool Child::gone() const {
  if (!exited()) return false;
  while (waitpid(-state_->process.pid, nullptr, WNOHANG) > 0) {
  }
  return state_->open_outputs == 0 && kill(-state_->process.pid, 0) != 0;
}

}  // namespace lmsr::detail
