#include "cli/claim_report.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace lmsr::cli {
namespace {

using verify::Claim;
using verify::Finding;
using verify::Outcome;
using verify::Verdict;

Value value_of(const std::optional<verify::Example>& example) {
  if (!example) return {};
  Row row;
  for (const auto& [name, value] : *example)
    row.push_back({name, std::visit([](const auto& each) { return Value(each); }, value)});
  return row;
}

std::string details_of(const Finding& finding, const std::string& assumes = "") {
  const std::string condition = assumes.empty() ? "" : ", if " + assumes;
  const std::string runs = finding.runs == 0 ? ""
                                             : fmt::format("; run on {} strings up to {}",
                                                           finding.runs, finding.longest_run);
  switch (finding.verdict) {
    case Verdict::proved:
      if (finding.bound == 0) return "for all values" + condition + runs;
      return fmt::format("for every length{}; also checked up to {}{}", condition, finding.bound,
                         runs);
    case Verdict::bounded:
      return fmt::format("every string up to length {}{}{}", finding.bound,
                         finding.reason.empty() ? "" : "; ", finding.reason);
    case Verdict::refuted: return to_words(value_of(finding.counterexample));
    case Verdict::vacuous: return finding.reason;
    case Verdict::unknown: break;
  }
  return fmt::format("{}; finished up to length {}", finding.reason, finding.bound);
}

Value runs_of(const Finding& finding) {
  if (finding.runs == 0) return {};
  return Row{{"strings", finding.runs}, {"longest", finding.longest_run}};
}

/// Programs know these names as proofs whose `bound` is null.
bool names_a_bare_proof(std::string_view name) {
  return name == "two-pointer-elimination" ||
         std::ranges::any_of(verify::aliases(),
                             [&](const auto& each) { return each.first == name; });
}

Row fields_of(const Finding& finding, bool bare_proof = false) {
  const bool has_bound = finding.verdict == Verdict::proved ? finding.bound > 0 && !bare_proof
                                                            : finding.verdict != Verdict::refuted;
  return {{"verdict", name_of(finding.verdict)},
          {"bound", has_bound ? Value(finding.bound) : Value()},
          {"counterexample", value_of(finding.counterexample)},
          {"reason", finding.reason.empty() ? Value() : Value(finding.reason)}};
}

}  // namespace

std::string in_words(const Outcome& outcome) {
  return details_of(outcome.finding, outcome.claim->assumes);
}

Row row_of(const Outcome& outcome) {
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
             {"runs", runs_of(outcome.finding)},
             {"witness", value_of(outcome.finding.witness)},
             {"necessity", necessity.empty() ? Value() : Value(necessity)},
             {"seconds", outcome.seconds}};
}

std::string lines_of(const Outcome& outcome, bool is_unexpected) {
  const Claim& claim = *outcome.claim;
  std::string text = fmt::format(
      "{:<8} {:<25} {:<23} {}{}\n", name_of(outcome.finding.verdict), claim.name, claim.source,
      in_words(outcome),
      is_unexpected ? fmt::format("  FAILED: expected {}", name_of(claim.expected)) : "");
  for (const auto& [hypothesis, finding] : outcome.without) {
    text += fmt::format("         without \"{}\": {}\n", hypothesis,
                        finding.verdict == Verdict::bounded
                            ? fmt::format("not needed up to length {}", finding.bound)
                            : fmt::format("{}, {}", name_of(finding.verdict), details_of(finding)));
  }
  return text;
}

}  // namespace lmsr::cli
