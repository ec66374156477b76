#include "lmsr/check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <ctime>
#include <stdexcept>
#include <utility>

#include "check/alphabet.hpp"
#include "check/comparison_tree.hpp"
#include "check/conventions.hpp"
#include "check/exploration.hpp"
#include "check/groups.hpp"
#include "check/growth_watch.hpp"

#include "check/conditions.hpp"
#include "check/shrink.hpp"
#include "check/structure.hpp"

namespace lmsr::detail {
namespace {

constexpr std::size_t longest_fuzzed = 600;

double thread_seconds() {
  timespec now{};
  static_cast<void>(clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now));
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

class FunctionProgram final : public Program {
 public:
  explicit FunctionProgram(const LineFunction& answer) : answer_(&answer) {}

  Transcript run(std::span<const std::string> lines, double timeout) override {
    Transcript transcript;
    const double work_before = thread_seconds();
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
    transcript.work = thread_seconds() - work_before;
    return transcript;
  }

 private:
  const LineFunction* answer_;
};

/// One check's report, as it grows.
class Check {
 public:
  using Progress = std::function<void(std::size_t)>;

  Check(Program& program, const CheckOptions& options, Progress progress = nullptr)
      : program_(&program),
        progress_(std::move(progress)),
        options_(options),
        examiner_(program, options),
        watch_(program, examiner_, options, report_) {
    program.frame_as(options);
  }

  [[nodiscard]] bool failed() const { return !report_.failures.empty(); }

  void run(std::span<const Case> cases) {
    report_.cases += cases.size();
    record(examiner_.examine(cases), cases);
  }

  /// Runs the groups in turn, and stops after the first in which a case fails.
  void run(const std::vector<Group>& groups) {
    for (const Group& group : groups) {
      if (failed()) return;
      const std::vector<Case> cases = prepared(group.cases(), options_);
      if (cases.empty()) continue;
      if (group.timed) {
        record(watch_.examine(cases), cases);
      } else {
        run(cases);
      }
      if (!std::exchange(is_at_first_group_, false)) continue;
      explain(cases);
      if (options_.problem == Problem::key && !failed())
        compare_processes(std::span(cases).first(std::min<std::size_t>(cases.size(), 20)));
    }
  }

  void run_own(const OwnCases& own) {
    std::size_t unfit = 0;
    for (const std::string& input : own.inputs) {
      Unframed read = unframed(input, options_);
      if (read.cases.empty() && own.may_be_lower_case) {
        CheckOptions lower = options_;
        lower.alphabet = Alphabet::lower;
        read.cases = unframed(input, lower).cases;
      }
      if (read.cases.empty() && own.alone)
        throw std::invalid_argument(
            "the cases must be one a line, and fit the problem, the alphabet and the greatest "
            "length, but " +
            read.misfit);
      if (read.cases.empty()) ++unfit;
      if (!failed()) run(read.cases);
    }
    if (unfit > 0) report_.skipped.push_back({"saved under other options", unfit});
  }

  void run_exhaustive() {
    if (failed() || options_.exhaustive == 0) return;
    Exhaustion done{Exhaustion::Method::comparisons, options_.exhaustive, ""};
    std::optional<std::string> obstacle = "";
    if (program_->is_traceable()) {
      obstacle = explore_comparisons(*program_, options_, [&](std::span<const Case> cases) {
        run(cases);
        return !failed();
      });
    }
    if (obstacle) {
      // All keys are held in memory at once.
      const std::size_t longest =
          max_exhaustive_length - (options_.problem == Problem::key ? 1 : 0);
      done = {Exhaustion::Method::orderings, std::min(options_.exhaustive, longest), *obstacle};
      run(ordering_groups(options_, done.length));
    }
    if (!failed()) report_.exhaustive = done;
  }

  /// Mostly long random strings whose answer is the first offset. A hash that collides anywhere in
  /// one loses that answer for good, half the time.
  void run_more(Random& random) {
    constexpr std::size_t characters = 1 << 21;
    const bool hunts = random.below(4) > 0;
    const Family& family =
        hunts ? family_named("random") : all_families()[random.below(all_families().size())];
    const std::size_t longest = watch_.affordable_length(family);
    const std::size_t n =
        hunts ? longest : 1 + random.below(std::max<std::size_t>(longest >> random.below(20), 1));
    std::vector<Case> cases;
    while (cases.size() <
           std::clamp<std::size_t>(characters / n, 1, program_->starts_per_line() ? 8 : 2000)) {
      const std::size_t variant = random.below(4);
      cases.push_back(family_case(family, n,
                                  hunts ? Placement::first : static_cast<Placement>(variant),
                                  variant, options_, random));
    }
    cases = prepared(std::move(cases), options_);
    if (cases.empty()) return;
    record(watch_.examine_whole(cases), cases);
  }

