#include "cli/circuit_runner.hpp"

#include <fmt/format.h>

#include <charconv>

#include "check/display.hpp"
#include "cli/output.hpp"
#include "input/error.hpp"

namespace lmsr::cli {
namespace {

constexpr std::size_t longest_result_line = 60;
/// A runner gets this long to exit, and the output of one that has exited gets as long to arrive.
constexpr double parting_seconds = 1;

}  // namespace

CircuitRunner::CircuitRunner(const std::string& program, double timeout)
    : timeout_(timeout), child_({program}, [this] {
        log_progress(fmt::format("the runner has circuit {}", circuits_));
      }) {}

CircuitRunner::~CircuitRunner() {
  try {
    child_.write("", detail::Subprocess::Then::close);
    child_.wait(parting_seconds, [&] { return child_.exited() || !child_.take_output().empty(); });
  } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): it is killed instead.
  }
}

std::uint64_t CircuitRunner::run(const std::string& circuit) {
  ++circuits_;
  child_.write(circuit + "// end\n", detail::Subprocess::Then::stay_open);
  std::string answer;
  const auto answered = [&] {
    answer += child_.take_output();
    return answer.find('\n') != std::string::npos || answer.size() > longest_result_line;
  };
  if (!child_.wait(timeout_, [&] { return answered() || child_.exited(); })) {
    fail(fmt::format("gave no answer within {} s; it must flush each line, or see --run-timeout",
                     timeout_));
  }
  child_.wait(parting_seconds, [&] { return answered() || child_.gone(); });
  if (answer.empty())
    fail(fmt::format("ended without an answer ({})", child_.crash().value_or("exit status 0")));

  std::string_view line = answer;
  line.remove_suffix(line.size() - (line.find_last_not_of(" \t\r\n") + 1));
  std::uint64_t result = 0;
  const auto [end, error] = std::from_chars(line.data(), line.data() + line.size(), result);
  if (error != std::errc() || end != line.data() + line.size()) {
    fail(fmt::format("answered '{}', which is not one decimal number",
                     detail::printable(line.substr(0, longest_result_line), "")));
  }
  if (child_.writing()) fail("answered before it had read the circuit");
  return result;
}

void CircuitRunner::fail(const std::string& what) const {
  std::string message = fmt::format("at circuit {}, the runner {}", circuits_, what);
  if (!child_.errors().empty())
    message += "\nIts standard error ends:\n" + detail::printable(child_.errors(), "\n");
  throw input::Error(message);
}

}  // namespace lmsr::cli
