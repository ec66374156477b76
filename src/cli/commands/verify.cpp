#include "cli/verification.hpp"

namespace lmsr::cli {
namespace {

class Verify final : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.positionals("NAME", request_.names,
                          "The claims to check (default all), or your own SMT-LIB files");
    arguments.group = "How far to check";
    arguments.count("--bound", request_.bound, 1, verify::max_bound,
                    "The greatest length, in place of each claim's own");
    arguments.flag("--deep", request_.settings.deep,
                   "Use the larger bounds, which take a few minutes on two cores");
    arguments.flag("--necessity", request_.settings.necessity,
                   "Drop each hypothesis in turn, up to the bound");
    arguments.option("--timeout", "S", "Seconds for each claim (default 3600)",
                     [this](const std::string& given) {
                       const double seconds = input::parse_real(given);
                       if (seconds <= 0 || seconds > 1e8)
                         throw input::Error("must be above 0 and at most 1e8, not " + given);
                       request_.settings.timeout = std::chrono::duration<double>(seconds);
                     });
    arguments.option("--shard", "I/N", "Check part I of N, counting from 1",
                     [this](const std::string& given) {
                       const std::size_t slash = given.find('/');
                       if (slash != std::string::npos)
                         request_.shard = {input::parse_count(given.substr(0, slash)),
                                           input::parse_count(given.substr(slash + 1))};
                       if (slash == std::string::npos || request_.shard.first < 1 ||
                           request_.shard.first > request_.shard.second) {
                         throw input::Error("must be I/N with I from 1 to N, not " + given);
                       }
                     });
    arguments.count("--jobs", request_.jobs, 1, 1024, "Processes (default: one a core)");
    arguments.group = "Listing";
    arguments.flag("--list", request_.list, "List the claims and check nothing");
    arguments.flag("--markdown", request_.markdown, "List them as a Markdown table");
    arguments.flag("--vocabulary", request_.vocabulary,
                   "Print the words for your own files, defined at the length --bound");
    arguments.group = "Reports";
    arguments.text("--smt2", "DIR", request_.settings.scripts,
                   "Write each query as an SMT-LIB file");
    arguments.text("--lean", "DIR", request_.lean,
                   "Write the proofs as a package for Lean to check");
    arguments.text("--junit", "FILE", request_.junit, "Write a JUnit report");
    arguments.flag("--json", request_.json, "Print one JSON object a line");
  }

  Status run() override { return run_verify(request_); }

 private:
  VerifyRequest request_;
};

}  // namespace

CommandPointer verify_command() { return std::make_unique<Verify>(); }

}  // namespace lmsr::cli
