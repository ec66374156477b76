#include <fcntl.h>
#include <unistd.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <array>
#include <csignal>
#include <new>
#include <span>

#include "cli/command.hpp"
#include "cli/output.hpp"

namespace lmsr::cli {
namespace {

struct Entry {
  const char* name;
  const char* summary;
  const char* example;
  CommandPointer (*make)();
};

constexpr std::array<Entry, 17> entries{{
    {"rotate", "Find the least rotation", "--algorithm improved --text mississippiriverbanks",
     rotate_command},
    {"lyndon", "Cut a string into its Lyndon factors", "--text banana", lyndon_command},
    {"compare", "Order two strings", "--algorithm quantum abracadabra abracadabrx",
     compare_command},
    {"sample", "Find a deterministic sample", "--algorithm quantum --text abaababaabaab",
     sample_command},
    {"period", "Find the period, if it is at most half the length", "--text abcabcabca",
     period_command},
    {"match", "Find a pattern's first occurrence", "--pattern issip --text mississippi",
     match_command},
    {"sensitivity", "Find C(s), and the blocks behind the lower bounds",
     "--text 00000100011001010011101011011111", sensitivity_command},
    {"benzenoid", "Find the canonical boundary-edges code", "--text 1535", benzenoid_command},
    {"cycles", "Find two cycles that are equal under rotation",
     "--minimize --text abab --text ba --text abc", cycles_command},
    {"search", "Simulate quantum search", "--size 1024 --marked 5,700 --noise 0.1", search_command},
    {"minimum", "Simulate quantum minimum finding", "--text 5,3,8,1,9 --error 0.01",
     minimum_command},
    {"tree", "Evaluate a MIN-MAX or AND-OR tree", "--root max --text '[[3,5],[2,9]]'",
     tree_command},
    {"cost", "Give the worst-case queries of a quantum algorithm",
     "--algorithm doubling --length 2^200", cost_command},
    {"verify", "Prove the lemmas and the shipped code, or check your own lemma",
     "--bound 8 exclusion-rule e6", verify_command},
    {"check", "Check another implementation against this one", "--call mine.py:least_rotation",
     check_command},
    {"generate", "Print a member of a hard family of strings", "--family fibonacci --length 34",
     generate_command},
    {"vectors", "Write test vectors as JSON", "--problem period", vectors_command},
}};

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
    app_->add_flag(name, value, help);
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
    app_->add_option(name, take_each, help)->type_name(kind)->take_all();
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

Status run(std::span<char*> arguments) {
  CLI::App app("Least string rotation: verified classical and simulated quantum algorithms.",
               "lmsr");
  app.set_version_flag("--version", "lmsr " LMSR_VERSION);
  app.footer(
      "Exit status: 0 fine, 1 a check or claim failed, 2 bad usage or input, 3 undecided.\n"
      "lmsr COMMAND --help gives a command's options and an example.");
  app.require_subcommand(0, 1);
  std::vector<std::pair<CLI::App*, CommandPointer>> commands;
  for (const Entry& entry : entries) {
    CLI::App* const sub = app.add_subcommand(entry.name, entry.summary);
    sub->footer(std::string("Example:\n  lmsr ") + entry.name + " " + entry.example);
    Cli11Arguments declared(*sub);
    commands.emplace_back(sub, entry.make()).second->declare(declared);
  }
  try {
    app.parse(shielded(arguments));
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    print(text.str());
    return Status::fine;
  } catch (const CLI::ParseError& error) {
    std::string message = error.what();
    std::erase(message, shield);
    throw input::Error(message);
  }
  for (const auto& [sub, command] : commands) {
    if (sub->parsed()) return command->run();
  }
  throw input::Error("no command was given; lmsr --help lists them");
}

}  // namespace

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
