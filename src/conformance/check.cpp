#include "lmsr/check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <stdexcept>

#include "conformance/alphabet.hpp"
#include "conformance/growth_watch.hpp"
#include "conformance/shrink.hpp"
#include "conformance/structure.hpp"
#include "lmsr/applications.hpp"

namespace lmsr::detail {
namespace {

constexpr std::size_t cases_per_run = 25'000;
constexpr std::size_t longest_fuzzed = 600;

void validate(const CheckOptions& options) {
  if (!(options.timeout > 0 && options.timeout <= 1e6)) {
    throw std::invalid_argument("the timeout must be above 0 and at most 1000000 seconds");
  }
  if (options.max_length == 0 || options.max_length > max_check_length) {
    throw std::invalid_argument(
        fmt::format("the greatest length must be from 1 to {}", max_check_length));
  }
  if (options.problem == Problem::benzenoid && options.max_length > BoundaryCode::max_digits) {
    throw std::invalid_argument(
        fmt::format("a boundary code may have at most {} digits", BoundaryCode::max_digits));
  }
  if (options.empty && options.problem == Problem::benzenoid) {
    throw std::invalid_argument("no benzenoid has an empty code");
  }
  if (options.problem != Problem::rotation &&
      (options.answer != AnswerForm::detect || options.ties != Ties::smallest)) {
    throw std::invalid_argument("the form of the answer and ties apply only to rotation");
  }
}

class FunctionProgram final : public Program {
 public:
  explicit FunctionProgram(const LineFunction& answer) : answer_(&answer) {}

  Transcript run(std::span<const std::string> lines, double timeout) override {
    Transcript transcript;
    for (const std::string& line : lines) {
      const auto start = std::chrono::steady_clock::now();
      try {
        transcript.answers.push_back((*answer_)(line));
      } catch (const std::exception& error) {
        transcript.breakdown = {"crash", fmt::format("(exception: {})", error.what())};
      } catch (...) {
        transcript.breakdown = {"crash", "(exception)"};
      }
      const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
      transcript.seconds += taken.count();
      if (taken.count() > timeout)
        transcript.breakdown = {"timeout", fmt::format("(no answer within {} s)", timeout)};
      if (transcript.breakdown) break;
    }
    return transcript;
  }

 private:
  const LineFunction* answer_;
};

/// Examines the cases, and adds what fails to the report. Returns whether all passed.
bool passes(std::span<const Case> cases, Examiner& examiner, const CheckOptions& options,
            Report& report) {
  report.cases += cases.size();
  for (Offence& found : examiner.examine(cases)) {
    examiner.isolate(found, cases);
    Offence least = shrink(std::move(found), examiner, options);
    report.failures.push_back({std::string(least.kind), least.asked.line(options),
                               examiner.judge().right_answer(least.asked), std::move(least.got),
                               std::string(least.asked.family), std::move(least.after),
                               std::move(least.errors)});
  }
  return report.failures.empty();
}

Report concluded(Report report, const Examiner& examiner, const CheckOptions& options) {
  if (options.randomized) report.false_alarm_rate = Examiner::false_alarm_rate;
  if (!report.failures.empty()) {
    report.verdict = Report::Verdict::fail;
  } else if (!examiner.undecided() && report.cases > 0) {
    report.verdict = Report::Verdict::pass;
  }
  return report;
}

}  // namespace

Report check_program(Program& program, const CheckOptions& options,
                     const std::function<void(std::size_t)>& progress) {
  validate(options);
  Report report;
  Examiner examiner(program, options);
  GrowthWatch watch(program, examiner, options);
  for (const Group& group : case_groups(options, options.randomized || program.starts_per_line())) {
    const std::vector<Case> cases = group.cases();
    if (cases.empty() || (group.timed && !watch.admits(cases))) continue;
    for (std::span<const Case> rest(cases); !rest.empty();) {
      const auto part = rest.first(std::min(rest.size(), cases_per_run));
      if (!passes(part, examiner, options, report))
        return concluded(std::move(report), examiner, options);
      rest = rest.subspan(part.size());
      if (progress) progress(report.cases);
    }
    if (!group.timed) continue;
    if (std::optional<Warning> warning = watch.observe(cases))
      report.warnings.push_back(std::move(*warning));
  }
  return concluded(std::move(report), examiner, options);
}

Report check_lines(const LineFunction& answer, const CheckOptions& options) {
  FunctionProgram program(answer);
  return check_program(program, options);
}

Report check_bytes(const LineFunction& answer, std::span<const std::uint8_t> bytes,
                   const CheckOptions& options) {
  validate(options);
  ByteChoices choices(bytes);
  Word text = structured_word(choices, letters_of(options.alphabet),
                              std::min(options.max_length, longest_fuzzed));
  if (options.empty && bytes.empty()) text.clear();
  const std::size_t variant = choices.below(4);
  const Case asked = case_from(std::move(text), "fuzzed", options.problem, variant, choices);
  FunctionProgram program(answer);
  Examiner examiner(program, options);
  Report report;
  // A first case without digits settles the form of the answers.
  const Case first = case_from(Word(2, letters_of(options.alphabet).back()), every_short_string,
                               options.problem, 0, choices);
  if (passes({&first, 1}, examiner, options, report))
    passes({&asked, 1}, examiner, options, report);
  return concluded(std::move(report), examiner, options);
}

}  // namespace lmsr::detail
