#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <thread>

#include "cli/command.hpp"
#include "cli/junit.hpp"
#include "cli/nearest.hpp"
#include "cli/output.hpp"
#include "cli/row.hpp"
#include "conformance/display.hpp"
#include "input/smt_commands.hpp"
#include "input/source.hpp"
#include "verify/lean/package.hpp"
#include "verify/trusted/runner.hpp"
#include "verify/trusted/user/lemma.hpp"

namespace lmsr::cli {
namespace {

using verify::Claim;
using verify::Finding;
using verify::Outcome;
using verify::Verdict;

/// A claim answers to its name, and an erratum also to its number, such as e6 or E6.
bool answers_to(const Claim& claim, std::string name) {
  if (claim.name == name) return true;
  if (name.starts_with('E')) name.front() = 'e';
  return claim.name == name ||
         (claim.expected == Verdict::refuted && claim.name.starts_with(name + '-'));
}

[[noreturn]] void refuse_name(const std::string& name) {
  if (name == "E1" || name == "e1" || name == "E11" || name == "e11") {
    throw input::Error(
        fmt::format("{} has no claim: it is a fault in {}, and not a false statement about "
                    "strings. A test shows it; see docs/errata.md",
                    name, name.size() == 2 ? "the loop of Algorithm 2" : "a step of a proof"));
  }
  std::vector<std::string> names;
  for (const Claim& claim : verify::all_claims()) names.push_back(claim.name);
  names = nearest_first(name, std::move(names));
  throw input::Error(fmt::format("there is no claim '{}'. The nearest are {}", name,
                                 fmt::join(std::span(names).first(3), ", ")));
}

/// No claim has a dot or a slash in its name.
bool is_file(const std::string& name) {
  return name == "-" || name.find_first_of("./") != std::string::npos;
}

Claim lemma_in(const std::string& path, verify::Int bound, std::chrono::duration<double> timeout) {
  try {
    const input::SourcePointer source = input::as_utf8(input::open_file(path));
    std::string text;
    for (std::string_view more = source->next();
         !more.empty() && text.size() <= input::max_smt_bytes; more = source->next())
      text += more;
    return verify::user_lemma(detail::printable(path, ""), text, bound, timeout);
  } catch (const input::Error& error) {
    throw input::Error(fmt::format("{}: {}", path, error.what()));
  }
}

Value value_of(const std::optional<verify::Example>& example) {
  if (!example) return {};
  Row row;
  for (const auto& [name, value] : *example)
    row.push_back({name, std::visit([](const auto& each) { return Value(each); }, value)});
  return row;
}

std::string in_words(const Finding& finding, const std::string& assumes = "") {
  const std::string condition = assumes.empty() ? "" : ", if " + assumes;
  switch (finding.verdict) {
    case Verdict::proved:
      if (finding.bound == 0) return "for all values" + condition;
      return fmt::format("for every length{}; also checked up to {}", condition, finding.bound);
    case Verdict::bounded:
      return fmt::format("every string up to length {}{}{}", finding.bound,
                         finding.reason.empty() ? "" : "; ", finding.reason);
    case Verdict::refuted: return to_words(value_of(finding.counterexample));
    case Verdict::vacuous: return finding.reason;
    case Verdict::unknown: break;
  }
  return fmt::format("{}; finished up to length {}", finding.reason, finding.bound);
}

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
    arguments.group = "Listing";
    arguments.flag("--list", list_, "List the claims and check nothing");
    arguments.flag("--markdown", markdown_, "List them as a Markdown table");
    arguments.flag("--vocabulary", vocabulary_,
                   "Print the words for your own files, defined at the length --bound");
    arguments.group = "Reports";
    arguments.text("--smt2", "DIR", settings_.scripts, "Write each query as an SMT-LIB file");
    arguments.text("--lean", "DIR", lean_, "Write the proofs as a package for Lean to check");
    arguments.group = "How far to check";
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
    arguments.group = "Reports";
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
    const std::vector<Claim> claims = verify::shard(selected(), shard_.first - 1, shard_.second);
    if (list_ || markdown_) {
      list(claims);
      return Status::fine;
    }
    if (junit_) check_writable(*junit_);
    if (!settings_.scripts.empty()) std::filesystem::create_directories(settings_.scripts);
    if (lean_) verify::lean::prepare(*lean_);
    settings_.jobs = jobs_;
    settings_.progress = [](const Claim& claim, const std::string& step) {
      log_progress(fmt::format("{}, {}", claim.name, step));
    };
    verify::check_claims(claims, settings_, [&](const Outcome& outcome) { report(outcome); });
    const bool is_exported = !lean_ || export_to_lean();

