#pragma once

#include <map>
#include <optional>

#include "check/examiner.hpp"

namespace lmsr::detail {

/// Runs long cases. It notices a family on which the time for each character grows with the length,
/// and then keeps to cases that the program can finish. It adds to the report what it ran, what it
/// skipped and its warnings.
class GrowthWatch {
 public:
  GrowthWatch(Program& program, Examiner& examiner, const CheckOptions& options, Report& report)
      : starts_per_line_(program.starts_per_line()),
        examiner_(&examiner),
        options_(options),
        report_(&report) {}

  /// Examines cases of one family, in ascending length: all of them, or else a thin ladder.
  std::vector<Offence> examine(std::span<const Case> cases);
  /// Examines all of them. A time-out is no offence if shorter cases show that it was to be
  /// expected.
  std::vector<Offence> examine_whole(std::span<const Case> cases);

  /// A length that takes a small part of the time-out.
  [[nodiscard]] std::size_t affordable_length(const Family& family) const;

 private:
  struct History {
    /// The seconds for each character, and for each unit of squared length, in the last run.
    double pace = 0;
    double quadratic_pace = 0;
    bool slow = false;
    /// A rung of its ladder ran out of time.
    bool stopped = false;
  };

  std::vector<Offence> climb(std::span<const Case> cases);
  /// Notes a run's time, and warns if it grows like the square of the length.
  void observe(std::span<const Case> cases, const Transcript& transcript);
  /// Whether the time of shorter forms of a case leads one to expect its time-out.
  bool is_just_too_long(const Case& timed_out);
  void warn(const Case& example, const std::string& evidence);
  void skip(std::string_view reason, std::size_t cases);

  /// Processor seconds for each character, without the program's start.
  [[nodiscard]] double pace(std::span<const Case> cases, const Transcript& transcript) const;
  /// The least pace of two runs, since noise can only add time.
  double measured_pace(std::span<const Case> cases);
  /// About as many characters of the same family, in cases that are this many times shorter.
  [[nodiscard]] std::vector<Case> shortened(std::span<const Case> cases, std::size_t times) const;

  bool starts_per_line_;
  Examiner* examiner_;
  CheckOptions options_;
  Report* report_;
  std::optional<double> startup_;
  std::map<std::string_view, History> history_;
  bool any_slow_ = false;
};

}  // namespace lmsr::detail
