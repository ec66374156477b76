// The proof of a function: its invariants and contracts, and the lemmas that establish them.
#pragma once

#include "verify/proofs/proof.hpp"
#include "verify/trusted/statements/provers.hpp"

namespace lmsr::verify::proofs {

/// Collects the hints for some functions. Their formulas and lemmas speak of each function's
/// variables, by their names in the code.
class CodeProof {
 public:
  using Why = std::function<Reasons()>;

  struct Loop {
    Formula invariant;
    Term measure;
    /// The lemmas for the goals after the loop's head. They speak of the variables as they are at
    /// that head.
    Why why = [] { return Reasons(); };
  };

  /// The function's next loop, in the order of the text.
  void loop(const std::string& function, const Loop& loop);
  /// Callers rely on this in place of the function's body.
  void contract(const std::string& function, const code::Contract& contract) {
    annotations_.contracts.emplace(function, contract);
  }
  /// Gives lemmas for each goal in the function. They speak of the variables as they are at that
  /// goal.
  void because(const std::string& function, const Why& why) {
    whys_.emplace(std::pair(function, 0), why);
  }

  /// The index at which the proof uses what this operation of the library promises.
  void focus(const std::string& function, const std::string& operation, Term index) {
    annotations_.foci.emplace(std::pair(function, operation), index);
  }

  [[nodiscard]] CodeProver prover() const {
    return {annotations_, [*this](const code::Obligation& each) { return prove(each); }};
  }

 private:
  [[nodiscard]] Theorem prove(const code::Obligation& obligation) const;

  code::Annotations annotations_;
  /// The lemmas, by their function and by the number of their loop from 1, or 0 for the whole
  /// function.
  std::multimap<std::pair<std::string, std::size_t>, Why> whys_;
};

/// Variables with these names, for a structured binding.
template <class... Names>
auto variables(Names... names) {
  return std::array{variable(names)...};
}

/// `order` is that of the input's characters at i and j.
Formula is_order_of(Term order, Term i, Term j);
/// The contract of Ring::compare, to which a function adds its own.
CodeProof of_ring();

}  // namespace lmsr::verify::proofs
