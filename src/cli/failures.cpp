#include "cli/failures.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "check/display.hpp"
#include "check/program.hpp"
#include "cli/output.hpp"
#include "input/files.hpp"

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

std::string shell_words(std::span<const std::string> words) {
  std::vector<std::string> quoted;
  std::ranges::transform(words, std::back_inserter(quoted), shell_word);
  return fmt::format("{}", fmt::join(quoted, " "));
}

/// A saved failure has the name KIND-HASH.txt, where the hash has 16 hexadecimal digits.
bool is_saved_failure(const std::filesystem::path& path) {
  const std::string stem = path.stem().string();
  return path.extension() == ".txt" && stem.size() > 17 && stem[stem.size() - 17] == '-' &&
         stem.find_last_not_of("0123456789abcdef") == stem.size() - 17;
}

}  // namespace

std::vector<std::string> FailureFolder::saved_inputs() const {
  std::set<std::filesystem::path> files;
  std::error_code absent;
  for (const auto& entry : std::filesystem::directory_iterator(path_, absent)) {
    if (entry.is_regular_file() && is_saved_failure(entry.path())) files.insert(entry.path());
  }
  std::vector<std::string> inputs;
  std::ranges::transform(files, std::back_inserter(inputs), input::read_file);
  return inputs;
}

Repeat FailureFolder::keep(const Failure& failure, std::span<const std::string> command,
                           const CheckOptions& options) const {
  std::vector<std::string> cases = failure.after;
  if (failure.other && cases.empty()) cases.push_back(failure.other->input);
  cases.push_back(failure.input);
  const std::string lines = detail::framed(cases, options);
  const bool fits_a_command =
      failure.after.empty() && std::ranges::all_of(cases, [](const std::string& each) {
        return each.size() <= 40 && detail::printable(each) == each;
      });
  Repeat repeat;
  if (keeps_all_ || !fits_a_command)
    repeat.file =
        save(fmt::format("{}-{:016x}.txt", failure.kind, std::hash<std::string>()(lines)), lines);
  if (!fits_a_command)
    return {fmt::format("{} < {}", shell_words(command), shell_word(*repeat.file)), repeat.file};
  std::vector<std::string> words;
  std::istringstream input(lines);
  for (std::string line; std::getline(input, line);) words.push_back(line);
  return {fmt::format(R"(printf '%s\n' {} | {})", shell_words(words), shell_words(command)),
          repeat.file};
}

// A failure must not be lost to a folder that cannot be written.
std::string FailureFolder::save(const std::string& name, std::string_view lines) const {
  std::filesystem::path path = path_ / name;
  try {
    std::filesystem::create_directories(path_);
    input::write_file(path, lines);
  } catch (const std::runtime_error& error) {
    complain(fmt::format("warning: {}", error.what()));
    path = std::filesystem::temp_directory_path() / ("lmsr-" + name);
    input::write_file(path, lines);
  }
  return path.string();
}

}  // namespace lmsr::cli
