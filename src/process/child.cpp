#include "process/child.hpp"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <vector>

namespace lmsr::process {

Child::Child(const std::function<void(const Send&)>& work, Deadline deadline)
    : deadline_(deadline), fork_([&] {
        pipe_.close(Pipe::reading);
        work([&](std::string_view bytes) {
          if (pipe_.write(bytes) < bytes.size()) _exit(1);
        });
      }) {
  pipe_.close(Pipe::writing);
}

void Child::await(std::span<Child* const> children) {
  using Clock = Deadline::clock;
  std::vector<pollfd> pipes;
  Clock::duration wait = std::chrono::minutes(1);
  for (const Child* each : children) {
    pipes.push_back({.fd = each->pipe_[Pipe::reading], .events = POLLIN, .revents = 0});
    wait = std::clamp(each->deadline_ - Clock::now(), Clock::duration::zero(), wait);
  }
  poll(pipes.data(), pipes.size(),
       static_cast<int>(std::chrono::ceil<std::chrono::milliseconds>(wait).count()));
  for (std::size_t i = 0; i < children.size(); ++i) {
    Child& each = *children[i];
    if (pipes[i].revents != 0 && !each.pipe_.read_into(each.received))
      each.ending = each.fork_.wait();
    if (each.ending || Clock::now() < each.deadline_) continue;
    each.fork_.kill();
    each.ending = {Ending::Kind::timed_out};
  }
}

}  // namespace lmsr::process
