#include <fmt/format.h>

#include <chrono>
#include <limits>
#include <map>
#include <sstream>

#include "check/comparison_tree.hpp"
#include "check/conventions.hpp"
#include "check/display.hpp"
#include "check/programs/call/function.hpp"
#include "check/programs/process.hpp"
#include "cli/commands/problems.hpp"
#include "cli/failures.hpp"
#include "cli/junit.hpp"
#include "cli/output.hpp"
#include "cli/proof.hpp"
#include "cli/row.hpp"
#include "input/files.hpp"

namespace lmsr::cli {
namespace {

class Check final : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.positionals("COMMAND", command_,
                          "After --: the program and its arguments, run without a shell");
    arguments.text("--call", "FILE:FUNCTION", call_,
                   "Check a function in Python, JavaScript, TypeScript, C, C++, Go, Java or Rust");
    arguments.text("--as", "EXPR", expression_,
                   "With --call FILE: the answer, as an expression over the input s");
    arguments.group = "The problem";
    declare_problem(arguments, options_, alphabet_);
    arguments.group = "Conventions of your program";
    arguments.choice<AnswerForm>(
        "--answer", options_.answer,
        {{"offset", AnswerForm::offset}, {"rotation", AnswerForm::rotation}},
        "What the program prints (detected by default)");
    arguments.choice<Ties>("--ties", options_.ties,
                           {{"smallest", Ties::smallest}, {"any", Ties::any}},
                           "Which offset of a least rotation is right (default smallest)");
    arguments.flag("--count-first", options_.count_first,
                   "Begin the input with the number of cases");
    arguments.flag("--length-first", options_.length_first,
                   "Put a line with its length before each case");
    arguments.flag("--distinct", options_.distinct,
                   "No case repeats a letter, as in a simple cycle");
    arguments.flag("--ignore-case", options_.ignore_case, "Upper and lower case are one letter");
    arguments.flag("--empty", options_.empty, "Add the empty string");
    arguments.flag("--one-per-run", one_per_run_,
                   "Start a process for each case, as online judges do");
    arguments.flag("--randomized", options_.randomized, "The program may err with probability 1/3");
    arguments.group = "Which cases";
    arguments.count("--seed", options_.seed, 0, std::numeric_limits<std::uint64_t>::max(),
                    "The default is 0");
    arguments.real("--timeout", "S", options_.timeout,
                   "Seconds to wait for each answer (default 10)");
    arguments.count("--max-length", options_.max_length, 1, max_check_length,
                    "The default is 1000000");
    arguments.count("--exhaustive", options_.exhaustive, 1, detail::KnownOrder::longest,
                    "Add every string of up to N characters: N <= 9, or 16 with --call");
    arguments.flag("--quick", options_.quick, "Run only about a thousand short cases");
    arguments.flag("--fail-on-slow", options_.fail_on_slow,
                   "Fail if the time grows like the square of the length");
    arguments.text("--cases", "FILE", cases_, "Run only these cases, one a line");
    arguments.real("--for", "SECONDS", options_.seconds,
                   "Go on with new cases until this much time has passed");
    arguments.group = "A proof for every length";
    arguments.flag("--prove", proof_.is_wanted,
                   "After the check, prove the function of --call: Python, C or C++");
    arguments.flag("--invariants", proof_.shows_invariants,
                   "Also print what holds in each of its loops");
    arguments.text("--lean", "DIR", proof_.lean, "Also write the proof for Lean to check");
    arguments.group = "Reports";
    arguments.text("--save", "DIR", folder_, "Keep failures here, and run them first next time");
    arguments.text("--junit", "FILE", junit_, "Write a JUnit report");
    arguments.flag("--json", json_, "Print one JSON object");
  }

