#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "spec/world.hpp"
#include "verify/logic/solver.hpp"

namespace lmsr::verify {

using spec::Int;
using Plain = std::int64_t;

enum class Verdict : std::uint8_t {
  /// True for every length.
  proved,
  /// True for every string up to a length, over every ordered alphabet.
  bounded,
  refuted,
  /// Its hypotheses cannot hold together, so it says nothing.
  vacuous,
  unknown,
};

std::string_view name_of(Verdict verdict);

/// One text, instantiated for Z3 and for the replay of its counterexamples.
struct Statement {
  spec::Statement<Term> symbolic = nullptr;
  /// Absent where the statement speaks of a proof's own encoding.
  spec::Statement<Plain> plain = nullptr;
};

/// Both instances of a statement template.
// NOLINTBEGIN(bugprone-macro-parentheses): a template's name cannot stand in parentheses.
#define LMSR_STATEMENT(name) \
  ::lmsr::verify::Statement { name<::lmsr::verify::Term>, name<::lmsr::verify::Plain> }
// NOLINTEND(bugprone-macro-parentheses)

struct Bounds {
  Int normal = 0;
  Int deep = 0;
  /// The least bound at which the hypotheses can hold. A smaller --bound is raised to it.
  Int least = 1;
};

struct Claim {
  std::string_view name;
  /// Its place in the paper.
  std::string_view source;
  std::string_view summary;
  Verdict expected = Verdict::bounded;
  /// Checked for each length up to the bound. For a proof, it ties the encoding to spec/.
  Statement statement;
  Bounds bounds;
  /// How many leading parameters of the statement get a query of their own.
  std::size_t split = 1;
  /// About how many seconds the deep bound takes, by which shards are balanced.
  double weight = 1;
  /// The obligations that hold for every length, if the claim is proved.
  spec::Statement<Term> proof = nullptr;
};

std::span<const Claim> all_claims();

/// A string, a subset or a number from a counterexample.
struct Binding {
  std::string name;
  std::variant<std::string, std::vector<Int>, Int> value;
};
using Counterexample = std::vector<Binding>;

}  // namespace lmsr::verify
