#include "check/programs/call/function.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>
#include <utility>

#include "check/alphabet.hpp"
#include "check/judge.hpp"
#include "check/programs/call/answers.hpp"
#include "check/programs/call/languages.hpp"
#include "check/programs/process.hpp"
#include "input/error.hpp"
#include "input/files.hpp"

namespace lmsr::detail::call {
namespace {

/// Enough for a sanitizer's report.
constexpr std::size_t traceback_bytes = 8000;
constexpr double most_loading_seconds = 60;

Words in_mode(const std::string& mode, const Words& command) {
  constexpr const char* script =
      R"(export LMSR_MODE="$0" RUST_BACKTRACE=1 UBSAN_OPTIONS=print_stacktrace=1 )"
      R"(ASAN_OPTIONS="detect_leaks=0:handle_abort=1:print_legend=0:$ASAN_OPTIONS"; )"
      R"(exec "$@" 3>&1 4<&0 >&2 </dev/null)";
  return Words{"/bin/sh", "-c", script, mode} + command;
}

bool is_of_numbers(std::string_view form) {
  return !form.starts_with("text") && !form.starts_with("bytes");
}

/// Whether each letter of the alphabet fits a string of this form.
bool holds(std::string_view form, Alphabet alphabet) {
  if (form.starts_with("shorts")) return letters_of(alphabet).back() <= INT16_MAX;
  if (form.starts_with("naturals")) return letters_of(alphabet).front() >= 0;
  return is_of_numbers(form) || !is_numeric(alphabet);
}

/// A few short cases, of which the first is not its own best rotation in either order.
std::vector<Case> trial_cases(const CheckOptions& options) {
  const Word& letters = letters_of(options.alphabet);
  Random random(0);
  std::vector<Case> cases;
  for (const Word& ranks : {Word{1, 2, 0, 3}, Word{2, 0, 1, 0, 0, 2}, Word{3, 2, 2, 1, 3}}) {
    Word text;
    for (const Symbol rank : ranks) text.push_back(letters[static_cast<std::size_t>(rank)]);
    cases.push_back(case_from(text, every_short_string, options.problem, 1, random));
    if (options.distinct) break;
  }
  return cases;
}

/// The line of a traceback that names the exception.
std::string last_error_in(const std::string& errors) {
  std::string found;
  std::istringstream lines(errors);
  for (std::string line; std::getline(lines, line);) {
    if (line.find("Error") != std::string::npos && !line.starts_with(' ')) found = line;
  }
  return found;
}

Words python_for_proofs() {
  return tool("Python, which --prove needs (on Debian: apt install python3),", "PYTHON",
              {"python3"});
}

class Function final : public Program {
 public:
  Function(const Request& request, const CheckOptions& options, bool one_per_run,
           const Listener& listener)
      : request_(request),
        build_folder_(listener),
        driver_(driver_for(request, build_folder_)),
        tick_(listener.tick),
        one_per_run_(one_per_run),
        options_(options) {
    describe();
    if (std::ranges::none_of(
            forms_, [&](const std::string& form) { return holds(form, options.alphabet); })) {
      throw input::Error(
          fmt::format("{} takes {}, which cannot hold the letters of that --alphabet",
                      request.function.empty() ? "the expression" : request.function,
                      is_of_numbers(forms_.front()) ? "unsigned or short integers" : "a string"));
    }
    std::string cause;
    if (!choose_form(cause)) refuse_call(request, signature_, cause);
  }

  [[nodiscard]] std::optional<Alphabet> own_alphabet() const {
    if (!is_of_numbers(form_)) return std::nullopt;
    return holds(form_, Alphabet::ints) ? Alphabet::ints : Alphabet::bytes;
  }

  [[nodiscard]] std::string translated(
      const std::map<std::string_view, std::string_view>& scripts) const {
    for (const auto& [name, text] : scripts) build_folder_.write(name, text);
    build_folder_.write_driver("driver.py");
    Words arguments = driver_.reader(form_, call_);
    const std::string script =
        build_folder_.path(std::exchange(arguments.front(), build_folder_.path("program.json")));
    build_folder_.run(python_for_proofs() + Words{"-B", script} + arguments);
    return input::read_file(arguments.front());
  }

  void frame_as(const CheckOptions& options) override {
    const bool needs_a_form = is_numeric(options.alphabet) != is_numeric(options_.alphabet);
    options_ = options;
    std::string ignored;
    if (needs_a_form && !(is_of_numbers(form_) && form_ == first_form_) && !choose_form(ignored))
      form_.clear();
  }
  [[nodiscard]] bool starts_per_line() const override { return one_per_run_; }
  [[nodiscard]] bool is_traceable() const override { return true; }

  [[nodiscard]] std::vector<Warning> warnings() const override {
    if (!changes_argument_) return {};
    return {{"changes-argument", "",
             "the function changes its argument and also returns an answer, which may surprise its "
             "caller"}};
  }

