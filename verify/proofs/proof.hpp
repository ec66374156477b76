// How a proof is written: as steps under a goal's hypotheses, each of which becomes a theorem.
// Nothing in this folder is trusted. A wrong hint can only make a proof fail.
#pragma once

#include <source_location>

#include "verify/kernel/goals.hpp"
#include "verify/proofs/search.hpp"

namespace lmsr::verify::proofs {

using Text = spec::Sequence<Term>;

/// The statement's string of this name.
inline Text text(const char* name, Term length = variable("n")) {
  return {length, [name](Term i) { return applied(name, i); }};
}

template <class At>
Text text(const spec::String<Term, At>& s) {
  return {s.length, s.at};
}

/// Variables with these names, for a structured binding.
template <class... Names>
auto variables(Names... names) {
  return std::array{variable(names)...};
}

class Proof {
 public:
  using Steps = std::function<void(Proof&)>;
  using Place = std::source_location;

  explicit Proof(Formula hypotheses = true) : hypotheses_(hypotheses) {}

  /// Later theorems have this premise too. It cannot weaken a goal, whose theorem must match.
  void suppose(Formula premise) { hypotheses_ = hypotheses_ && premise; }
  void use(const Theorem& fact) { hints_.facts.push_back(fact); }
  /// Tries every quantifier at these indices.
  void consider(std::initializer_list<Term> terms);
  /// Applies the outermost quantifiers of a formula, or a `first` itself, to an index.
  void instantiate(Expr quantified, Term index);
  /// The search is not to look inside the outermost quantifiers of this.
  void close(Expr quantified);

  /// Proves a step, with further hints for it alone, and keeps it as a fact.
  void have(Formula step, const Steps& hints = {}, Place place = Place::current());
  /// The same for all(from, to, holds). The hints get the least index at which it fails.
  void have_all(Term from, Term to, const Condition& holds,
                const std::function<void(Proof&, Term)>& hints = {},
                Place place = Place::current());

  /// The theorem that the hypotheses imply the conclusion, proved one conjunct at a time.
  [[nodiscard]] Theorem show(Formula conclusion, Place place = Place::current()) const;

 private:
  Formula hypotheses_;
  Hints hints_;
};

/// Proves a lemma for variables, once in a session, and gives it for these terms. `steps` gets a
/// Proof and the variables, and returns the conclusion.
// NOLINTBEGIN(*-c-arrays): only an array gets its size from a braced list.
template <std::size_t Count>
Theorem lemma(const Term (&terms)[Count], const auto& steps,
              std::source_location place = std::source_location::current()) {
  return [&]<std::size_t... K>(std::index_sequence<K...>) {
    const std::array<Expr, Count> names{variable(
        "lemma" + std::to_string(place.line()) + '.' + std::to_string(K), terms[K]->sort)...};
    Proof p;
    const Formula conclusion = steps(p, Term(names[K])...);
    return p.show(conclusion, place).with(names, std::array<Expr, Count>{terms[K]...});
  }(std::make_index_sequence<Count>());
}
// NOLINTEND(*-c-arrays)

/// The hints for each goal of a claim.
using Script = void (*)(Proof&, const Goal&);

Theorem prove(const Goal& goal, Script script);

/// One conclusion of an earlier statement, with terms for some of its parameters.
Theorem cite(spec::Statement<Term> statement, Script script, std::size_t conclusion,
             std::initializer_list<std::pair<const char*, Term>> parameters = {});

}  // namespace lmsr::verify::proofs
