#include "check/programs/process.hpp"

#include <fmt/format.h>
#include <sys/resource.h>

#include <algorithm>
#include <chrono>

namespace lmsr::detail {
namespace {

/// How long a program's children get to end after it has.
constexpr double grace_seconds = 1;

/// The processor time of the children that have ended.
double work_of_children() {
  rusage usage{};
  getrusage(RUSAGE_CHILDREN, &usage);
  return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
         1e-6 * static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
}

/// Takes one answer for each line from a program, and sees it out.
class Answers {
 public:
  Answers(std::span<const std::string> lines, Transcript& transcript)
      : expected_(lines.size()), transcript_(&transcript) {
    for (const std::string& line : lines) {
      longest_answer_ = std::max(longest_answer_, 16 * line.size() + 4096);
    }
  }

  void collect(Subprocess& child, double timeout) {
    const std::vector<std::string>& answers = transcript_->answers;
    const auto broken = [&] {
      take(child.take_output());
      return transcript_->breakdown.has_value();
    };
    while (!broken() && !child.exited()) {
      const std::size_t before = answers.size();
      if (child.wait(timeout,
                     [&] { return broken() || child.exited() || answers.size() > before; }))
        continue;
      fail("timeout",
           fmt::format("({} within {} s)",
                       answers.size() == expected_ ? "it answered, but did not exit" : "no answer",
                       timeout));
    }
    const bool ended = child.wait(grace_seconds, [&] { return broken() || child.gone(); });
    if (child.crash()) fail("crash", fmt::format("({})", *child.crash()));
    if (!line_.empty() && !transcript_->breakdown) end_line();
    if (answers.size() < expected_) {
      fail("malformed-output", answers.size() == 1
                                   ? "(only the first case was answered; try --one-per-run)"
                                   : "(no answer)");
    }
    if (!ended) fail("timeout", "(it exited, but left a child process running)");
  }

 private:
  void take(std::string_view bytes) {
    while (!bytes.empty() && !transcript_->breakdown) {
      const std::size_t end = std::min(bytes.find('\n'), bytes.size());
      line_ += bytes.substr(0, end);
      if (line_.size() > longest_answer_)
        fail("malformed-output", "(a line far longer than any answer)");
      if (end < bytes.size()) end_line();
      bytes.remove_prefix(std::min(end + 1, bytes.size()));
    }
  }

  void end_line() {
    constexpr std::size_t most_blank_lines = 2;  // Tolerated after the last answer.
    if (transcript_->answers.size() < expected_) {
      transcript_->answers.push_back(line_);
    } else if (line_.find_first_not_of(" \t\r") != std::string::npos ||
               ++blank_lines_ > most_blank_lines) {
      fail("malformed-output",
           fmt::format("(more lines than cases, such as '{}')", line_.substr(0, 60)));
    }
    line_.clear();
  }

  /// The first breakdown stands.
  void fail(std::string_view kind, std::string what) {
    if (!transcript_->breakdown) transcript_->breakdown = {kind, std::move(what)};
  }

  std::size_t expected_;
  Transcript* transcript_;
  std::size_t longest_answer_ = 0;
  std::string line_;
  std::size_t blank_lines_ = 0;
};

}  // namespace

Process::Process(std::vector<std::string> command, bool one_per_run, std::function<void()> tick,
                 std::size_t errors_kept)
    : command_(std::move(command)),
      one_per_run_(one_per_run),
      tick_(std::move(tick)),
      errors_kept_(errors_kept) {}

Transcript Process::run(std::span<const std::string> lines, double timeout) {
  const auto run_on = [&](std::span<const std::string> some) {
    Transcript transcript;
    const std::string input = framed(some, options_);
    const double work_before = work_of_children();
    {
      const auto start = std::chrono::steady_clock::now();
      Subprocess child(command_, tick_, errors_kept_);
      child.write(input, Subprocess::Then::close);
      Answers(some, transcript).collect(child, timeout);
      transcript.seconds =
          std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
      transcript.errors = child.errors();
    }
    transcript.work = work_of_children() - work_before;
    return transcript;
  };
  if (!one_per_run_) return run_on(lines);
  Transcript all;
  for (std::size_t i = 0; i < lines.size() && !all.breakdown; ++i) {
    Transcript one = run_on(lines.subspan(i, 1));
    if (!one.breakdown) all.answers.push_back(std::move(one.answers.front()));
    all.breakdown = std::move(one.breakdown);
    all.errors = std::move(one.errors);
    all.seconds += one.seconds;
    all.work = all.work.value_or(0) + one.work.value_or(0);
  }
  return all;
}

}  // namespace lmsr::detail
