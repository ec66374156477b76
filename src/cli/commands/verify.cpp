#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <thread>

#include "cli/claim_names.hpp"
#include "cli/claim_report.hpp"
#include "cli/command.hpp"
#include "cli/junit.hpp"
#include "cli/output.hpp"
#include "cli/row.hpp"
#include "input/files.hpp"
#include "verify/lean/package.hpp"
#include "verify/trusted/runner.hpp"
#include "verify/trusted/user/lemma.hpp"

namespace lmsr::cli {
namespace {

using verify::Claim;
using verify::Outcome;
using verify::Verdict;

class Verify final : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.positionals("NAME", names_,
                          "The claims to check (default all), or your own SMT-LIB files");
    arguments.group = "How far to check";
    arguments.count("--bound", bound_, 1, verify::max_bound,
                    "The greatest length, in place of each claim's own");
    arguments.flag("--deep", settings_.deep,
                   "Use the larger bounds, which take a few minutes on two cores");
    arguments.flag("--necessity", settings_.necessity,
                   "Drop each hypothesis in turn, up to the bound");
    arguments.option("--timeout", "S", "Seconds for each claim (default 3600)",
                     [this](const std::string& given) {
                       const double seconds = input::parse_real(given);
                       if (seconds <= 0 || seconds > 1e8)
                         throw input::Error("must be above 0 and at most 1e8, not " + given);
                       settings_.timeout = std::chrono::duration<double>(seconds);
                     });
    arguments.option(
        "--shard", "I/N", "Check part I of N, counting from 1", [this](const std::string& given) {
          const std::size_t slash = given.find('/');
          if (slash != std::string::npos)
            shard_ = {input::parse_count(given.substr(0, slash)),
                      input::parse_count(given.substr(slash + 1))};
          if (slash == std::string::npos || shard_.first < 1 || shard_.first > shard_.second) {
            throw input::Error("must be I/N with I from 1 to N, not " + given);
          }
        });
    arguments.count("--jobs", jobs_, 1, 1024, "Processes (default: one a core)");
    arguments.group = "Listing";
    arguments.flag("--list", list_, "List the claims and check nothing");
    arguments.flag("--markdown", markdown_, "List them as a Markdown table");
    arguments.flag("--vocabulary", vocabulary_,
                   "Print the words for your own files, defined at the length --bound");
    arguments.group = "Reports";
    arguments.text("--smt2", "DIR", settings_.scripts, "Write each query as an SMT-LIB file");
    arguments.text("--lean", "DIR", lean_, "Write the proofs as a package for Lean to check");
    arguments.text("--junit", "FILE", junit_, "Write a JUnit report");
    arguments.flag("--json", json_, "Print one JSON object a line");
  }

  Status run() override {
    if (bound_) settings_.bound = static_cast<verify::Int>(*bound_);
    if (vocabulary_) {
      if (lemma_bound() > longest_vocabulary)
        throw input::Error(
            fmt::format("the vocabulary is printed up to length {}", longest_vocabulary));
      print(verify::whole_vocabulary(lemma_bound()));
      return Status::fine;
    }
    const std::vector<Claim> claims = verify::shard(
        claims_named(names_, lemma_bound(), settings_.timeout), shard_.first - 1, shard_.second);
    if (list_ || markdown_) {
      list(claims);
      return Status::fine;
    }
    if (junit_) input::check_writable(*junit_);
    if (!settings_.scripts.empty()) std::filesystem::create_directories(settings_.scripts);
    if (lean_) verify::lean::prepare(*lean_);
    settings_.jobs = jobs_;
    settings_.progress = [](const Claim& claim, const std::string& step) {
      log_progress(fmt::format("{}, {}", claim.name, step));
    };
    verify::check_claims(claims, settings_, [&](const Outcome& outcome) { report(outcome); });
    const bool is_exported = !lean_ || export_to_lean();

    if (junit_) input::write_file(*junit_, junit_report("lmsr verify", results_));
    const auto count = [&](Status status) {
      return std::ranges::count(results_, status, &TestResult::status);
    };
    if (!json_) {
      print(fmt::format("{} as expected, {} not, {} unknown\n", count(Status::fine),
                        count(Status::failed), count(Status::undecided)));
    }
    if (count(Status::failed) > 0) return Status::failed;
    return count(Status::undecided) > 0 || !is_exported ? Status::undecided : Status::fine;
  }