  Transcript run(std::span<const std::string> lines, double timeout) override {
    if (form_.empty())
      return {{}, Transcript::Breakdown{"crash", "(it does not take these letters)"}, ""};
    Transcript transcript = raw_run(lines, form_, timeout);
    for (std::string& answer : transcript.answers) {
      const bool is_marked = answer.starts_with('*');
      changes_argument_ = changes_argument_ || is_marked;
      answer =
          as_a_program_prints(std::string_view(answer).substr(is_marked ? 1 : 0), form_, options_);
    }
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
        tracer_.emplace(in_mode("trace", Words{"env", "LMSR_FORM=" + form_} + driver_.tracer()),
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
  /// How well a form went on the trial cases, from the worst to the best.
  enum class Fit : std::uint8_t { refused, broken, malformed, wrong, right };

  void describe() {
    Subprocess child(in_mode("describe", driver_.command), tick_, traceback_bytes);
    child.write("", Subprocess::Then::close);
    std::string said;
    child.wait(most_loading_seconds,
               [&] { return (said += child.take_output()).ends_with('\n') || child.gone(); });
    if (!said.ends_with('\n'))
      throw input::Error(fmt::format(
          "{} {}\n{}", request_.place,
          child.exited() ? "could not be loaded:" : "does not finish loading", child.errors()));
    said.pop_back();
    if (said.starts_with("unknown"))
      refuse_unknown(request_, said.substr(std::min<std::size_t>(8, said.size())));
    std::istringstream fields(said);
    std::string forms;
    std::string cause;
    std::getline(std::getline(std::getline(fields, forms, '\t'), signature_, '\t'), cause, '\t');
    std::getline(fields, call_);
    std::istringstream list(forms);
    for (std::string form; std::getline(list, form, ',');) forms_.push_back(form);
    if (forms_.empty()) refuse_call(request_, signature_, cause);
    if (const auto declared = request_.function.empty() || !signature_.empty()
                                  ? std::nullopt
                                  : std::optional(source_of(request_)))
      signature_ = declaration_of(request_, *declared).value().signature;
  }

  Transcript raw_run(std::span<const std::string> lines, const std::string& form, double timeout) {
    const Alphabet drivers = alphabet_of(form, options_);
    const auto recoded = [&](std::string_view string) {
      return encode(decode(string, options_.alphabet).value(), drivers);
    };
    Words own;
    for (std::size_t i = 0; drivers != options_.alphabet && i < lines.size(); ++i) {
      const std::size_t tab = lines[i].find('\t');
      own.push_back(recoded(lines[i].substr(0, tab)));
      if (tab != std::string::npos) own.back() += '\t' + recoded(lines[i].substr(tab + 1));
    }
    return Process(in_mode(form, driver_.command), one_per_run_, tick_, traceback_bytes)
        .run(own.empty() ? lines : own, timeout);
  }

  /// Runs the trial cases. The form gains the words "in place" if that is how the function answers.
  Fit try_out(std::string& form, std::string& cause) {
    const std::vector<Case> cases = trial_cases(options_);
    Words lines;
    for (const Case& each : cases) lines.push_back(each.line(options_));
    const Transcript trial = raw_run(lines, form, options_.timeout);
    if (trial.breakdown && trial.breakdown->kind == "timeout")
      return Fit::right;  // The check will report it.
    if (trial.breakdown && (trial.breakdown->what != "(exit status 70)" || !trial.answers.empty()))
      return Fit::broken;
    if (trial.breakdown) {
      if (cause.empty()) cause = last_error_in(trial.errors);
      return Fit::refused;
    }
    if ((trial.answers[0] == "*None" || trial.answers[0] == "*none") && !form.ends_with("in place"))
      return try_out(form += " in place", cause);
    Judge judge(options_);
    Fit fit = Fit::right;
    for (std::size_t i = 0; i < cases.size(); ++i) {
      const std::string_view answer =
          std::string_view(trial.answers[i]).substr(trial.answers[i].starts_with('*') ? 1 : 0);
      if (is_composite(answer, options_.problem)) {
        cause = returns_several_values;
        return Fit::refused;
      }
      if (const auto fault = judge.fault_in(cases[i], as_a_program_prints(answer, form, options_)))
        fit = std::min(fit, *fault == "malformed-output" ? Fit::malformed : Fit::wrong);
    }
    return fit;
  }

  /// Takes the first of the forms that fit best. If the function refuses all, it says why.
  bool choose_form(std::string& cause) {
    Fit best = Fit::refused;
    for (std::string form : forms_) {
      const Fit fit = best != Fit::right && holds(form, options_.alphabet) ? try_out(form, cause)
                                                                           : Fit::refused;
      if (fit > best) form_ = form;
      best = std::max(best, fit);
    }
    if (first_form_.empty()) first_form_ = form_;
    return best != Fit::refused;
  }

  Request request_;
  BuildFolder build_folder_;
  Driver driver_;
  std::function<void()> tick_;
  bool one_per_run_;
  CheckOptions options_;
  std::string signature_;
  /// How a driver of C++ calls the function.
  std::string call_;
  Words forms_;
  /// The form for the present options, or empty if the function has none for them.
  std::string form_;
  std::string first_form_;
  bool changes_argument_ = false;
  std::optional<Process> tracer_;
};

}  // namespace

Called function_at(const Request& request, const CheckOptions& options, bool one_per_run,
                   const Listener& listener) {
  auto function = std::make_unique<Function>(request, options, one_per_run, listener);
  const std::optional<Alphabet> alphabet = function->own_alphabet();
  const Function* const held = function.get();
  return {std::move(function), alphabet,
          [held](const auto& scripts) { return held->translated(scripts); }};
}

void require_a_reader(const Request& request) {
  const std::string ending = std::filesystem::path(request.place).extension();
  python_for_proofs();
  if (has({".c", ".cpp", ".cc", ".cxx", ".h", ".hh", ".hpp"}, ending)) {
    clang_for_proofs();
  } else if (ending != ".py" && std::filesystem::exists(request.place)) {
    throw input::Error("--prove reads only Python, C and C++");
  }
}

}  // namespace lmsr::detail::call
