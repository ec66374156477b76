#include "cli/verification.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cli/claim_names.hpp"
#include "cli/claim_report.hpp"
#include "cli/junit.hpp"
#include "cli/output.hpp"
#include "cli/row.hpp"
#include "input/files.hpp"
#include "verify/lean/package.hpp"
#include "verify/trusted/user/lemma.hpp"

namespace lmsr::cli {
namespace {

using verify::Claim;
using verify::Outcome;
using verify::Verdict;

class Verification {
 public:
  explicit Verification(VerifyRequest request) : request_(std::move(request)) {}

  Status run() {
    if (request_.bound) request_.settings.bound = static_cast<verify::Int>(*request_.bound);
    if (request_.vocabulary) {
      if (lemma_bound() > longest_vocabulary)
        throw input::Error(
            fmt::format("the vocabulary is printed up to length {}", longest_vocabulary));
      print(verify::whole_vocabulary(lemma_bound()));
      return Status::fine;
    }
    const std::vector<Claim> claims =
        verify::shard(claims_named(request_.names, lemma_bound(), request_.settings.timeout),
                      request_.shard.first - 1, request_.shard.second);
    if (request_.list || request_.markdown) {
      list(claims);
      return Status::fine;
    }
    if (request_.junit) input::check_writable(*request_.junit);
    if (!request_.settings.scripts.empty())
      std::filesystem::create_directories(request_.settings.scripts);
    if (request_.lean) verify::lean::prepare(*request_.lean);
    request_.settings.jobs = request_.jobs;
    request_.settings.progress = [](const Claim& claim, const std::string& step) {
      log_progress(fmt::format("{}, {}", claim.name, step));
    };
    verify::check_claims(claims, request_.settings,
                         [&](const Outcome& outcome) { report(outcome); });
    const bool is_exported = !request_.lean || export_to_lean();

    if (request_.junit) input::write_file(*request_.junit, junit_report("lmsr verify", results_));
    const auto count = [&](Status status) {
      return std::ranges::count(results_, status, &TestResult::status);
    };
    if (!request_.json) {
      print(fmt::format("{} as expected, {} not, {} unknown\n", count(Status::fine),
                        count(Status::failed), count(Status::undecided)));
    }
    if (count(Status::failed) > 0) return Status::failed;
    return count(Status::undecided) > 0 || !is_exported ? Status::undecided : Status::fine;
  }

 private:
  static constexpr verify::Int longest_vocabulary = 32;

  [[nodiscard]] verify::Int lemma_bound() const {
    return request_.settings.bound.value_or(verify::default_lemma_bound);
  }

  void list(const std::vector<Claim>& claims) const {
    if (request_.markdown)
      print(
          "| Claim | Source | Statement | Verdict | Bound | Deep bound "
          "|\n|---|---|---|---|---|---|\n");
    for (const Claim& claim : claims) {
      const bool bounded = claim.expected != Verdict::refuted && claim.checks.length;
      const auto shown = [&](verify::Int bound) { return bounded ? std::to_string(bound) : ""; };
      const verify::Int bound = bound_for(claim, request_.settings);
      if (request_.markdown) {
        print(fmt::format("| `{}` | {} | {} | {} | {} | {} |\n", claim.name, claim.source,
                          claim.summary, name_of(claim.expected), shown(claim.bounds.normal),
                          shown(claim.bounds.deep)));
      } else if (request_.json) {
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
    const auto [exports, lacking] =
        verify::lean::write_package(request_.lean.value(), proved_, request_.settings);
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
    print(request_.json ? to_json(row_of(outcome)) + '\n'
                        : lines_of(outcome, status == Status::failed));
    flush();
  }

  VerifyRequest request_;
  std::vector<TestResult> results_;
  std::vector<const Claim*> proved_;
};

}  // namespace

Status run_verify(const VerifyRequest& request) { return Verification(request).run(); }

}  // namespace lmsr::cli
