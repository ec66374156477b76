#include "check/programs/call/function.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "check/alphabet.hpp"
#include "check/programs/call/declarations.hpp"
#include "check/programs/call/languages.hpp"
#include "check/programs/process.hpp"
#include "input/error.hpp"

namespace lmsr::detail::call {
namespace {

/// Enough for a sanitizer's report.
constexpr std::size_t traceback_bytes = 8000;
constexpr double most_loading_seconds = 60;

/// The function's name goes into generated code, so it may hold nothing but identifiers.
Request request_for(const std::string& target, const CheckOptions& options) {
  for (std::size_t start = target.size(); start > 0;) {
    const std::size_t mark = target.find_last_of(".:", start - 1);
    if (mark == std::string::npos || mark == 0 ||
        !is_identifier(target.substr(mark + 1, start - mark - 1)))
      break;
    if (target[mark] == ':' && target[mark - 1] != ':')
      return {target.substr(0, mark), target.substr(mark + 1), options.problem,
              options.alphabet == Alphabet::ints};
    start = target[mark] == ':' ? mark - 1 : mark;
  }
  throw input::Error(
      fmt::format("--call needs FILE:FUNCTION, as in mine.py:least_rotation, not '{}'", target));
}

Words in_mode(const std::string& mode, const Words& command) {
  constexpr const char* script =
      R"(export LMSR_MODE="$0" RUST_BACKTRACE=1 UBSAN_OPTIONS=print_stacktrace=1 )"
      R"(ASAN_OPTIONS="detect_leaks=0:handle_abort=1:print_legend=0:$ASAN_OPTIONS"; )"
      R"(exec "$@" 3>&1 4<&0 >&2 </dev/null)";
  return Words{"/bin/sh", "-c", script, mode} + command;
}

class Function final : public Program {
 public:
  Function(const Request& request, const CheckOptions& options, bool one_per_run,
           const Listener& listener)
      : build_folder_(listener),
        driver_(driver_for(request, build_folder_)),
        tick_(listener.tick),
        options_(options),
        mode_(described(request)),
        process_(in_mode(mode_, driver_.command), one_per_run, listener.tick, traceback_bytes) {
    if (request.needs_ints && !mode_.starts_with("ints"))
      throw input::Error(request.function +
                         " takes a string, which cannot hold the numbers of --alphabet ints");
  }

  void frame_as(const CheckOptions& options) override { options_ = options; }
  [[nodiscard]] bool starts_per_line() const override { return process_.starts_per_line(); }
  [[nodiscard]] bool is_traceable() const override { return true; }

  Transcript run(std::span<const std::string> lines, double timeout) override {
    Words recoded;
    for (std::size_t i = 0; drivers_alphabet() != options_.alphabet && i < lines.size(); ++i) {
      const std::size_t tab = lines[i].find('\t');
      recoded.push_back(for_driver(lines[i].substr(0, tab)));
      if (tab != std::string::npos) recoded.back() += '\t' + for_driver(lines[i].substr(tab + 1));
    }
    Transcript transcript = process_.run(recoded.empty() ? lines : recoded, timeout);
    for (std::string& answer : transcript.answers) answer = as_a_program_prints(answer);
    if (transcript.breakdown && transcript.breakdown->kind == "malformed-output" &&
        transcript.breakdown->what.find("longer") == std::string::npos)
      transcript.breakdown = {"crash", "(it ended the process)"};
    return transcript;
  }

  Transcript trace(std::span<const std::string> lines, double timeout) override {
    const auto because = [](std::string reason) {
      return Transcript{{}, Transcript::Breakdown{"", std::move(reason)}, ""};
    };
    if (!driver_.tracer) return because("comparisons are followed only in Python and C++");
    try {
      if (!tracer_)
        tracer_.emplace(in_mode("trace", Words{"env", "LMSR_FORM=" + mode_} + driver_.tracer()),
                        false, tick_);
    } catch (const input::Error&) {
      return because("it does not compile for characters that can only be compared");
    }
    Transcript transcript = tracer_->run(lines, timeout);
    for (const std::string& answer : transcript.answers) {
      if (answer.starts_with('!'))
        return because("it does more than compare characters: " + answer.substr(1));
    }
    if (transcript.breakdown)
      return because("it breaks down on characters that can only be compared");
    return transcript;
  }

 private:
  /// A driver that tries the function out has named a mode before, in case it never returns.
  [[nodiscard]] std::string described(const Request& request) const {
    Subprocess child(in_mode("describe", driver_.command), tick_, traceback_bytes);
    child.write("", Subprocess::Then::close);
    std::string said;
    child.wait(most_loading_seconds,
               [&] { return (said += child.take_output()).ends_with('\n') || child.gone(); });
    child.wait(std::min(options_.timeout, 1.0) + 1, [&] { return child.gone(); });
    said += child.take_output();
    if (!said.ends_with('\n'))
      throw input::Error(fmt::format(
          "{} {}\n{}", request.place,
          child.exited() ? "could not be loaded:" : "does not finish loading", child.errors()));
    said.pop_back();
    said.erase(0, said.rfind('\n') + 1);
    if (said.starts_with("unknown"))
      refuse_unknown(request, said.substr(std::min<std::size_t>(8, said.size())));
    return said;
  }

  [[nodiscard]] Alphabet drivers_alphabet() const {
    if (mode_.starts_with("ints")) return Alphabet::ints;
    return mode_.starts_with("text") && options_.alphabet == Alphabet::bytes ? Alphabet::unicode
                                                                             : options_.alphabet;
  }

  [[nodiscard]] std::string for_driver(std::string_view string) const {
    return encode(decode(string, options_.alphabet).value(), drivers_alphabet());
  }

  [[nodiscard]] std::string as_a_program_prints(const std::string& answer) const {
    const bool is_list = answer.starts_with('[');
    if (!is_list && !answer.starts_with('"')) return answer;
    std::string rest = answer.substr(1);
    const bool is_spelt =
        options_.problem == Problem::rotation || options_.problem == Problem::benzenoid;
    if (!is_spelt || (!is_list && drivers_alphabet() == options_.alphabet)) return rest;
    const std::optional<Word> word = is_list ? integers_in(rest) : decode(rest, drivers_alphabet());
    const Alphabet spelling = mode_ == "bytes" || options_.problem == Problem::benzenoid
                                  ? Alphabet::bytes
                                  : options_.alphabet;
    const bool fits =
        word && std::ranges::all_of(*word, [&](Symbol c) { return is_letter(c, spelling); });
    return fits ? encode(*word, spelling) : answer + (is_list ? "]" : "\"");
  }

  BuildFolder build_folder_;
  Driver driver_;
  std::function<void()> tick_;
  CheckOptions options_;
  std::string mode_;
  Process process_;
  std::optional<Process> tracer_;
};

}  // namespace

std::unique_ptr<Program> function_at(const std::string& target, const CheckOptions& options,
                                     bool one_per_run, const Listener& listener) {
  return std::make_unique<Function>(request_for(target, options), options, one_per_run, listener);
}

}  // namespace lmsr::detail::call
