#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "spec/logic.hpp"

namespace lmsr::verify {

using spec::Int;

enum class Verdict : std::uint8_t {
  /// True for every length.
  proved,
  /// True for every string up to a length, over every ordered alphabet.
  bounded,
  refuted,
  /// The claim's hypotheses hold at trivial lengths or never, so it says nothing.
  vacuous,
  unknown,
};

std::string_view name_of(Verdict verdict);

/// A string, some numbers or a number that a statement ranges over.
struct Binding {
  std::string name;
  std::variant<std::string, std::vector<Int>, Int> value;
};
/// An instance of a statement, already replayed on plain values.
using Example = std::vector<Binding>;

struct LengthResult {
  std::optional<Example> counterexample;
  /// The names of the hypotheses that were met.
  std::vector<std::string> hypotheses;
};

/// The result of checking that a claim says anything.
struct VacuityCheck {
  /// Why the claim is vacuous, or nothing if it is not.
  std::string vacuous;
  std::optional<Example> witness;
};

/// What came of running compiled code on a sample of strings.
struct Runs {
  Int count = 0;
  Int longest = 0;
  std::optional<Example> counterexample;
};

/// The checks that a claim gets. Each runs in a Session of its own, and throws Undecided if it
/// cannot tell. Any may be absent.
struct Checks {
  /// Proves the claim for every length.
  std::function<VacuityCheck()> proof = nullptr;
  /// Looks for an instance of the hypotheses, at this length or the next.
  std::function<VacuityCheck(Int length)> witness = nullptr;
  /// Checks one length, without the hypothesis of this name.
  std::function<LengthResult(Int length, const std::string& dropped)> length = nullptr;
  /// Tries, within a budget of work, to prove a claim that is otherwise only bounded.
  std::function<void()> attempt = nullptr;
  /// Runs the compiled function that the claim is about.
  std::function<Runs()> runs = nullptr;
};

struct Bounds {
  Int normal = 0;
  Int deep = 0;
  /// The least bound at which the hypotheses can hold. A smaller --bound is raised to it.
  Int least = 1;
  /// The length at which a witness is sought. Hypotheses that hold only below it are vacuous.
  Int witness = 12;
};

struct Claim {
  std::string name;
  /// The claim's place in the paper.
  std::string source;
  std::string summary;
  Verdict expected = Verdict::bounded;
  Checks checks;
  Bounds bounds;
  /// About how many seconds the deep bound takes, by which shards are balanced.
  double weight = 1;
  /// The time that making this claim took.
  std::chrono::duration<double> preparation{0};
  /// What its proof takes for granted, as words that follow "if".
  std::string assumes = {};
};

std::span<const Claim> all_claims();

/// Other names that claims answer to, each with the claim's own.
std::span<const std::pair<std::string_view, std::string_view>> aliases();

}  // namespace lmsr::verify
