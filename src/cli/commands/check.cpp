#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <limits>
#include <map>
#include <sstream>

#include "cli/commands/problems.hpp"
#include "cli/junit.hpp"
#include "cli/output.hpp"
#include "cli/process.hpp"
#include "cli/row.hpp"
#include "conformance/conventions.hpp"
#include "conformance/display.hpp"

namespace lmsr::cli {
namespace {

/// One word of a POSIX shell command, with no byte that could disturb a terminal.
std::string shell_word(std::string_view word) {
  constexpr std::string_view safe =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./,:@";
  if (!word.empty() && word.find_first_not_of(safe) == std::string_view::npos)
    return std::string(word);
  std::string quoted = "'";
  const bool is_plain = detail::printable(word) == word;
  for (const char c : word) {
    const std::string byte(1, c);
    if (!is_plain && detail::printable(byte) != byte) {
      quoted += fmt::format(R"x('"$(printf '\{:03o}')"')x", static_cast<unsigned char>(c));
    } else {
      quoted += c == '\'' ? R"('\'')" : byte;
    }
  }
  return quoted + "'";
}

/// How to see a failure again.
struct Repeat {
  std::string command;
  std::optional<std::string> file;
};

class Check final : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.positionals("COMMAND", command_,
                          "After --: the program and its arguments, run without a shell");
    declare_problem(arguments, options_);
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
    arguments.flag("--empty", options_.empty, "Add the empty string");
    arguments.flag("--one-per-run", one_per_run_,
                   "Start a process for each case, as online judges do");
    arguments.flag("--randomized", options_.randomized, "The program may err with probability 1/3");
    arguments.count("--seed", options_.seed, 0, std::numeric_limits<std::uint64_t>::max(),
                    "The default is 0");
    arguments.real("--timeout", "S", options_.timeout,
                   "Seconds to wait for each answer (default 10)");
    arguments.count("--max-length", options_.max_length, 1, max_check_length,
                    "The default is 1000000");
    arguments.count("--exhaustive", options_.exhaustive, 1, max_exhaustive_length,
                    "Add every ordering, with ties, of up to N characters");
    arguments.real("--for", "SECONDS", options_.seconds,
                   "Go on with new cases until this much time has passed");
    arguments.text("--save", "DIR", folder_,
                   "Where long failing inputs go (default lmsr-failures)");
    arguments.text("--junit", "FILE", junit_, "Write a JUnit report");
    arguments.flag("--json", json_, "Print one JSON object");
  }

  Status run() override {
    if (command_.empty())
      throw input::Error("check needs a program, as in: lmsr check -- python3 mine.py");
    if (junit_) check_writable(*junit_);
    options_ = detail::validated(options_);
    std::size_t cases = 0;
    Process program(command_, one_per_run_,
                    [&] { log_progress(fmt::format("{} cases checked", cases)); });
    const Report report =
        detail::check_program(program, options_, [&](std::size_t now) { cases = now; });

    std::map<const Failure*, Repeat> repeats;
    for (const Failure& failure : report.failures) repeats[&failure] = repeat_for(failure);
    std::ostringstream text;
    detail::print(text, report, [&](const Failure& failure) {
      return fmt::format("  repeat    {}\n", detail::printable(repeats[&failure].command));
    });
    print(json_ ? to_json(row_of(report, repeats)) + '\n' : text.str());

    Status status = report.passed() ? Status::fine : Status::failed;
    if (report.verdict == Report::Verdict::undecided) status = Status::undecided;
    if (junit_)
      write_file(*junit_, junit_report("lmsr check", {{name_in(problem_names(), options_.problem),
                                                       status, text.str(), 0}}));
    return status;
  }

 private:
  [[nodiscard]] Repeat repeat_for(const Failure& failure) const {
    std::vector<std::string> words;
    std::ranges::transform(command_, std::back_inserter(words), shell_word);
    const std::string program = fmt::format("{}", fmt::join(words, " "));
    std::vector<std::string> cases = failure.after;
    cases.push_back(failure.input);
    const std::string lines = detail::framed(cases, options_);
    constexpr std::size_t longest_inline = 40;
    if (failure.after.empty() && failure.input.size() <= longest_inline &&
        detail::printable(failure.input) == failure.input) {
      std::istringstream input(lines);
      words.clear();
      for (std::string line; std::getline(input, line);) words.push_back(shell_word(line));
      return {fmt::format(R"(printf '%s\n' {} | {})", fmt::join(words, " "), program),
              std::nullopt};
    }
    const std::string file =
        save(fmt::format("{}-{:016x}.txt", failure.kind, std::hash<std::string>()(lines)), lines);
    return {fmt::format("{} < {}", program, shell_word(file)), file};
  }

  /// A failure must not be lost to a folder that cannot be written.
  [[nodiscard]] std::string save(const std::string& name, std::string_view lines) const {
    std::filesystem::path path = folder_ / name;
    try {
      std::filesystem::create_directories(folder_);
      write_file(path, lines);
    } catch (const std::runtime_error& error) {
      complain(fmt::format("warning: {}", error.what()));
      path = std::filesystem::temp_directory_path() / ("lmsr-" + name);
      write_file(path, lines);
    }
    return path.string();
  }

  [[nodiscard]] Row row_of(const Report& report,
                           const std::map<const Failure*, Repeat>& repeats) const {
    const auto text = [&](const std::string& line) {
      return options_.alphabet == Alphabet::bytes ? as_code_points(line) : line;
    };
    std::vector<Row> failures;
    for (const Failure& failure : report.failures) {
      const Repeat& repeat = repeats.at(&failure);
      failures.push_back({{"kind", failure.kind},
                          {"input", text(failure.input)},
                          {"expected", text(failure.expected)},
                          {"got", text(failure.got)},
                          {"family", failure.family},
                          {"compact", detail::compact(failure.input)},
                          {"earlier_cases", failure.after.size()},
                          {"repeat", repeat.command},
                          {"file", repeat.file},
                          {"stderr", failure.errors}});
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
            {"explanation", report.explanation}};
  }

  std::vector<std::string> command_;
  CheckOptions options_;
  bool one_per_run_ = false;
  std::filesystem::path folder_ = "lmsr-failures";
  std::optional<std::string> junit_;
  bool json_ = false;
};

}  // namespace

CommandPointer check_command() { return std::make_unique<Check>(); }

}  // namespace lmsr::cli
