// A temporary folder, and the user's own tools.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace lmsr::cli::call {

using Words = std::vector<std::string>;

Words operator+(Words some, const Words& more);

/// The words of an environment variable, such as CXXFLAGS.
Words words_in(const char* variable);

/// The command that this variable gives, or else the first of these programs that is on the path.
/// Throws input::Error, which says that `what` is missing.
Words tool(const char* what, const char* variable, const Words& usual);

class Workshop {
 public:
  /// `tick` is called often while a tool runs.
  explicit Workshop(std::function<void()> tick);
  Workshop(const Workshop&) = delete;
  Workshop& operator=(const Workshop&) = delete;
  ~Workshop();

  [[nodiscard]] std::string path(std::string_view name) const { return (folder_ / name).string(); }
  /// These two give the file's path.
  std::string write(std::string_view name, std::string_view text) const;  // NOLINT(*-nodiscard)
  std::string write_driver(std::string_view name) const;                  // NOLINT(*-nodiscard)

  /// Throws input::Error, with all that the tool printed, if it fails.
  void run(const Words& command) const;

 private:
  std::filesystem::path folder_;
  std::function<void()> tick_;
};

/// The text of a file in drivers/.
std::string_view driver(std::string_view name);

}  // namespace lmsr::cli::call
