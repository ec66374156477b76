// Runs a program on cases and pins each failure on one of them.
#pragma once

#include <span>
#include <vector>

#include "check/judge.hpp"
#include "check/program.hpp"

namespace lmsr::detail {

struct Offence {
  Case asked;
  std::string_view kind;
  std::string got;
  std::string errors;
  /// The lines that must come first, if the case does not fail by itself.
  std::vector<std::string> after;
  /// The case among those that were examined, which may have twins. Only its address is used.
  const Case* origin = nullptr;
  /// The earlier case whose key clashes with this one's. Only Problem::key has one.
  std::optional<Failure::Other> other = std::nullopt;
};

class Examiner {
 public:
  /// Over a whole randomized check.
  static constexpr double false_alarm_rate = 1e-6;

  Examiner(Program& program, const CheckOptions& options)
      : program_(&program), options_(options), judge_(options) {}

  /// The first offence of each kind, in the order of the cases.
  std::vector<Offence> examine(std::span<const Case> cases);
  /// Finds out which earlier cases, if any, an offence among these needs.
  void isolate(Offence& offence, std::span<const Case> cases);
  /// Runs the program once on these cases, and judges none of its answers.
  Transcript run(std::span<const Case> cases, double timeout);
  /// The offences of such a run.
  std::vector<Offence> examine(std::span<const Case> cases, Transcript transcript);

  [[nodiscard]] const Judge& judge() const { return judge_; }
  /// Whether some sequential test ended without a decision.
  [[nodiscard]] bool undecided() const { return undecided_; }

 private:
  std::vector<Offence> after_breakdown(std::span<const Case> cases, Transcript whole);
  std::vector<Offence> confirm(std::span<const Offence> suspects);

  Program* program_;
  CheckOptions options_;
  Judge judge_;
  /// The time that the last `examine` took for its first run.
  double last_seconds_ = 0;
  double suspects_tested_ = 0;
  bool undecided_ = false;
};

}  // namespace lmsr::detail