 private:
  static constexpr verify::Int longest_vocabulary = 32;

  [[nodiscard]] verify::Int lemma_bound() const {
    return settings_.bound.value_or(verify::default_lemma_bound);
  }

  void list(const std::vector<Claim>& claims) const {
    if (markdown_)
      print(
          "| Claim | Source | Statement | Verdict | Bound | Deep bound "
          "|\n|---|---|---|---|---|---|\n");
    for (const Claim& claim : claims) {
      const bool bounded = claim.expected != Verdict::refuted && claim.checks.length;
      const auto shown = [&](verify::Int bound) { return bounded ? std::to_string(bound) : ""; };
      const verify::Int bound = bound_for(claim, settings_);
      if (markdown_) {
        print(fmt::format("| `{}` | {} | {} | {} | {} | {} |\n", claim.name, claim.source,
                          claim.summary, name_of(claim.expected), shown(claim.bounds.normal),
                          shown(claim.bounds.deep)));
      } else if (json_) {
        print_row({{"name", claim.name},
                   {"source", claim.source},
                   {"statement", claim.summary},
                   {"verdict", Value()},
                   {"expected", name_of(claim.expected)},
                   {"bound", bounded ? Value(bound) : Value()},
                   {"counterexample", Value()}},
                  true);
      } else {
        print(fmt::format("{:<25} {:<23} {:<7} {:>3}  {}\n", claim.name, claim.source,
                          name_of(claim.expected), shown(bound), claim.summary));
      }
    }
  }

  /// False if a proof could not be written down.
  [[nodiscard]] bool export_to_lean() const {
    using enum verify::lean::Export::Result;
    bool is_whole = true;
    const auto [exports, lacking] = verify::lean::write_package(lean_.value(), proved_, settings_);
    for (const auto& [claim, result, detail] : exports) {
      if (result == written && names_a_file(claim->name))
        complain(fmt::format("{} is the theorem {}", claim->name, detail));
      if (result == over_the_reals)
        complain(claim->name + " is not exported, since it is about the reals");
      if (result == failed)
        complain(fmt::format("{} could not be exported: {}", claim->name, detail));
      is_whole = is_whole && result != failed;
    }
    if (!lacking.empty()) {
      complain(fmt::format("the export leaves out the results of Lmsr/Paper.lean, which need: {}",
                           fmt::join(lacking, " ")));
    }
    return is_whole;
  }

  void report(const Outcome& outcome) {
    const Claim& claim = *outcome.claim;
    const Verdict verdict = outcome.finding.verdict;
    if (verdict == Verdict::proved) proved_.push_back(&claim);
    const bool has_risen = claim.expected == Verdict::bounded && verdict == Verdict::proved;
    Status status = verdict == claim.expected || has_risen ? Status::fine : Status::failed;
    const bool cut_short = std::ranges::any_of(
        outcome.without, [](const auto& each) { return each.second.verdict == Verdict::unknown; });
    if (verdict == Verdict::unknown || cut_short) status = Status::undecided;
    results_.push_back({claim.name, status,
                        fmt::format("{}: {}", name_of(verdict), in_words(outcome)),
                        outcome.seconds});
    print(json_ ? to_json(row_of(outcome)) + '\n' : lines_of(outcome, status == Status::failed));
    flush();
  }

  std::vector<std::string> names_;
  verify::Settings settings_;
  std::optional<std::size_t> bound_;
  std::pair<std::size_t, std::size_t> shard_{1, 1};
  std::size_t jobs_ = std::max(1U, std::thread::hardware_concurrency());
  std::optional<std::string> junit_;
  std::optional<std::string> lean_;
  bool list_ = false;
  bool vocabulary_ = false;
  bool markdown_ = false;
  bool json_ = false;
  std::vector<TestResult> results_;
  std::vector<const Claim*> proved_;
};

}  // namespace

CommandPointer verify_command() { return std::make_unique<Verify>(); }

}  // namespace lmsr::cli
