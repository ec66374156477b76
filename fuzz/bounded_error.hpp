// The two properties of a bounded-error algorithm. One wrong answer is no finding, and retrying
// until the answer is right would hide faults.
#pragma once

#include <functional>

#include "check/sequential_test.hpp"
#include "fuzz/finding.hpp"
#include "quantum/profiles/profiles.hpp"
#include "quantum/simulator/audit.hpp"
#include "quantum/simulator/sampler.hpp"

namespace lmsr::fuzz {

using detail::Machine;

template <class Answer>
struct Trial {
  std::string input;
  std::string expected;
  std::function<Answer(Machine&, double error)> run;
  std::function<bool(const Answer&)> is_right;
};

class BoundedError {
 public:
  /// The false-alarm rate of one input. A billion inputs then raise a false alarm with probability
  /// at most 1e-6.
  static constexpr double false_alarm = 1e-15;
  /// At this error, Algorithm 4 has a round for every offset of a pattern of up to 128 characters,
  /// so it is right however its coins fall.
  static constexpr double negligible_error = 1e-21;

  explicit BoundedError(ByteChoices& choices) : choices_(&choices), mode_(choices.below(16)) {
    const std::size_t variant = choices.below(4);
    if (variant >= 2) profile_ = detail::tuned_profile();
    if (variant == 3) {
      profile_.reading_advantage = 0;
      profile_.longest_read_substring = 0;
    }
    profile_.reads_whole_input = false;
  }

  template <class Answer>
  void hold(const Trial<Answer>& trial) {
    if (mode_ == 15) {
      with_real_errors(trial);
    } else if (mode_ == 14) {
      detail::Audit audit(*choices_);
      error_free(trial, audit, /*billed=*/true);
    } else {
      detail::ErrorFree interpreter(*choices_);
      error_free(trial, interpreter, /*billed=*/false);
    }
  }

  /// This overload holds an algorithm to a problem that has only one right answer.
  template <class Answer, class F>
  void hold(const std::string& input, const Answer& right, const F& run) {
    hold<Answer>({input, shown(right), run, [&](const Answer& answer) { return answer == right; }});
  }

 private:
  [[nodiscard]] std::string described(std::string_view what) const {
    return fmt::format("{} ({} profile)", what, profile_.tuned ? "tuned" : "paper");
  }

  template <class Answer>
  void check_bill(const Trial<Answer>& trial, Machine& m, const detail::Interpreter& paid,
                  double error) const {
    const detail::Circuit worst = m.circuit([&] { trial.run(m, error); });
    if (paid.bill().queries > worst.queries * (1 + 1e-12)) {
      throw Finding(described("more queries than the worst case"), trial.input,
                    fmt::format("{}", worst.queries), fmt::format("{}", paid.bill().queries));
    }
    if (worst.error > error) {
      throw Finding(described("an error bound above the one asked for"), trial.input,
                    fmt::format("{}", error), fmt::format("{}", worst.error));
    }
  }

  template <class Answer>
  void error_free(const Trial<Answer>& trial, detail::Interpreter& interpreter, bool billed) const {
    Machine m(interpreter, profile_);
    const Answer answer = trial.run(m, negligible_error);
    if (!trial.is_right(answer))
      throw Finding(described("wrong with error-free searches"), trial.input, trial.expected,
                    shown(answer));
    if (billed) check_bill(trial, m, interpreter, negligible_error);
  }

  template <class Answer>
  void with_real_errors(const Trial<Answer>& trial) const {
    const auto run = [&](std::uint64_t seed) {
      detail::Sampler sampler(seed);
      Machine m(sampler, profile_);
      Answer answer = trial.run(m, detail::bounded_error);
      check_bill(trial, m, sampler, detail::bounded_error);
      return answer;
    };
    const std::uint64_t first_seed = choices_->below(1 << 16);
    const Answer suspect = run(first_seed);
    if (trial.is_right(suspect)) return;
    using Decision = detail::SequentialTest::Decision;
    detail::SequentialTest test(false_alarm);
    for (std::uint64_t seed = (first_seed + 1) << 32; test.decision() == Decision::none; ++seed)
      test.observe(trial.is_right(run(seed)));
    if (test.decision() == Decision::convicted) {
      throw Finding(described(fmt::format("right in fewer than 2/3 of runs, and wrong with seed {}",
                                          first_seed)),
                    trial.input, trial.expected, shown(suspect));
    }
  }

  ByteChoices* choices_;
  std::size_t mode_;
  detail::Profile profile_ = detail::paper_profile();
};

}  // namespace lmsr::fuzz
