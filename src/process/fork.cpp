#include "process/fork.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <csignal>
#include <cstdio>
#include <system_error>
#include <utility>

namespace lmsr::process {
namespace {

[[noreturn]] void fail_to_start() {
  throw std::system_error(errno, std::generic_category(), "cannot start a process");
}

/// An exception must not reach the parent's code, of which this process has a copy.
// NOLINTNEXTLINE(bugprone-exception-escape)
[[noreturn]] void be_the_child(const std::function<void()>& work) noexcept {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  const rlimit no_core{};
  setrlimit(RLIMIT_CORE, &no_core);
  for (const int signal : {SIGVTALRM, SIGPIPE, SIGXFSZ, SIGSEGV, SIGABRT, SIGFPE})
    static_cast<void>(std::signal(signal, SIG_DFL));
  sigset_t none;
  sigemptyset(&none);
  pthread_sigmask(SIG_SETMASK, &none, nullptr);
  work();
  _exit(0);
}

}  // namespace

Fork::Fork(const std::function<void()>& work) {
  static_cast<void>(std::fflush(nullptr));  // Otherwise a child would print what is pending again.
  id_ = fork();                             // NOLINT(*-prefer-member-initializer)
  if (id_ < 0) fail_to_start();
  if (id_ == 0) be_the_child(work);
}

void Fork::reap(int options) {
  if (ending_) return;
  int status = 0;
  pid_t reaped = 0;
  while ((reaped = waitpid(id_, &status, options)) < 0 && errno == EINTR) {
  }
  if (reaped == 0) return;
  const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  const bool from_outside = signal == SIGKILL || signal == SIGTERM || signal == SIGINT;
  ending_ = signal == 0
                ? Ending{Ending::Kind::exited, WEXITSTATUS(status)}
                : Ending{from_outside ? Ending::Kind::stopped : Ending::Kind::crashed, signal};
}

std::optional<Ending> Fork::poll() {
  reap(WNOHANG);
  return ending_;
}

Ending Fork::wait() {
  reap(0);
  return ending_.value();
}

void Fork::kill() {
  if (!ending_) ::kill(id_, SIGKILL);
  reap(0);
}

Pipe::Pipe() {
  if (pipe(ends_.data()) != 0) fail_to_start();
  for (const int end : ends_) fcntl(end, F_SETFD, FD_CLOEXEC);
}

Pipe::~Pipe() {
  close(reading);
  close(writing);
}

void Pipe::close(End end) {
  if (ends_[end] >= 0) ::close(std::exchange(ends_[end], -1));
}

bool Pipe::read_into(std::string& bytes) {
  std::array<char, 1 << 16> buffer;
  const ssize_t count = read(ends_[reading], buffer.data(), buffer.size());
  if (count > 0) bytes.append(buffer.data(), static_cast<std::size_t>(count));
  if (count == 0 || (count < 0 && errno != EINTR)) close(reading);
  return ends_[reading] >= 0;
}

std::size_t Pipe::write(std::string_view bytes) {
  std::size_t written = 0;
  while (written < bytes.size() && ends_[writing] >= 0) {
    const ssize_t count = ::write(ends_[writing], &bytes[written], bytes.size() - written);
    if (count < 0 && errno == EAGAIN) break;
    if (count < 0 && errno != EINTR) close(writing);
    if (count > 0) written += static_cast<std::size_t>(count);
  }
  return written;
}

}  // namespace lmsr::process
