#pragma once

#include <map>
#include <optional>

#include "conformance/examiner.hpp"

namespace lmsr::detail {

/// Notices a family on which the time for each character grows with the length.
class GrowthWatch {
 public:
  GrowthWatch(Program& program, Examiner& examiner, const CheckOptions& options)
      : starts_per_line_(program.starts_per_line()), examiner_(&examiner), options_(options) {}

  /// Whether to run these cases, all of one family. Once a program is known to be quadratic
  /// somewhere, it gets only cases that it would finish well in time even if it were so here.
  [[nodiscard]] bool admits(std::span<const Case> cases) const;

  /// Call it right after the cases, all of one family, have been examined.
  std::optional<Warning> observe(std::span<const Case> cases);

 private:
  /// Seconds for each character, without the program's start.
  [[nodiscard]] double pace(std::span<const Case> cases, double seconds) const;
  /// About as many characters of the same family, in much shorter cases.
  [[nodiscard]] std::vector<Case> control_for(std::span<const Case> cases) const;

  bool starts_per_line_;
  Examiner* examiner_;
  CheckOptions options_;
  std::optional<double> startup_;
  struct History {
    double pace = 0;
    /// The time for each unit of squared length.
    double quadratic_pace = 0;
    bool slow = false;
  };
  std::map<std::string_view, History> history_;
  bool any_slow_ = false;
};

}  // namespace lmsr::detail