    if (junit_) write_file(*junit_, junit_report("lmsr verify", results_));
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

  [[nodiscard]] std::vector<Claim> selected() const {
    std::vector<Claim> all(verify::all_claims().begin(), verify::all_claims().end());
    for (const auto& [alias, name] : verify::aliases()) {
      if (std::ranges::find(names_, alias) == names_.end()) continue;
      all.push_back(*std::ranges::find(all, name, &Claim::name));
      all.back().name = alias;
    }
    for (const std::string& name : names_) {
      if (is_file(name)) all.push_back(lemma_in(name, lemma_bound(), settings_.timeout));
      if (!is_file(name) &&
          std::ranges::none_of(all, [&](const Claim& claim) { return answers_to(claim, name); }))
        refuse_name(name);
    }
    std::vector<Claim> claims;
    std::ranges::copy_if(all, std::back_inserter(claims), [&](const Claim& claim) {
      return names_.empty() || std::ranges::any_of(names_, [&](const std::string& name) {
               return answers_to(claim, detail::printable(name, ""));
             });
    });
    return claims;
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

  /// Programs know these names as proofs whose `bound` is null.
  static bool names_a_bare_proof(std::string_view name) {
    return name == "two-pointer-elimination" ||
           std::ranges::any_of(verify::aliases(),
                               [&](const auto& each) { return each.first == name; });
  }

  static Row fields_of(const Finding& finding, bool bare_proof = false) {
    const bool has_bound = finding.verdict == Verdict::proved ? finding.bound > 0 && !bare_proof
                                                              : finding.verdict != Verdict::refuted;
    return {{"verdict", name_of(finding.verdict)},
            {"bound", has_bound ? Value(finding.bound) : Value()},
            {"counterexample", value_of(finding.counterexample)},
            {"reason", finding.reason.empty() ? Value() : Value(finding.reason)}};
  }

  /// False if a proof could not be written down.
  [[nodiscard]] bool export_to_lean() const {
    using enum verify::lean::Export::Result;
    bool is_whole = true;
    for (const auto& [claim, result, detail] :
         verify::lean::write_package(lean_.value(), proved_, settings_)) {
      if (result == written && is_file(claim->name))
        complain(fmt::format("{} is the theorem {}", claim->name, detail));
      if (result == over_the_reals)
        complain(claim->name + " is not exported, since it is about the reals");
      if (result == failed)
        complain(fmt::format("{} could not be exported: {}", claim->name, detail));
      is_whole = is_whole && result != failed;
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
    results_.push_back(
        {claim.name, status,
         fmt::format("{}: {}", name_of(verdict), in_words(outcome.finding, claim.assumes)),
         outcome.seconds});
    print(json_ ? to_json(row_of(outcome)) + '\n' : lines_of(outcome, status));
    flush();
  }

  static Row row_of(const Outcome& outcome) {
    const Claim& claim = *outcome.claim;
    std::vector<Row> necessity;
    necessity.reserve(outcome.without.size());
    for (const auto& [hypothesis, finding] : outcome.without)
      necessity.push_back(Row{{"hypothesis", hypothesis}} + fields_of(finding));
    const bool proved = outcome.finding.verdict == Verdict::proved;
    return Row{{"name", claim.name},
               {"source", claim.source},
               {"expected", name_of(claim.expected)}} +
           fields_of(outcome.finding, names_a_bare_proof(claim.name)) +
           Row{{"tied_to", proved ? Value(outcome.finding.bound) : Value()},
               {"assumes", proved && !claim.assumes.empty() ? Value(claim.assumes) : Value()},
               {"witness", value_of(outcome.finding.witness)},
               {"necessity", necessity.empty() ? Value() : Value(necessity)},
               {"seconds", outcome.seconds}};
  }

  static std::string lines_of(const Outcome& outcome, Status status) {
    const Claim& claim = *outcome.claim;
    std::string text = fmt::format(
        "{:<8} {:<25} {:<23} {}{}\n", name_of(outcome.finding.verdict), claim.name, claim.source,
        in_words(outcome.finding, claim.assumes),
        status == Status::failed ? fmt::format("  FAILED: expected {}", name_of(claim.expected))
                                 : "");
    for (const auto& [hypothesis, finding] : outcome.without) {
      text += fmt::format("         without \"{}\": {}\n", hypothesis,
                          finding.verdict == Verdict::bounded
                              ? fmt::format("not needed up to length {}", finding.bound)
                              : fmt::format("{}, {}", name_of(finding.verdict), in_words(finding)));
    }
    return text;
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
