#include "check/programs/call/build_folder.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <iterator>
#include <map>
#include <sstream>

#include "check/programs/janitor.hpp"
#include "check/programs/subprocess.hpp"
#include "input/error.hpp"
#include "input/files.hpp"

namespace lmsr::detail::call {
namespace {

std::string value_of(const char* variable) {
  const char* const value = std::getenv(variable);  // NOLINT(*-mt-unsafe): nothing sets one.
  return value == nullptr ? "" : value;
}

bool can_run(const std::string& program) {
  const auto is_program = [](const std::string& path) {
    return access(path.c_str(), X_OK) == 0 && !std::filesystem::is_directory(path);
  };
  if (program.find('/') != std::string::npos) return is_program(program);
  std::istringstream folders(value_of("PATH"));
  for (std::string folder; std::getline(folders, folder, ':');) {
    if (is_program(std::filesystem::path(folder) / program)) return true;
  }
  return false;
}

}  // namespace

Words operator+(Words some, const Words& more) {
  some.insert(some.end(), more.begin(), more.end());
  return some;
}

Words words_in(const char* variable) {
  std::istringstream text(value_of(variable));
  return {std::istream_iterator<std::string>(text), {}};
}

Words tool(const char* what, const char* variable, const Words& usual) {
  if (Words given = words_in(variable); !given.empty()) {
    if (can_run(value_of(variable))) return {value_of(variable)};
    if (can_run(given.front())) return given;
    throw input::Error(fmt::format("{} is missing: {} names '{}', which cannot be run", what,
                                   variable, given.front()));
  }
  const auto found = std::ranges::find_if(usual, can_run);
  if (found != usual.end()) return {*found};
  throw input::Error(
      fmt::format("{} is missing: put {} on the path, or set {}", what, usual.front(), variable));
}

BuildFolder::BuildFolder(Listener listener) : listener_(std::move(listener)) {
  std::string pattern =
      std::filesystem::absolute(std::filesystem::temp_directory_path() / "lmsr-XXXXXX").string();
  if (mkdtemp(pattern.data()) == nullptr) throw input::Error("cannot make the folder " + pattern);
  janitor::guard_folder(pattern);
  folder_ = pattern;
}

BuildFolder::~BuildFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
  janitor::guard_folder("");
}

std::string BuildFolder::write(std::string_view name, std::string_view text) const {
  std::filesystem::create_directories((folder_ / name).parent_path());
  input::write_file(path(name), text);
  return path(name);
}

std::string BuildFolder::write_driver(std::string_view name) const {
  return write(name, driver(name));
}

std::string BuildFolder::run(const Words& command) const {
  constexpr int most_seconds = 600;
  // A tool's own temporary files go into this folder too, so that none outlives an interrupt.
  Subprocess child(
      Words{"/bin/sh", "-c", R"(TMPDIR="$0" exec "$@" 2>&1 </dev/null)", folder_} + command,
      listener_.tick);
  if (!child.wait(most_seconds, [&] { return child.exited(); }))
    throw input::Error(fmt::format("{} did not end within {} s", command.front(), most_seconds));
  child.wait(1, [&] { return child.gone(); });
  if (child.crash())
    throw ToolFailure(fmt::format("{} failed:\n{}", command.front(), child.take_output()));
  return child.take_output();
}

std::string_view driver(std::string_view name) {
  static const std::map<std::string_view, std::string_view> all{
#include "drivers.inc"
#include "stand_in.inc"
  };
  return all.at(name);
}

}  // namespace lmsr::detail::call
