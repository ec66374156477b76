#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lmsr/check.hpp"

namespace lmsr::detail {

/// What came of one run of a program on some lines.
struct Transcript {
  /// The run as a whole went wrong. `answers` may then be missing or out of step.
  struct Breakdown {
    std::string_view kind;
    std::string what;
  };

  std::vector<std::string> answers;
  std::optional<Breakdown> breakdown;
  /// The end of its standard error.
  std::string errors;
  double seconds = 0;
  /// The processor time, which a busy machine hardly changes, where it is known.
  std::optional<double> work = std::nullopt;
};

/// An implementation under test.
class Program {
 public:
  virtual ~Program() = default;
  /// Unless it breaks down, there is one answer a line. `timeout` is in seconds for each answer.
  virtual Transcript run(std::span<const std::string> lines, double timeout) = 0;
  /// Later runs are to lay out their input as these options say.
  virtual void frame_as(const CheckOptions& /*options*/) {}
  /// Whether each line costs the start of a process.
  [[nodiscard]] virtual bool starts_per_line() const { return false; }
};

/// A program's whole input: the lines, with the counts and lengths that the options ask for.
std::string framed(std::span<const std::string> lines, const CheckOptions& options);

/// The whole check. `progress` hears the number of cases so far.
Report check_program(Program& program, const CheckOptions& given,
                     const std::function<void(std::size_t)>& progress = nullptr);

}  // namespace lmsr::detail
