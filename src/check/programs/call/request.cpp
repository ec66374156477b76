#include "check/programs/call/request.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <sstream>

#include "check/alphabet.hpp"
#include "check/display.hpp"
#include "input/error.hpp"
#include "input/files.hpp"

namespace lmsr::detail::call {

namespace {

/// The first lines of a text that pass a test, each cut short and indented.
std::string first_lines(std::string_view text, std::size_t most,
                        bool (*is_wanted)(const std::string&)) {
  constexpr std::size_t longest_line = 200;
  std::string kept;
  std::istringstream lines{std::string(text)};
  for (std::string line; most > 0 && std::getline(lines, line);) {
    if (!is_wanted(line)) continue;
    kept += "\n  " + printable(line.substr(0, longest_line));
    --most;
  }
  return kept;
}

bool any_line(const std::string& line) { return !line.empty(); }

/// Whether a compiler's line states an error that is not inside our own driver.
bool states_an_error(const std::string& line) {
  const auto has_part = [&](std::string_view part) { return line.find(part) != std::string::npos; };
  return (has_part("error") || has_part("undefined") || has_part(".go:")) && !has_part("driver.") &&
         !has_part("/include/") && !has_part("aborting due");
}

std::string suggested_call(const Request& request, std::string_view signature,
                           std::string_view cause) {
  const std::string_view given = strings_of(request) == 2 ? "s, p" : "s";
  const std::string owner = request.function.substr(0, request.function.find('.'));
  if (cause == returns_several_values) return fmt::format("{}({})[0]", request.function, given);
  // The signature is that of a constructor if the method's object could not be made.
  if (owner != request.function &&
      (signature.starts_with(owner + '(') || signature.starts_with("class ")))
    return fmt::format("{}{}({}){}()", signature.starts_with("class ") ? "new " : "", owner, given,
                       request.function.substr(owner.size()));
  return fmt::format("{}({}, ...)", request.function, given);
}

}  // namespace

// The function's name goes into generated code, so it may hold nothing but identifiers.
Request request_for(const std::string& target, const std::string& expression,
                    const CheckOptions& options) {
  Request request{target, "", expression, options.problem, is_numeric(options.alphabet)};
  if (!expression.empty() && std::filesystem::exists(target)) return request;
  for (std::size_t start = target.size(); start > 0;) {
    const std::size_t mark = target.find_last_of(".:", start - 1);
    if (mark == std::string::npos || mark == 0 ||
        !is_identifier(target.substr(mark + 1, start - mark - 1)))
      break;
    if (target[mark] == ':' && target[mark - 1] != ':') {
      request.place = target.substr(0, mark);
      if (expression.empty()) request.function = target.substr(mark + 1);
      return request;
    }
    start = target[mark] == ':' ? mark - 1 : mark;
  }
  if (!expression.empty()) return request;
  throw input::Error(fmt::format(
      "--call needs FILE:FUNCTION, as in mine.py:least_rotation, or a FILE and --as, not '{}'",
      target));
}

std::size_t strings_of(const Request& request) { return request.problem == Problem::match ? 2 : 1; }

std::string source_of(const Request& request) {
  std::string source = input::read_file(request.place);
  if (source.starts_with("\xEF\xBB\xBF")) source.erase(0, 3);
  return source;
}

std::filesystem::path folder_of(const Request& request) {
  return std::filesystem::absolute(request.place).parent_path();
}

std::optional<Declaration> declaration_of(const Request& request, std::string_view source) {
  if (request.function.empty()) return std::nullopt;
  std::string wanted = request.function;
  for (std::size_t dot = 0; (dot = wanted.find('.')) != std::string::npos;)
    wanted.replace(dot, 1, "::");
  std::vector<Declaration> all = functions_in(source);
  Words names;
  for (const Declaration& each : all) names.push_back(each.qualified());
  std::erase_if(all, [&](const Declaration& each) {
    return !("::" + each.qualified()).ends_with("::" + wanted);
  });
  if (all.empty()) refuse_unknown(request, fmt::format("{}", fmt::join(names, " ")));
  return std::ranges::min(all, {}, [&](const Declaration& each) {
    return std::tuple(each.qualified() != wanted, each.parameters.size() < strings_of(request),
                      each.parameters.size());
  });
}

void refuse_call(const Request& request, std::string_view signature, std::string_view cause) {
  const std::string_view inputs =
      strings_of(request) == 2 ? "the text s and the pattern p" : "the input s";
  if (request.function.empty())
    throw input::Error(fmt::format("cannot call the expression of --as on {}:{}", inputs,
                                   first_lines(cause, 4, any_line)));
  throw input::Error(fmt::format(
      "cannot call {0}, so it is not checked:{1}{2}\nWrite the call yourself, as an expression "
      "over {3} whose value is the answer:\n  --as '{4}'",
      request.function, first_lines(signature, 4, any_line), first_lines(cause, 2, any_line),
      inputs, suggested_call(request, signature, cause)));
}

std::vector<Call> calls_with(const Request& request, const Words& of_text,
                             const Words& of_integers) {
  std::vector<Call> calls;
  for (const std::string& type : request.needs_ints ? of_integers + of_text : of_text + of_integers)
    calls.push_back({type, request.expression});
  return calls;
}

Driver first_that_builds(const Request& request, const std::optional<Declaration>& function,
                         const std::vector<Call>& calls, std::size_t settings, const Build& build) {
  constexpr std::size_t most_error_lines = 20;
  std::string errors;
  const auto tried = [&](std::size_t setting, const Call* call) -> std::optional<Driver> {
    try {
      return build(setting, call);
    } catch (const BuildFolder::ToolFailure& failure) {
      errors = failure.what();
      return std::nullopt;
    }
  };
  for (std::size_t setting = 0; setting < settings; ++setting) {
    errors.clear();
    if (auto driver = calls.empty() ? std::nullopt : tried(setting, calls.data())) return *driver;
    const std::string cause = first_lines(errors, 2, states_an_error);
    if (!tried(setting, nullptr)) continue;
    for (std::size_t i = 1; i < calls.size(); ++i) {
      if (auto driver = tried(setting, &calls[i])) return *driver;
    }
    refuse_call(request, function ? function->signature : "", cause);
  }
  throw input::Error(request.place +
                     " does not compile:" + first_lines(errors, most_error_lines, any_line));
}

void refuse_unknown(const Request& request, std::string_view known) {
  throw input::Error(fmt::format("{} has no function {}. It has {}{}", request.place,
                                 request.function, known.empty() ? "none" : "these: ", known));
}

}  // namespace lmsr::detail::call
