#include "check/programs/subprocess.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <algorithm>
#include <atomic>
#include <chrono>
#include <csignal>
#include <fstream>
#include <iterator>
#include <system_error>
#include <utility>

#include "check/programs/janitor.hpp"
#include "input/error.hpp"

namespace lmsr::detail {
namespace {

using process::Pipe;

constexpr double tick_seconds = 0.2;

double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

std::vector<pid_t> children() {
  std::ifstream list(fmt::format("/proc/self/task/{}/children", getpid()));
  return {std::istream_iterator<pid_t>(list), std::istream_iterator<pid_t>()};
}

// The program has its own session, so it does not hear the terminal's signals. A wait ends on one,
// and kills every descendant. At any other time, the janitor kills the process group.
std::atomic<bool> waiting = false;
std::atomic<int> interrupted_by = 0;

void die_of(int signal) {
  static_cast<void>(std::signal(signal, SIG_DFL));
  static_cast<void>(std::raise(signal));
}

extern "C" void on_interrupt(int signal) {
  interrupted_by = signal;
  if (!waiting) die_of(signal);
}

/// Readies this process to start a program, and returns the children that it already has.
std::vector<pid_t> become_a_parent() {
  janitor::guard_group(0);
#ifdef __linux__
  prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    if (std::signal(signal, on_interrupt) == SIG_IGN)
      static_cast<void>(std::signal(signal, SIG_IGN));
  }
  return children();
}

/// The end of a standard stream's pipe that the program has.
Pipe::End programs_end(std::size_t stream) { return stream == 0 ? Pipe::reading : Pipe::writing; }

}  // namespace

Subprocess::Subprocess(std::vector<std::string> command, std::function<void()> tick,
                       std::size_t errors_kept)
    : tick_(std::move(tick)), errors_kept_(errors_kept), inherited_(become_a_parent()) {
  std::vector<char*> arguments(command.size() + 1, nullptr);
  std::ranges::transform(command, arguments.begin(), [](std::string& word) { return word.data(); });
  Pipe failure;
  fork_.emplace([&] {
    janitor::guard_group(setsid());
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT})
      static_cast<void>(std::signal(signal, SIG_DFL));
    for (std::size_t i = 0; i < pipes_.size(); ++i)
      dup2(pipes_[i][programs_end(i)], static_cast<int>(i));
    execvp(arguments.front(), arguments.data());
    failure.write(std::generic_category().message(errno));
  });
  for (std::size_t i = 0; i < pipes_.size(); ++i) pipes_[i].close(programs_end(i));
  fcntl(pipes_[0][Pipe::writing], F_SETFL, O_NONBLOCK);
  failure.close(Pipe::writing);
  std::string cause;
  while (failure.read_into(cause)) {
  }
  if (cause.empty()) return;
  end_all();
  throw input::Error(fmt::format("cannot start '{}': {}", command.front(), cause));
}

// Descendants that left the program's process group are found too, because we inherit them as their
// subreaper. None of them can be in our own session, where the orphans of inherited children are.
void Subprocess::end_all() {
  kill(-fork_->id(), SIGKILL);
  fork_->kill();
  janitor::guard_group(0);
  for (bool found = true; found;) {
    found = false;
    for (const pid_t child : children()) {
      if (std::ranges::count(inherited_, child) > 0 || getsid(child) == getsid(0)) continue;
      found |= kill(child, SIGKILL) == 0 && waitpid(child, nullptr, 0) == child;
    }
  }
}

void Subprocess::write(std::string_view bytes, Then then) {
  input_.erase(0, std::exchange(written_, 0));
  input_ += bytes;
  then_ = then;
  feed();
}

void Subprocess::feed() {
  written_ += pipes_[0].write(std::string_view(input_).substr(written_));
  if (pipes_[0][Pipe::writing] < 0) written_ = input_.size();
  if (!writing() && then_ == Then::close) pipes_[0].close(Pipe::writing);
}

void Subprocess::move_bytes() {
  std::array streams{pollfd{writing() ? pipes_[0][Pipe::writing] : -1, POLLOUT, 0},
                     pollfd{pipes_[1][Pipe::reading], POLLIN, 0},
                     pollfd{pipes_[2][Pipe::reading], POLLIN, 0}};
  // No descriptor tells of the exit, which usually comes just after the output has ended.
  poll(streams.data(), streams.size(), streams[1].fd < 0 ? 1 : 5);
  if (streams[0].revents != 0) feed();
  if (streams[1].revents != 0) pipes_[1].read_into(output_);
  if (streams[2].revents != 0) pipes_[2].read_into(errors_);
  errors_.erase(0, errors_.size() - std::min(errors_.size(), errors_kept_));
  ending_ = fork_->poll();
}

bool Subprocess::wait(double seconds, const std::function<bool()>& done) {
  for (const double start = now(); !done();) {
    if (now() - start > seconds) return false;
    if (now() >= next_tick_) {
      next_tick_ = now() + tick_seconds;
      tick_();
    }
    waiting = true;
    move_bytes();
    waiting = false;
    if (interrupted_by != 0) {
      end_all();
      die_of(interrupted_by);
    }
  }
  return true;
}

std::string Subprocess::take_output() { return std::exchange(output_, {}); }

std::optional<std::string> Subprocess::crash() const {
  if (!ending_ || ending_->is_normal()) return std::nullopt;
  const bool has_exited = ending_->kind == process::Ending::Kind::exited;
  return fmt::format("{} {}", has_exited ? "exit status" : "killed by signal", ending_->number);
}

bool Subprocess::gone() const {
  if (!exited()) return false;
  while (waitpid(-fork_->id(), nullptr, WNOHANG) > 0) {
  }
  return pipes_[1][Pipe::reading] < 0 && pipes_[2][Pipe::reading] < 0 && kill(-fork_->id(), 0) != 0;
}

}  // namespace lmsr::detail
