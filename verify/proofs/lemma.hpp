// A lemma that proofs can cite. It is a function of a Proof and its parameters:
//
//     inline constexpr Lemma is_symmetric = [](Proof& p, const Text& s, Term i, Term j, Term
//     length) {
//       p.given(agree(s, i, j, length));
//       p.claim(agree(s, j, i, length));
//     };
//
// Calling it without the Proof gives its theorem for those arguments. It is proved once, for any
// numbers and any strings.
#pragma once

#include <tuple>

#include "verify/proofs/proof.hpp"

namespace lmsr::verify::proofs {

template <class At>
TermString text(const spec::String<Term, At>& s) {
  return {s.length, s.at};
}

/// The string whose characters are this function symbol.
inline TermString text(const std::string& name, Term length) {
  return {length, [name](Term i) { return applied(name, i); }};
}

/// Puts symbols in place of arguments, and remembers what each stands for.
class Generalization {
 public:
  explicit Generalization(std::source_location place) : place_(place) {}

  void operator()(Term& term) { term = variable(symbol_for(term), term->sort); }
  void operator()(TermString& s) {
    s = text(symbol_for(s[argument()]), s.size());
    if (!lengths_.contains(s.length->id))
      lengths_.emplace(s.length->id, variable(symbol_for(s.length)));
    s.length = lengths_.at(s.length->id);
  }
  /// A struct offers its `parts()`. Anything else stays, so the lemma is proved anew for each.
  void operator()(auto& other) {
    if constexpr (requires { other.parts(); })
      std::apply([&](auto&... part) { ((*this)(part), ...); }, other.parts());
  }

  Meanings meanings;

 private:
  std::string symbol_for(Expr meaning) {
    return meanings.emplace(named_at('$' + std::to_string(meanings.size() + 1), place_), meaning)
        .first->first;
  }

  std::source_location place_;
  /// Strings of one length keep one length.
  std::map<std::uint32_t, Term> lengths_;
};

template <class Steps>
class Lemma;

template <class... Parameters>
class Lemma<void (*)(Proof&, Parameters...)> {
 public:
  // NOLINTNEXTLINE(*-explicit-*)
  constexpr Lemma(const auto& steps, std::source_location place = std::source_location::current())
      : steps_(steps), place_(place) {}

  Theorem operator()(std::remove_cvref_t<Parameters>... arguments) const {
    Generalization generalize(place_);
    (generalize(arguments), ...);
    return Proof::of([&](Proof& p) { steps_(p, arguments...); }).with(generalize.meanings);
  }

 private:
  void (*steps_)(Proof&, Parameters...);
  std::source_location place_;
};

template <class Steps>
Lemma(Steps steps) -> Lemma<decltype(+steps)>;

}  // namespace lmsr::verify::proofs
