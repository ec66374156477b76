#include "process/child.hpp"

#include <poll.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <system_error>
#include <utility>

namespace lmsr::verify {
namespace {

/// An exception must not reach the parent's code, of which this process has a copy.
// NOLINTNEXTLINE(bugprone-exception-escape)
[[noreturn]] void be_the_child(const std::function<void(const Child::Send&)>& work,
                               int pipe) noexcept {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  const rlimit no_core{};
  setrlimit(RLIMIT_CORE, &no_core);
  for (const int signal : {SIGVTALRM, SIGPIPE, SIGSEGV, SIGABRT, SIGFPE})
    static_cast<void>(std::signal(signal, SIG_DFL));
  work([pipe](std::string_view bytes) {
    while (!bytes.empty()) {
      const ssize_t count = write(pipe, bytes.data(), bytes.size());
      if (count < 0 && errno != EINTR) _exit(1);
      if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
    }
  });
  _exit(0);
}

}  // namespace

Child::Child(const std::function<void(const Send&)>& work, Clock::time_point deadline)
    : deadline_(deadline) {
  static_cast<void>(std::fflush(nullptr));  // Or a child that prints would repeat what is pending.
  std::array<int, 2> ends{-1, -1};
  if (pipe(ends.data()) == 0) process_ = fork();
  const int error = errno;
  close(ends[process_ == 0 ? 0 : 1]);
  if (process_ == 0) be_the_child(work, ends[1]);
  pipe_ = ends[0];
  if (process_ > 0) return;
  close(pipe_);
  throw std::system_error(error, std::generic_category(), "cannot start a process");
}

Child::~Child() {
  if (process_ > 0 && kill(process_, SIGKILL) == 0) reap();
  close(pipe_);
}

int Child::reap() {
  int status = 0;
  while (waitpid(process_, &status, 0) < 0 && errno == EINTR) {
  }
  process_ = -1;
  return status;
}

void Child::read_more() {
  std::array<char, 1 << 16> buffer;
  const ssize_t count = read(pipe_, buffer.data(), buffer.size());
  if (count > 0) received.append(buffer.data(), static_cast<std::size_t>(count));
  if (count > 0 || (count < 0 && errno == EINTR)) return;
  const int status = reap();
  const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  const bool from_outside = signal == SIGKILL || signal == SIGTERM || signal == SIGINT;
  ending = signal == 0
               ? Ending{Ending::Kind::exited, WEXITSTATUS(status)}
               : Ending{from_outside ? Ending::Kind::stopped : Ending::Kind::crashed, signal};
}

void Child::await(std::span<Child* const> children) {
  std::vector<pollfd> pipes;
  Clock::duration wait = std::chrono::minutes(1);
  for (const Child* each : children) {
    pipes.push_back({.fd = each->pipe_, .events = POLLIN, .revents = 0});
    wait = std::clamp(each->deadline_ - Clock::now(), Clock::duration::zero(), wait);
  }
  poll(pipes.data(), pipes.size(),
       static_cast<int>(std::chrono::ceil<std::chrono::milliseconds>(wait).count()));
  for (std::size_t i = 0; i < children.size(); ++i) {
    Child& each = *children[i];
    if (pipes[i].revents != 0) each.read_more();
    if (each.ending || Clock::now() < each.deadline_) continue;
    kill(each.process_, SIGKILL);
    each.reap();
    each.ending = {Ending::Kind::timed_out};
  }
}

}  // namespace lmsr::verify
