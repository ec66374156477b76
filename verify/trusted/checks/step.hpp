// One of a claim's checks, in a process of its own. So a deadline holds whatever Z3 is doing, and a
// crash is a reason for the verdict `unknown`.
#pragma once

#include "process/child.hpp"
#include "utility/undecided.hpp"
#include "verify/trusted/claim/claim.hpp"

namespace lmsr::verify {

struct StepResult {
  LengthResult length;
  VacuityCheck vacuity;
  Runs runs;
  /// Why the step could not be decided, or nothing.
  std::optional<std::string> undecided;
  /// Whether that reason lies in the machine: the deadline passed, or memory ran out.
  bool was_cut_short = false;
};

class Step : public process::Child {
 public:
  Step(const std::function<StepResult()>& check, Clock::time_point deadline);

  /// Once it has ended. If the check threw anything but Undecided, this throws a Refusal.
  [[nodiscard]] StepResult result() const;

  struct Refusal : std::runtime_error {
    using std::runtime_error::runtime_error;
  };
};

}  // namespace lmsr::verify
