#include "input/smt_commands.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "input/error.hpp"

namespace lmsr::input {
namespace {

constexpr std::array<std::string_view, 6> stating{"assert",       "declare-const", "declare-fun",
                                                  "define-const", "define-fun",    "define-sort"};

bool only_asks(std::string_view verb) {
  return verb.starts_with("get-") || verb.starts_with("set-") || verb.starts_with("check-sat") ||
         verb == "echo" || verb == "exit";
}

class Tokens {
 public:
  explicit Tokens(std::string_view file) : rest_(file) {}

  [[nodiscard]] std::size_t line() const { return line_; }
  [[noreturn]] void refuse(std::string_view why) const {
    throw Error(fmt::format("line {}: {}", line_, why));
  }

  /// A parenthesis, a string, a symbol in bars or a word. It is empty at the end.
  std::string_view next() {
    while (!rest_.empty() &&
           (rest_.front() == ';' || spaces.find(rest_.front()) != std::string_view::npos)) {
      take(rest_.front() == ';' ? std::max<std::size_t>(rest_.find_first_of("\r\n"), 1) : 1);
    }
    if (rest_.empty() || rest_.front() == '(' || rest_.front() == ')') return take(1);
    if (rest_.front() != '"' && rest_.front() != '|')
      return take(rest_.find_first_of("()\"|; \t\r\n"));
    const std::size_t end = rest_.find(rest_.front(), 1);
    if (end == std::string_view::npos)
      refuse(fmt::format("this {} is never closed", rest_.front()));
    return take(end + 1);
  }

 private:
  static constexpr std::string_view spaces = " \t\r\n";

  std::string_view take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    line_ += static_cast<std::size_t>(std::ranges::count(taken, '\n'));
    if (taken == "\r" && !rest_.starts_with('\n')) ++line_;
    return taken;
  }

  std::string_view rest_;
  std::size_t line_ = 1;
};

/// Z3 must find the same parentheses as Tokens does, so nothing may pass that it reads otherwise.
std::string_view symbol_in(std::string_view token, const Tokens& tokens) {
  if (token.starts_with('"')) tokens.refuse("a lemma has no use for a string literal");
  const bool barred = token.starts_with('|');
  const std::string_view symbol = barred ? token.substr(1, token.size() - 2) : token;
  const auto is_odd = [&](char c) {
    return c == '\\' || c == '\x7f' || static_cast<unsigned char>(c) < 0x20 ||
           (!barred && (c & 0x80) != 0);
  };
  if (std::ranges::any_of(symbol, is_odd) || (!barred && symbol.ends_with('#'))) {
    tokens.refuse(fmt::format("'{}' is no SMT-LIB symbol", symbol.substr(0, 40)));
  }
  return symbol;
}

/// The rest of a command, after its opening parenthesis.
SmtCommand command_from(Tokens& tokens) {
  SmtCommand command;
  command.line = tokens.line();
  command.verb = tokens.next();
  const bool is_kept = !only_asks(command.verb);
  if (is_kept && std::ranges::find(stating, command.verb) == stating.end()) {
    tokens.refuse(fmt::format(
        "'{}' is not allowed; a lemma has only declarations, definitions and assertions",
        command.verb.substr(0, 40)));
  }
  command.text = '(' + std::string(tokens.line() - command.line, '\n') + command.verb;
  std::string_view previous;
  for (std::size_t depth = 1, line = tokens.line(); depth > 0;) {
    const std::string_view token = tokens.next();
    if (token.empty())
      throw Error(fmt::format("line {}: this command is never closed", command.line));
    if (token == "(" || token == ")") {
      depth = token == "(" ? depth + 1 : depth - 1;
      if (depth > max_smt_depth)
        tokens.refuse(fmt::format("parentheses may nest at most {} deep", max_smt_depth));
    } else if (is_kept) {
      const std::string_view symbol = symbol_in(token, tokens);
      const bool is_subject = command.symbols.empty() && command.verb != "assert";
      if (is_subject) command.subject = symbol;
      if (is_subject || previous == ":named") command.introduced.emplace_back(symbol);
      command.symbols.emplace(symbol);
      previous = token;
    }
    ((command.text += ' ').append(tokens.line() - line, '\n')) += token;
    line = tokens.line();
  }
  return command;
}

}  // namespace

std::vector<SmtCommand> smt_commands(std::string_view file) {
  if (file.size() > max_smt_bytes)
    throw Error(fmt::format("a lemma may have at most {} bytes", max_smt_bytes));
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  Tokens tokens(file.substr(file.starts_with(byte_order_mark) ? byte_order_mark.size() : 0));
  std::vector<SmtCommand> commands;
  for (std::string_view token = tokens.next(); !token.empty(); token = tokens.next()) {
    if (token != "(")
      tokens.refuse(fmt::format("a command must start with (, not with '{}'", token.substr(0, 40)));
    SmtCommand command = command_from(tokens);
    if (command.verb == "exit") break;
    if (!only_asks(command.verb)) commands.push_back(std::move(command));
  }
  return commands;
}

}  // namespace lmsr::input
