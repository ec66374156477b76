#include "cli/manual.hpp"

#include <fmt/format.h>

#include "cli/entries.hpp"

namespace lmsr::cli {
namespace {

struct Declared {
  std::string name;
  /// The kind of the option's value, such as N or a|b. A flag has none.
  std::string kind;
  std::string help;

  [[nodiscard]] bool is_option() const { return name.starts_with('-'); }
  /// The values that it may have, between spaces, if they are listed.
  [[nodiscard]] std::string choices() const {
    if (kind.empty() || kind.front() < 'a') return "";
    std::string words = kind;
    std::ranges::replace(words, '|', ' ');
    return words;
  }
};

/// The arguments that a command's help shows.
std::vector<Declared> arguments_of(const Entry& entry) {
  struct Recorder final : Arguments {
    void flag(const std::string& name, bool& /*value*/, const std::string& help) override {
      option(name, "", help, nullptr);
    }
    void option(const std::string& name, const std::string& kind, const std::string& help,
                std::function<void(const std::string&)> /*take*/) override {
      if (group != hidden) all.push_back({name, kind, help});
    }
    void positionals(const std::string& name, std::vector<std::string>& /*values*/,
                     const std::string& help) override {
      option(name, "", help, nullptr);
    }

    std::vector<Declared> all;
  } recorder;
  entry.make()->declare(recorder);
  return recorder.all;
}

std::string in_roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char c : text) {
    if (c == '-' || c == '\\') escaped += '\\';
    escaped += c == '\'' ? "\\(aq" : std::string(1, c);
  }
  return escaped;
}

/// Inside single quotes, for zsh's _arguments and _describe.
std::string in_zsh(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (std::string_view("[]:\\").find(c) != std::string_view::npos) escaped += '\\';
    escaped += c == '\'' ? "'\\''" : std::string(1, c);
  }
  return escaped;
}

}  // namespace

std::string manual_page() {
  std::string page = fmt::format(".TH LMSR 1 \"\" \"lmsr " LMSR_VERSION
                                 "\"\n.SH NAME\nlmsr \\- least string rotation\n"
                                 ".ad l\n.SH SYNOPSIS\n.B lmsr\nCOMMAND [OPTION...] [FILE...]\n.SH "
                                 "DESCRIPTION\n{}\n.SH COMMANDS\n",
                                 in_roff(program_summary));
  for (const Entry& entry : entries) {
    page += fmt::format(".SS {0}\n{1}. For example:\n.PP\n.B lmsr {0} {2}\n", entry.name,
                        in_roff(entry.summary), in_roff(entry.example));
    for (const Declared& argument : arguments_of(entry)) {
      page += fmt::format(".TP\n\\fB{}\\fR {}\n{}\n", in_roff(argument.name),
                          in_roff(argument.kind), in_roff(argument.help));
    }
  }
  return page + fmt::format(".SH EXIT STATUS\n{}\n", exit_statuses);
}

std::string bash_completion() {
  std::string commands;
  std::string cases;
  for (const Entry& entry : entries) {
    commands += fmt::format(" {}", entry.name);
    std::string flags = "--help";
    for (const Declared& argument : arguments_of(entry)) {
      if (argument.is_option()) flags += ' ' + argument.name;
      if (!argument.choices().empty())
        cases += fmt::format("    '{} {} '*) words='{}' ;;\n", entry.name, argument.name,
                             argument.choices());
    }
    cases += fmt::format("    '{} '*' -'*) words='{}' ;;\n", entry.name, flags);
  }
  return fmt::format(R"(_lmsr() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} words=''
  case "${{COMP_WORDS[1]}} ${{COMP_WORDS[COMP_CWORD - 1]}} $word" in
{0}    'help help '*) words='{1}' ;;
  esac
  ((COMP_CWORD > 1)) || words='{1}'
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}}
complete -o default -F _lmsr lmsr
)",
                     cases, commands);
}

std::string zsh_completion() {
  std::string commands;
  std::string cases;
  for (const Entry& entry : entries) {
    commands += fmt::format("  '{}:{}'\n", entry.name, in_zsh(entry.summary));
    cases += fmt::format("  {}) _arguments", entry.name);
    for (const Declared& argument : arguments_of(entry)) {
      if (!argument.is_option()) continue;
      const std::string values =
          argument.choices().empty() ? "_files" : '(' + argument.choices() + ')';
      cases += fmt::format(" \\\n    '*{}[{}]{}'", argument.name, in_zsh(argument.help),
                           argument.kind.empty() ? "" : ":value:" + values);
    }
    cases += " \\\n    '*:file:_files' ;;\n";
  }
  return fmt::format(R"(#compdef lmsr
local -a known=(
{})
if ((CURRENT == 2)) || [[ $CURRENT == 3 && $words[2] == help && $PREFIX != -* ]]; then
  _describe command known
  return
fi
shift words
((CURRENT--))
case $words[1] in
{}esac
)",
                     commands, cases);
}

}  // namespace lmsr::cli
