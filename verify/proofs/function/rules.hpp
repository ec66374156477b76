// The facts about the vocabulary that the search may use, each with the lemmas that prove it.
#pragma once

#include "verify/proofs/function/vocabulary.hpp"

namespace lmsr::verify::function {

/// A rule is tried on each choice of atoms for its triggers. Their arguments are its parameters.
struct Rule {
  struct Trigger {
    Notion symbol;
    /// The value that the atom must have in the model, if that matters.
    std::optional<bool> truth = std::nullopt;
  };

  std::vector<Trigger> triggers;
  std::vector<Term> parameters;
  Formula statement;
  std::function<std::vector<Theorem>()> lemmas;

  /// The statement for these arguments.
  [[nodiscard]] Formula instance(std::span<const Term> arguments) const;
  /// The theorem that the instance holds if the input is not empty and `answer()` is its LMSR.
  [[nodiscard]] Theorem theorem(std::span<const Term> arguments) const;
};

/// The rules of the current session.
const std::vector<Rule>& all_rules();

}  // namespace lmsr::verify::function
