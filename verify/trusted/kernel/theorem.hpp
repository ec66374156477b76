// The kernel's rules. Nothing else can make a Theorem.
#pragma once

#include <memory>

#include "verify/trusted/logic/term.hpp"

namespace lmsr::verify {

struct Origin;

/// A formula that is true whatever its uninterpreted symbols mean. It has no assumptions.
/// Each rule throws Undecided if it does not apply.
class Theorem {
 public:
  /// Z3 finds that the goal follows from the premises, with no quantifier.
  static Theorem deduce(Formula goal, std::span<const Theorem> premises = {});

  /// This theorem with terms in place of variables and functions.
  [[nodiscard]] Theorem with(const Meanings& meanings) const;

  /// For k = first(from, to, holds): k lies in [from, max(from, to)], and `holds` is true of k if k
  /// is below `to`.
  static Theorem first_holds(Term k);
  /// For k = first(from, to, holds): `holds` is false of each i in [from, k). So k is a least
  /// counterexample to whatever `holds` denies, and this rule is also induction.
  static Theorem none_before(Term k, Term i);
  /// The term fold(from, to, value, step) equals `value` if from >= to, and otherwise its last
  /// step.
  static Theorem unfold(Term folded);
  /// For n > 0: mod(i, n) = i in [0, n), and mod(i + n, n) = mod(i, n).
  static Theorem remainder(Term i, Term n);

  [[nodiscard]] Formula formula() const { return formula_; }
  [[nodiscard]] const Origin& origin() const { return *origin_; }

 private:
  Theorem(Formula formula, Origin origin);

  Formula formula_;
  std::shared_ptr<const Origin> origin_;
};

/// The rule that made a theorem, and what the rule was given. From these, Lean replays a proof.
struct Origin {
  enum class Rule : std::uint8_t { deduce, with, first_holds, none_before, unfold, remainder };
  Rule rule;
  std::vector<Term> terms = {};
  std::vector<Theorem> premises = {};
  Meanings meanings = {};
};

}  // namespace lmsr::verify
