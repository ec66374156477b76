#include "cli/gate_options.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "cli/output.hpp"
#include "input/files.hpp"

namespace lmsr::cli {
namespace {

/// Circuits of two commands must not mix, nor replace each other.
void make_folder_for_circuits(const std::filesystem::path& folder) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error)
    throw input::Error(fmt::format("--emit: cannot make {}: {}", folder.string(), error.message()));
  for (const std::filesystem::path& file : std::filesystem::directory_iterator(folder)) {
    if (file.extension() == ".qasm") {
      throw input::Error(
          fmt::format("--emit: {} already holds circuits; name another folder", folder.string()));
    }
  }
}

}  // namespace

void GateOptions::declare(Arguments& arguments) {
  arguments.flag("--gates", gates_,
                 "Run each search as a circuit. Implies --profile tuned --search-always");
  arguments.text("--run-with", "PROGRAM", program_,
                 "Have this program run the circuits, as OpenQASM 3. Implies --gates");
  arguments.option("--run-timeout", "SECONDS", "How long it may take for one circuit (default 300)",
                   [this](const std::string& given) {
                     timeout_ = input::parse_real(given);
                     if (timeout_ <= 0) throw input::Error("must be above 0, not " + given);
                   });
  arguments.text("--emit", "DIR", folder_, "Save the circuits there. Implies --gates");
}

quantum::Gates GateOptions::for_one_run() const {
  quantum::Gates gates;
  if (program_) {
    if (!runner_) runner_ = std::make_unique<CircuitRunner>(*program_, timeout_);
    gates.runner = [this](const std::string& circuit) { return runner_->run(circuit); };
  }
  if (folder_) {
    gates.on_circuit = [this](const std::string& circuit) {
      if (emitted_ == 0) make_folder_for_circuits(*folder_);
      input::write_file(std::filesystem::path(*folder_) / fmt::format("{:06}.qasm", ++emitted_),
                        circuit);
    };
  }
  return gates;
}

quantum::Profile gates_profile(std::optional<quantum::Profile> asked) {
  if (asked == quantum::Profile::paper)
    throw input::Error("--gates implies --profile tuned, not paper");
  return quantum::Profile::tuned;
}

}  // namespace lmsr::cli
