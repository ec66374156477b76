#include "check/programs/janitor.hpp"

#include <sys/mman.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <climits>
#include <csignal>
#include <filesystem>
#include <thread>

#include "process/fork.hpp"

namespace lmsr::detail::janitor {
namespace {

using process::Pipe;

/// The janitor shares this memory with us.
struct Duties {
  pid_t group;
  std::array<char, PATH_MAX> folder;
};

void clear_up(const Duties& duties) {
  if (duties.group != 0) kill(-duties.group, SIGKILL);
  // A compiler that is dying may still add a file, so the removal is tried again.
  std::error_code error;
  for (int attempts = 100; duties.folder[0] != 0 && attempts > 0; --attempts) {
    std::filesystem::remove_all(duties.folder.data(), error);
    if (!error) break;
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  }
}

Duties& duties() {
  static void* const memory =
      mmap(nullptr, sizeof(Duties), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) throw std::bad_alloc();
  // Nothing is written to this pipe. It closes when this process ends.
  static Pipe lifeline;
  static const process::Fork janitor([] {
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, 0);
#endif
    setsid();
    lifeline.close(Pipe::writing);
    for (std::string nothing; lifeline.read_into(nothing);) {
    }
    clear_up(*static_cast<Duties*>(memory));
  });
  return *static_cast<Duties*>(memory);
}

}  // namespace

void guard_group(pid_t group) { duties().group = group; }

void guard_folder(const std::string& folder) {
  auto& path = duties().folder;
  // The first byte goes last, so that the janitor never sees a part of the path.
  path.fill(0);
  if (folder.empty() || folder.size() >= path.size()) return;
  folder.copy(&path[1], folder.size(), 1);
  *static_cast<volatile char*>(path.data()) = folder.front();
}

}  // namespace lmsr::detail::janitor
