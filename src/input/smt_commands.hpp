// Picks out the commands of an SMT-LIB file that state something. Z3 parses those. It never sees
// the others, since it would carry them out.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace lmsr::input {

inline constexpr std::size_t max_smt_bytes = 1 << 20;
inline constexpr std::size_t max_smt_depth = 10'000;

struct SmtCommand {
  /// assert, or a command that declares or defines `subject`.
  std::string verb;
  std::string subject;
  /// The line on which it starts, from 1.
  std::size_t line = 0;
  /// The command's text, with its line breaks and without its comments.
  std::string text;
  /// Every symbol in it, without bars.
  std::set<std::string, std::less<>> symbols;
  /// The names to which it gives a meaning: its subject, and each that follows :named.
  std::vector<std::string> introduced;
};

/// The file ends at (exit). Commands that only set options or ask questions are left out. Throws
/// Error, naming the line, for any other command, and where the parentheses do not match.
std::vector<SmtCommand> smt_commands(std::string_view file);

}  // namespace lmsr::input