  Status run() override {
    if (command_.empty() == !call_)
      throw input::Error(
          "check needs a program or a function, as in: lmsr check --call mine.py:least_rotation");
    const auto start = std::chrono::steady_clock::now();
    if (junit_) input::check_writable(*junit_);
    if (!expression_.empty() && !call_) throw input::Error("--as needs --call FILE");
    options_.alphabet = alphabet_.value_or(Alphabet::lower);
    if (call_) options_.count_first = options_.length_first = false;
    options_ =
        detail::validated(options_, call_ ? detail::KnownOrder::longest : max_exhaustive_length);
    proof_.is_wanted = proof_.is_wanted || proof_.shows_invariants || proof_.lean;
    if (proof_.is_wanted && !call_) throw input::Error("--prove needs --call");
    const std::optional request =
        call_ ? std::optional(detail::call::request_for(*call_, expression_, options_))
              : std::nullopt;
    if (proof_.is_wanted) prepare_proof(*request, options_, proof_);
    const FailureFolder folder(folder_);
    detail::OwnCases own{cases_ ? std::vector{input::read_file(*cases_)} : folder.saved_inputs(),
                         cases_.has_value()};
    std::size_t cases = 0;
    const auto tick = [&] { log_progress(fmt::format("{} cases checked", cases)); };
    const detail::call::Called called =
        request
            ? detail::call::function_at(*request, options_, one_per_run_, {tick, complain})
            : detail::call::Called{std::make_unique<detail::Process>(command_, one_per_run_, tick),
                                   std::nullopt};
    if (called.alphabet && !alphabet_ && options_.alphabet == Alphabet::lower &&
        options_.problem != Problem::benzenoid && !options_.ignore_case) {
      options_.alphabet = *called.alphabet;
      own.may_be_lower_case = true;
      complain("the function takes integers, so it gets --alphabet " +
               name_in(alphabet_names(), options_.alphabet));
    }
    Report report = detail::check_program(
        *called.program, options_, [&](std::size_t now) { cases = now; }, own);
    std::optional<ProofReport> proof;
    if (proof_.is_wanted && report.passed()) {
      proof = prove_function(called, options_, proof_);
      try_suspects(*called.program, proof->suspects, report);
    }
    for (const Failure& failure : report.failures)
      options_.max_length =
          std::min(std::max(options_.max_length, failure.input.size()), max_check_length);
    return publish(report, proof, folder, std::chrono::steady_clock::now() - start);
  }

 private:
  [[nodiscard]] Status publish(const Report& report, const std::optional<ProofReport>& proof,
                               const FailureFolder& folder,
                               std::chrono::duration<double> taken) const {
    std::map<const Failure*, Repeat> repeats;
    for (const Failure& failure : report.failures)
      repeats[&failure] =
          folder.keep(failure, call_ ? command_for_own_cases() : command_, options_);
    std::ostringstream text;
    detail::print(text, report, [&](const Failure& failure) {
      return fmt::format("  repeat    {}\n", detail::printable(repeats[&failure].command));
    });
    if (proof) text << proof->text;
    const Row of_proof{{"proof", proof ? Value(proof->fields) : Value()}};
    print(json_ ? to_json(row_of(report, repeats) + of_proof) + '\n' : text.str());

    Status status = report.passed() ? Status::fine : Status::failed;
    if (report.verdict == Report::Verdict::undecided ||
        (report.passed() && proof && !proof->is_proved))
      status = Status::undecided;
    if (junit_)
      input::write_file(
          *junit_, junit_report("lmsr check", {{name_in(problem_names(), options_.problem), status,
                                                text.str(), taken.count()}}));
    return status;
  }

  /// Runs the function on the strings that an open goal suggests. They may be too long for a slow
  /// function, so a time-out only ends the attempt.
  void try_suspects(detail::Program& program, std::span<const std::string> suspects,
                    Report& report) const {
    CheckOptions options = options_;
    options.max_length = max_check_length;
    for (const std::string& line : suspects) {
      log_progress("trying the strings that the open goal suggests");
      Report tried = detail::check_program(program, options, nullptr, {{line}, true});
      if (!tried.failures.empty() && tried.failures.front().kind == "timeout") return;
      report.cases += tried.cases;
      if (tried.failures.empty()) continue;
      report.verdict = Report::Verdict::fail;
      report.failures = std::move(tried.failures);
      report.failures.front().family = "open-goal";
      return;
    }
  }

