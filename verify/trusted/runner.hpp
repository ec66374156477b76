#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "verify/trusted/claim/claim.hpp"

namespace lmsr::verify {

inline constexpr Int max_bound = 256;

struct Settings {
  /// Replaces the claims' own bounds. Errata keep theirs, which reach their counterexamples.
  std::optional<Int> bound;
  bool deep = false;
  bool necessity = false;
  /// The last guard on each claim's time, which includes its preparation and the checks of its
  /// hypotheses' necessity.
  std::chrono::duration<double> timeout = std::chrono::hours(1);
  /// Where to write each query as an SMT-LIB file; nowhere if empty.
  std::filesystem::path scripts;
  /// How many steps run at once.
  std::size_t jobs = 1;
  /// Hears of each step that is begun.
  std::function<void(const Claim&, const std::string& step)> progress;
};

/// What became of the statement when checked up to some length.
struct Finding {
  Verdict verdict = Verdict::unknown;
  /// Every length up to this was checked without finding a counterexample.
  Int bound = 0;
  std::optional<Example> counterexample;
  /// An instance of the hypotheses.
  std::optional<Example> witness;
  /// Why the verdict is `unknown` or `vacuous`, or why a user's lemma is only `bounded`.
  std::string reason;
  /// How many long strings the compiled code was run on, and the greatest length among them.
  Int runs = 0;
  Int longest_run = 0;
};

struct Outcome {
  const Claim* claim = nullptr;
  Finding finding;
  /// With Settings::necessity: each hypothesis, and what happens without it.
  std::vector<std::pair<std::string, Finding>> without;
  double seconds = 0;
};

Int bound_for(const Claim& claim, const Settings& settings);

/// Checks the claims, and reports each in order as soon as it is known.
void check_claims(std::span<const Claim> claims, const Settings& settings,
                  const std::function<void(const Outcome&)>& report);

/// Part `index` of `count` parts of about equal weight. Together they hold each claim once.
std::vector<Claim> shard(std::span<const Claim> claims, std::size_t index, std::size_t count);

}  // namespace lmsr::verify
