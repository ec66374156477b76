#include "cli/entries.hpp"
#include "cli/manual.hpp"
#include "cli/output.hpp"

namespace lmsr::cli {
namespace {

class Help final : public Command {
  using Document = std::string (*)();

  void declare(Arguments& arguments) override {
    arguments.positionals("COMMAND", commands_,
                          "The command to describe; without one, all are listed");
    arguments.choice<Document>(
        "--print", document_,
        {{"man", manual_page}, {"bash", bash_completion}, {"zsh", zsh_completion}},
        "Print the manual page, or a shell's completions");
  }

  Status run() override {
    if (document_ != nullptr && !commands_.empty())
      throw input::Error("give a command or --print, not both");
    if (commands_.empty()) print(document_ != nullptr ? document_() : help_text(std::nullopt));
    for (const std::string& command : commands_) print(help_text(command));
    return Status::fine;
  }

  std::vector<std::string> commands_;
  Document document_ = nullptr;
};

}  // namespace

CommandPointer help_command() { return std::make_unique<Help>(); }

}  // namespace lmsr::cli