  /// The command that repeats this check on the cases from standard input.
  [[nodiscard]] std::vector<std::string> command_for_own_cases() const {
    std::vector<std::string> words{own_name(), "check", "--call=" + call_.value(), "--cases=-"};
    const CheckOptions usual;
    const auto add = [&](const char* flag, auto CheckOptions::* field, const auto& value) {
      if (options_.*field != usual.*field) words.push_back(fmt::format("{}{}", flag, value));
    };
    add("--problem=", &CheckOptions::problem, name_in(problem_names(), options_.problem));
    if (!expression_.empty()) words.push_back("--as=" + expression_);
    if (alphabet_ || options_.alphabet != usual.alphabet)
      words.push_back("--alphabet=" + name_in(alphabet_names(), options_.alphabet));
    add("--order=", &CheckOptions::order, name_in(order_names(), options_.order));
    add("--symmetry=", &CheckOptions::symmetry, name_in(symmetry_names(), options_.symmetry));
    add("--answer=", &CheckOptions::answer,
        options_.answer == AnswerForm::offset ? "offset" : "rotation");
    add("--ties=", &CheckOptions::ties, "any");
    add("--base=", &CheckOptions::base, options_.base);
    add("--timeout=", &CheckOptions::timeout, options_.timeout);
    add("--distinct", &CheckOptions::distinct, "");
    add("--ignore-case", &CheckOptions::ignore_case, "");
    add("--empty", &CheckOptions::empty, "");
    add("--randomized", &CheckOptions::randomized, "");
    if (options_.max_length > usual.max_length)
      add("--max-length=", &CheckOptions::max_length, options_.max_length);
    return words;
  }

  static Value value_of(const std::optional<Exhaustion>& done) {
    if (!done) return {};
    return Row{
        {"method", done->method == Exhaustion::Method::comparisons ? "comparisons" : "orderings"},
        {"length", done->length},
        {"reason", done->reason.empty() ? Value() : Value(done->reason)}};
  }

  [[nodiscard]] Row row_of(const Report& report,
                           const std::map<const Failure*, Repeat>& repeats) const {
    const auto text = [&](const std::string& line) {
      return options_.alphabet == Alphabet::bytes ? as_code_points(line) : line;
    };
    std::vector<Row> failures;
    for (const Failure& failure : report.failures) {
      const Repeat& repeat = repeats.at(&failure);
      failures.push_back(
          {{"kind", failure.kind},
           {"input", text(failure.input)},
           {"expected", text(failure.expected)},
           {"got", text(failure.got)},
           {"family", failure.family},
           {"compact", detail::compact(failure.input)},
           {"earlier_cases", failure.after.size()},
           {"repeat", repeat.command},
           {"file", repeat.file},
           {"stderr", failure.errors},
           {"other_input", failure.other ? Value(text(failure.other->input)) : Value()},
           {"other_got", failure.other ? Value(text(failure.other->got)) : Value()},
           {"hint", failure.hint.empty() ? Value() : Value(failure.hint)}});
    }
    std::vector<Row> warnings;
    warnings.reserve(report.warnings.size());
    for (const auto& [kind, family, message] : report.warnings)
      warnings.push_back({{"kind", kind}, {"family", family}, {"message", message}});
    std::vector<Row> reasons;
    std::size_t skipped = 0;
    for (const auto& [reason, cases] : report.skipped) {
      reasons.push_back({{"reason", reason}, {"cases", cases}});
      skipped += cases;
    }
    return {{"verdict", detail::name_of(report.verdict)},
            {"cases", report.cases},
            {"failures", failures},
            {"warnings", warnings},
            {"false_alarm_rate", report.false_alarm_rate},
            {"skipped", skipped},
            {"skipped_because", reasons},
            {"explanation", report.explanation},
            {"exhaustive", value_of(report.exhaustive)}};
  }

  std::vector<std::string> command_;
  CheckOptions options_;
  ProofRequest proof_;
  bool one_per_run_ = false;
  std::optional<std::string> call_;
  std::string expression_;
  /// The alphabet that the user named.
  std::optional<Alphabet> alphabet_;
  std::optional<std::string> cases_;
  std::optional<std::filesystem::path> folder_;
  std::optional<std::string> junit_;
  bool json_ = false;
};

}  // namespace

CommandPointer check_command() { return std::make_unique<Check>(); }

}  // namespace lmsr::cli
