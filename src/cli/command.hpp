#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "input/error.hpp"
#include "input/numbers.hpp"

namespace lmsr::cli {

enum class Status : std::uint8_t { fine = 0, failed = 1, bad_usage = 2, undecided = 3 };

template <class T>
using Names = std::vector<std::pair<std::string, T>>;

template <class T>
const std::string& name_in(const Names<T>& names, T value) {
  return std::ranges::find(names, value, &Names<T>::value_type::second)->first;
}

/// Declares a command's arguments. It keeps CLI11, which is slow to compile, to main.cpp.
class Arguments {
 public:
  virtual ~Arguments() = default;

  virtual void flag(const std::string& name, bool& value, const std::string& help) = 0;
  /// `take` may throw input::Error.
  virtual void option(const std::string& name, const std::string& kind, const std::string& help,
                      std::function<void(const std::string&)> take) = 0;
  virtual void positionals(const std::string& name, std::vector<std::string>& values,
                           const std::string& help) = 0;

  template <class T>
  void text(const std::string& name, const std::string& kind, T& value, const std::string& help) {
    option(name, kind, help, [&value](const std::string& given) { value = given; });
  }

  template <class T>
  void real(const std::string& name, const std::string& kind, T& value, const std::string& help) {
    option(name, kind, help,
           [&value](const std::string& given) { value = input::parse_real(given); });
  }

  template <class T>
  void count(const std::string& name, T& value, std::uint64_t least, std::uint64_t most,
             const std::string& help) {
    option(name, "N", help, [&value, least, most](const std::string& given) {
      const std::uint64_t number = input::parse_count(given);
      if (number < least || number > most) {
        throw input::Error("must be from " + std::to_string(least) + " to " + std::to_string(most) +
                           ", not " + given);
      }
      value = number;
    });
  }

  template <class T, class Value>
  void choice(const std::string& name, Value& value, const Names<T>& names,
              const std::string& help) {
    std::string kind;
    for (const auto& entry : names) kind += (kind.empty() ? "" : "|") + entry.first;
    option(name, kind, help, [&value, names, kind](const std::string& given) {
      const auto found = std::ranges::find(names, given, &Names<T>::value_type::first);
      if (found == names.end()) throw input::Error("'" + given + "' is not one of " + kind);
      value = found->second;
    });
  }

  static constexpr const char* general = "Options";
  /// The options of this group still parse, but no help shows them.
  static constexpr const char* hidden = "";
  /// The heading of the options that are declared next.
  std::string group = general;
};

class Command {
 public:
  virtual ~Command() = default;
  virtual void declare(Arguments& arguments) = 0;
  /// Runs the command. The caller reports any exception as bad usage or bad input.
  virtual Status run() = 0;
};

/// The name by which this program was started.
std::string& own_name();

using CommandPointer = std::unique_ptr<Command>;

CommandPointer benzenoid_command();
CommandPointer check_command();
CommandPointer compare_command();
CommandPointer cost_command();
CommandPointer cycles_command();
CommandPointer generate_command();
CommandPointer help_command();
CommandPointer lyndon_command();
CommandPointer match_command();
CommandPointer minimum_command();
CommandPointer period_command();
CommandPointer rotate_command();
CommandPointer sample_command();
CommandPointer search_command();
CommandPointer sensitivity_command();
CommandPointer tree_command();
CommandPointer vectors_command();
CommandPointer verify_command();

}  // namespace lmsr::cli
