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

  /// What the program's runs so far have shown, apart from its answers.
  [[nodiscard]] virtual std::vector<Warning> warnings() const { return {}; }

  /// Whether it is a function that `trace` might follow.
  [[nodiscard]] virtual bool is_traceable() const { return false; }
  /// Runs it on characters that only compare, and note what they are compared with. Letters and
  /// positions are both written a, b, c and so on. An answer is the pairs of positions that were
  /// compared, a space, and then an offset, or [ and the positions that spell a string. A breakdown
  /// says what prevents this.
  virtual Transcript trace(std::span<const std::string> /*lines*/, double /*timeout*/) {
    return {};
  }
};

/// A program's whole input: the lines, with the counts and lengths that the options ask for.
std::string framed(std::span<const std::string> lines, const CheckOptions& options);

/// Inputs from elsewhere, each as `framed` gives one.
struct OwnCases {
  /// These inputs are run before the generated ones. One that does not fit the options is counted
  /// as skipped.
  std::vector<std::string> inputs;
  /// Whether only those inputs are run. One that does not fit the options is then refused.
  bool alone = false;
  /// Whether an input in the letters a to z is taken too, as their codes. Saved cases of a function
  /// of integers may be written so.
  bool may_be_lower_case = false;
};

/// The whole check. `progress` hears the number of cases so far.
Report check_program(Program& program, const CheckOptions& given,
                     const std::function<void(std::size_t)>& progress = nullptr,
                     const OwnCases& own = {});

}  // namespace lmsr::detail
