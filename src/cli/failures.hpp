// Failures of a check, as commands to run and files to keep.
#pragma once

#include <filesystem>

#include "lmsr/check.hpp"

namespace lmsr::cli {

/// How to see a failure again.
struct Repeat {
  std::string command;
  std::optional<std::string> file;
};

class FailureFolder {
 public:
  /// A folder that the user named gets every failure. The usual one gets only those that do not fit
  /// a command.
  explicit FailureFolder(const std::optional<std::filesystem::path>& named)
      : path_(named.value_or("lmsr-failures")), keeps_all_(named.has_value()) {}

  /// What earlier checks saved here, in the order of the files' names.
  [[nodiscard]] std::vector<std::string> saved_inputs() const;

  /// `command` reads its cases from standard input, laid out as the options say.
  [[nodiscard]] Repeat keep(const Failure& failure, std::span<const std::string> command,
                            const CheckOptions& options) const;

 private:
  [[nodiscard]] std::string save(const std::string& name, std::string_view lines) const;

  std::filesystem::path path_;
  bool keeps_all_;
};

}  // namespace lmsr::cli
