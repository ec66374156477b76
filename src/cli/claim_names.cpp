#include "cli/claim_names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "check/display.hpp"
#include "cli/nearest.hpp"
#include "input/error.hpp"
#include "input/smt_commands.hpp"
#include "input/source.hpp"
#include "verify/trusted/user/lemma.hpp"

namespace lmsr::cli {
namespace {

using verify::Claim;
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

}  // namespace

bool names_a_file(const std::string& name) {
  return name == "-" || name.find_first_of("./") != std::string::npos;
}

std::vector<Claim> claims_named(const std::vector<std::string>& names, verify::Int bound,
                                std::chrono::duration<double> timeout) {
  std::vector<Claim> all(verify::all_claims().begin(), verify::all_claims().end());
  for (const auto& [alias, name] : verify::aliases()) {
    if (std::ranges::find(names, alias) == names.end()) continue;
    all.push_back(*std::ranges::find(all, name, &Claim::name));
    all.back().name = alias;
  }
  for (const std::string& name : names) {
    if (names_a_file(name)) all.push_back(lemma_in(name, bound, timeout));
    if (!names_a_file(name) &&
        std::ranges::none_of(all, [&](const Claim& claim) { return answers_to(claim, name); }))
      refuse_name(name);
  }
  std::vector<Claim> claims;
  std::ranges::copy_if(all, std::back_inserter(claims), [&](const Claim& claim) {
    return names.empty() || std::ranges::any_of(names, [&](const std::string& name) {
             return answers_to(claim, detail::printable(name, ""));
           });
  });
  return claims;
}

}  // namespace lmsr::cli