  /// Looks for another convention, if the program failed so soon that one might explain it.
  void explain(std::span<const Case> cases) {
    if (failed() && !options_.randomized)
      report_.explanation = explaining_flags(*program_, options_, cases, report_.failures);
  }

  /// Keys are only compared within a run, but one that is stored must be the same in the next.
  void compare_processes(std::span<const Case> cases) {
    const Transcript first = examiner_.run(cases, options_.timeout);
    const Transcript second = examiner_.run(cases, options_.timeout);
    if (!first.breakdown && !second.breakdown && first.answers != second.answers)
      report_.warnings.push_back({"unstable-key", "",
                                  "the key differs from process to process, as Python's hash of a "
                                  "string does, so it cannot be stored or shared"});
  }

  Report concluded() {
    std::ranges::move(program_->warnings(), std::back_inserter(report_.warnings));
    if (options_.randomized) report_.false_alarm_rate = Examiner::false_alarm_rate;
    if (failed()) {
      report_.verdict = Report::Verdict::fail;
    } else if (!examiner_.undecided() && report_.cases > 0) {
      report_.verdict = Report::Verdict::pass;
    }
    return report_;
  }

 private:
  void record(std::vector<Offence> offences, std::span<const Case> cases) {
    for (Offence& found : offences) {
      examiner_.isolate(found, cases);
      Offence least = shrink(std::move(found), examiner_, options_);
      if (least.after.empty()) least.after = examiner_.judge().precedents(least.asked, least.got);
      std::string expected = examiner_.judge().right_answer(least.asked);
      if (least.other)
        expected = least.got == least.other->got ? "(another key)" : least.other->got;
      const std::string hint = utf16_hint(least.asked, least.got, options_);
      report_.failures.push_back({std::string(least.kind), least.asked.line(options_), expected,
                                  std::move(least.got), std::string(least.asked.family),
                                  std::move(least.after), std::move(least.errors),
                                  std::move(least.other), hint});
    }
    if (progress_) progress_(report_.cases);
  }

  Program* program_;
  Progress progress_;
  CheckOptions options_;
  Report report_;
  Examiner examiner_;
  GrowthWatch watch_;
  bool is_at_first_group_ = true;
};

}  // namespace

Report check_program(Program& program, const CheckOptions& given,
                     const std::function<void(std::size_t)>& progress, const OwnCases& own) {
  const CheckOptions options =
      validated(given, program.is_traceable() ? KnownOrder::longest : max_exhaustive_length);
  const auto end =
      std::chrono::steady_clock::now() + std::chrono::duration<double>(options.seconds);
  const bool few = options.quick || options.randomized || program.starts_per_line();
  Check check(program, options, progress);
  check.run_own(own);
  if (own.alone) return check.concluded();
  check.run(short_groups(options, few));
  check.run_exhaustive();
  check.run(long_groups(options, few));
  for (Random random(~options.seed); !check.failed() && std::chrono::steady_clock::now() < end;)
    check.run_more(random);
  return check.concluded();
}

Report check_lines(const LineFunction& answer, const CheckOptions& options) {
  FunctionProgram program(answer);
  return check_program(program, options);
}

Report check_bytes(const LineFunction& answer, std::span<const std::uint8_t> bytes,
                   const CheckOptions& given) {
  const CheckOptions options = validated(given);
  ByteChoices choices(bytes);
  Word text = structured_word(choices, letters_of(options.alphabet),
                              std::min(options.max_length, longest_fuzzed));
  if (options.empty && bytes.empty()) text.clear();
  const std::size_t variant = choices.below(4);
  const Case asked = case_from(std::move(text), "fuzzed", options.problem, variant, choices);
  FunctionProgram program(answer);
  Check check(program, options);
  // A first case without digits settles the form of the answers.
  const Case first = case_from(Word(options.distinct ? 1 : 2, letters_of(options.alphabet).back()),
                               every_short_string, options.problem, 0, choices);
  check.run(std::span(&first, 1));
  if (!check.failed()) check.run(prepared({asked}, options));
  return check.concluded();
}

}  // namespace lmsr::detail
