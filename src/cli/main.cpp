#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <csignal>
#include <new>
#include <span>

#include "cli/entries.hpp"
#include "cli/nearest.hpp"
#include "cli/output.hpp"

namespace lmsr::cli {
namespace {

/// CLI11 splits an argument like [a,b] into a list, takes ++ or -- as the end of a command, and
/// gives
/// --name= the next argument.
/// Users' text must stay as it is, so such arguments pass through it behind this mark.
constexpr char shield = '\1';

bool is_special(const std::string& text) {
  return text.starts_with('[') || text == "++" || text.starts_with(shield);
}

/// The arguments as CLI11 wants them, last first.
std::vector<std::string> shielded(std::span<char*> arguments) {
  std::vector<std::string> all;
  bool after_options = false;
  for (const std::string argument : arguments) {
    const bool is_text = !all.empty() && (all.back() == "--text" || all.back() == "--pattern");
    if (argument == "--" && !is_text && !std::exchange(after_options, true)) continue;
    if (is_text || after_options || is_special(argument)) {
      all.push_back(shield + argument);
      continue;
    }
    const std::size_t value = argument.starts_with("--") ? argument.find('=') + 1 : 0;
    all.push_back(argument);
    if (value > 0 && (value == argument.size() || is_special(argument.substr(value))))
      all.back().insert(value, 1, shield);
  }
  return {all.rbegin(), all.rend()};
}

std::string unshielded(const std::string& argument) {
  return argument.substr(argument.starts_with(shield) ? 1 : 0);
}

class Cli11Arguments final : public Arguments {
 public:
  explicit Cli11Arguments(CLI::App& app) : app_(&app) {}

  void flag(const std::string& name, bool& value, const std::string& help) override {
    app_->add_flag(name, value, help)->group(group);
  }

  void option(const std::string& name, const std::string& kind, const std::string& help,
              std::function<void(const std::string&)> take) override {
    const auto take_each = [name, take = std::move(take)](const CLI::results_t& values) {
      try {
        for (const std::string& value : values) take(unshielded(value));
      } catch (const input::Error& error) {
        throw input::Error(name + ": " + error.what());
      }
      return true;
    };
    app_->add_option(name, take_each, help)->type_name(kind)->take_all()->group(group);
  }

  void positionals(const std::string& name, std::vector<std::string>& values,
                   const std::string& help) override {
    const auto keep = [&values](const CLI::results_t& given) {
      for (const std::string& value : given) values.push_back(unshielded(value));
      return true;
    };
    app_->add_option(name, keep, help)->expected(0, -1)->allow_extra_args()->take_all();
  }

 private:
  CLI::App* app_;
};

/// A closed standard stream's number would go to the next file or pipe that is opened. Its stand-in
/// is open the wrong way round, so that reading or writing it still fails.
void hold_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0)
      static_cast<void>(open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY));
  }
}

/// Every command, with its arguments declared to CLI11.
struct Parser {
  Parser() {
    app.set_version_flag("--version", "lmsr " LMSR_VERSION);
    app.footer(
        fmt::format("Exit status: {}\nlmsr help COMMAND gives a command's options and an example.",
                    exit_statuses));
    app.require_subcommand(0, 1);
    for (const Entry& entry : entries) {
      CLI::App* const sub = app.add_subcommand(entry.name, entry.summary)->group(entry.group);
      sub->footer(fmt::format("Example:\n  lmsr {} {}", entry.name, entry.example));
      Cli11Arguments declared(*sub);
      commands.emplace_back(sub, entry.make()).second->declare(declared);
    }
  }

  CLI::App app{program_summary, "lmsr"};
  std::vector<std::pair<CLI::App*, CommandPointer>> commands;
};

[[noreturn]] void refuse_command(const std::string& name) {
  std::vector<std::string> names;
  names.reserve(entries.size());
  for (const Entry& entry : entries) names.emplace_back(entry.name);
  throw input::Error(fmt::format("there is no command '{}'.{} lmsr help lists them", name,
                                 did_you_mean(name, names)));
}

/// Suggests a flag in place of the first one that the command did not expect.
std::string suggested_flag(const CLI::App& command) {
  std::vector<std::string> names;
  for (const CLI::Option* option : command.get_options()) {
    if (!option->get_group().empty() && !option->get_positional())
      names.push_back(option->get_name());
  }
  for (const std::string& extra : command.remaining()) {
    if (extra.starts_with("--")) return did_you_mean(extra.substr(0, extra.find('=')), names);
  }
  return "";
}

Status run(std::span<char*> arguments) {
  Parser parser;
  try {
    parser.app.parse(shielded(arguments));
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    parser.app.exit(request, text);
    print(text.str());
    return Status::fine;
  } catch (const CLI::ParseError& error) {
    const std::vector<CLI::App*> chosen = parser.app.get_subcommands();
    if (chosen.empty() && !arguments.empty() && arguments[0][0] != '-')
      refuse_command(arguments[0]);
    std::string message = error.what();
    std::erase(message, shield);
    const std::string suggestion = suggested_flag(chosen.empty() ? parser.app : *chosen.front());
    throw input::Error(suggestion.empty() ? message : message + '.' + suggestion);
  }
  for (const auto& [sub, command] : parser.commands) {
    if (sub->parsed()) return command->run();
  }
  throw input::Error("no command was given; lmsr --help lists them");
}

}  // namespace

std::string help_text(const std::optional<std::string>& command) {
  const Parser parser;
  if (!command) return parser.app.help();
  for (const auto& [sub, made] : parser.commands) {
    if (sub->get_name() == *command) return sub->help("lmsr");
  }
  refuse_command(*command);
}

std::string& own_name() {
  static std::string name = "lmsr";
  return name;
}

}  // namespace lmsr::cli

int main(int argc, char** argv) {
  using lmsr::cli::Status;
  if (argc > 0) lmsr::cli::own_name() = argv[0];
  lmsr::cli::hold_closed_streams();
  // A closed pipe then shows as a failed write, whether it is ours or a checked program's.
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  // If this signal were still ignored from our parent, no child's exit status could be read.
  static_cast<void>(std::signal(SIGCHLD, SIG_DFL));
  Status status = Status::bad_usage;
  try {
    try {
      status = lmsr::cli::run({argv + 1, argv + argc});
    } catch (...) {
      lmsr::cli::flush();  // What was answered stays answered.
      throw;
    }
    lmsr::cli::flush();
  } catch (const lmsr::cli::ClosedPipe&) {
    return 128 + SIGPIPE;
  } catch (const std::bad_alloc&) {
    lmsr::cli::complain("out of memory");
    status = Status::bad_usage;
  } catch (const std::exception& error) {
    lmsr::cli::complain(error.what());
    status = Status::bad_usage;
  }
  return static_cast<int>(status);
}
