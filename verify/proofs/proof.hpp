// The language in which proofs are written. docs/proving.md teaches it.
// Nothing in this folder is trusted. A wrong step can only make a proof fail.
#pragma once

#include <source_location>
#include <variant>

#include "verify/trusted/kernel/goals.hpp"

namespace lmsr::verify::proofs {

using TermString = spec::Sequence<Term>;

/// What a step rests on: instances of lemmas, and facts. A fact that is not yet known is proved
/// first.
using Reasons = std::vector<std::variant<Theorem, Formula>>;

template <class... Cited>
Reasons by(const Cited&... cited) {
  return {cited...};
}

/// At each point of a proof some facts are known, and there is a *thesis* that is to be shown.
/// A step that does not go through throws Undecided, which says where it is and what was known.
class Proof {
 public:
  using Place = std::source_location;
  using Steps = std::function<void()>;
  using StepsFor = std::function<void(Term)>;

  // A lemma starts with its premises, and then its claim, which becomes the thesis.

  Formula given(Formula premise, Place at = Place::current());
  void claim(Formula thesis, Place at = Place::current());

  // Steps that add a fact.

  Formula have(Formula fact, const Reasons& reasons = {}, Place at = Place::current());
  /// The fact is the thesis of these steps, and is all that is kept of them.
  Formula have(Formula fact, const Steps& steps, Place at = Place::current());
  /// Proves a fact that ends in all(from, to, holds). The steps get an arbitrary index in that
  /// range, and show `holds` of it.
  Formula have(Formula fact, const StepsFor& steps, Place at = Place::current());
  /// Proves such a fact by induction: the steps also know that `holds` is true of each earlier
  /// index.
  Formula induct(Formula fact, const StepsFor& steps, Place at = Place::current());
  /// Shows any(from, to, holds), and gives such an index.
  Term obtain(Formula some, const Reasons& reasons = {}, Place at = Place::current());
  /// The instances of lemmas are known from here on.
  void recall(const Reasons& reasons, Place at = Place::current());

  // Steps that work on the thesis.

  /// Shows the thesis where the condition holds. From here on, it does not.
  void in_case(Formula condition, const Steps& steps, Place at = Place::current());
  void in_case(Formula condition, const Reasons& reasons = {}, Place at = Place::current());
  /// We may suppose this, since the thesis is routine otherwise.
  Formula suppose(Formula fact, Place at = Place::current());
  /// Gives an arbitrary index, for a thesis that ends in all(from, to, holds). The thesis becomes
  /// `holds` of that index.
  Term fix(Place at = Place::current());
  /// The thesis follows. Without this step, it must follow from the last one.
  void qed(const Reasons& reasons, Place at = Place::current());
  /// What is known cannot be.
  void contradiction(const Reasons& reasons, Place at = Place::current());
  /// Proves one conclusion of a statement that has several, by these reasons or steps.
  void show(Formula conclusion, const Reasons& reasons, Place at = Place::current());
  void show(Formula conclusion, const Steps& steps);

  /// The theorem that the premises imply the claim. `write` states both, and takes the steps.
  static Theorem of(const std::function<void(Proof&)>& write);

 private:
  struct Fact {
    Formula formula;
    Place place;
  };

  /// Some steps under one thesis. Each `have`, case and new variable opens one.
  struct Scope {
    Formula thesis;
    Place place;
    /// How many facts were known before it, and with its own assumptions.
    std::size_t outer = 0;
    std::size_t assumed = 0;
    /// What the scope around it learns.
    Formula gives;
    /// The scope's variable, and the `first` that takes its place when the scope ends.
    std::optional<std::pair<Term, Term>> witness = std::nullopt;
    std::vector<Theorem> steps = {};
  };

  Proof() = default;

  [[nodiscard]] bool is_known(Formula fact) const;
  [[nodiscard]] Formula first_known(std::size_t count) const;
  void learn(Formula fact, Place at);
  void derive(Formula fact, std::vector<Formula> cited, Place at);
  std::vector<Formula> cite(const Reasons& reasons, Place at);
  void open(Formula thesis, Formula assumption, Formula gives, Place at);
  Term open_for_any(bool inducts, Place at);
  Theorem close();
  /// Closes scopes until so many are left.
  void close_down_to(std::size_t count);

  Formula premises_ = true;
  std::vector<Fact> known_;
  /// What the last step added. The next one cites it without saying so.
  std::vector<Formula> latest_;
  std::vector<Scope> scopes_;
};

/// The steps for the goals of a statement. They build its struct in this world, to get its names.
using Script = std::function<void(Proof&, spec::World<Term>&, Term n)>;

Theorem prove(const Goal& goal, const Script& script);

/// A variable's name, made unique by a place. Messages show only the name.
std::string named_at(std::string_view name, std::source_location place);

}  // namespace lmsr::verify::proofs
