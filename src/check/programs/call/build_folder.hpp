// A temporary folder, and the user's own tools.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "input/error.hpp"

namespace lmsr::detail::call {

using Words = std::vector<std::string>;

Words operator+(Words some, const Words& more);

/// The words of an environment variable, such as CXXFLAGS.
Words words_in(const char* variable);

/// The command that this variable gives, or else the first of these programs that is on the path.
/// Throws input::Error, which says that `what` is missing.
Words tool(const char* what, const char* variable, const Words& usual);

/// What the caller hears while a function is built and run.
struct Listener {
  /// The hook that is called often while a tool or the function runs.
  std::function<void()> tick;
  std::function<void(std::string_view)> warn;
};

/// The folder goes with this object, or with the process if that is killed.
class BuildFolder {
 public:
  /// A tool ran, and reported a failure. The message has all that it printed.
  struct ToolFailure : input::Error {
    using input::Error::Error;
  };

  explicit BuildFolder(Listener listener);
  BuildFolder(const BuildFolder&) = delete;
  BuildFolder& operator=(const BuildFolder&) = delete;
  ~BuildFolder();

  [[nodiscard]] std::string path(std::string_view name) const { return (folder_ / name).string(); }
  /// Each of these two writes a file into the folder, and gives the file's path.
  std::string write(std::string_view name, std::string_view text) const;  // NOLINT(*-nodiscard)
  std::string write_driver(std::string_view name) const;                  // NOLINT(*-nodiscard)

  /// Gives all that the tool printed. Throws ToolFailure if it fails.
  std::string run(const Words& command) const;  // NOLINT(*-nodiscard)
  void warn(std::string_view message) const { listener_.warn(message); }

 private:
  std::filesystem::path folder_;
  Listener listener_;
};

/// The text of a file in drivers/.
std::string_view driver(std::string_view name);

}  // namespace lmsr::detail::call
