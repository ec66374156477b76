#include "verify/proofs/code.hpp"

#include <algorithm>

#include "verify/proofs/lmsr.hpp"

namespace lmsr::verify::proofs {

void CodeProof::loop(const std::string& function, const Loop& loop) {
  std::vector<code::Loop>& loops = annotations_.loops[function];
  loops.push_back({loop.invariant, loop.measure});
  whys_.emplace(std::pair(function, loops.size()), loop.why);
}

Theorem CodeProof::prove(const code::Obligation& obligation) const {
  return Proof::of([&](Proof& p) {
    p.given(obligation.goal.hypotheses, {});
    p.claim(obligation.goal.conclusion, {});
    p.have(is_lmsr(code::input(), lmsr_of(code::input())), by(lmsr_exists(code::input())));
    code::State at_the_head = obligation.there;
    at_the_head.merge(code::State(obligation.now));
    Reasons reasons;
    for (const auto& [where, why] : whys_) {
      if (where.first != obligation.function ||
          (where.second != 0 && where.second != obligation.after_loop))
        continue;
      const code::State& state = where.second == 0 ? obligation.now : at_the_head;
      for (const auto& reason : why()) {
        // A lemma may be about a variable that this path does not have.
        const auto& lemma = std::get<Theorem>(reason);
        const auto is_here = [&](Expr symbol) { return state.contains(symbol->name); };
        if (std::ranges::all_of(symbols_of(lemma.formula()), is_here))
          reasons.emplace_back(lemma.with(state));
      }
    }
    p.recall(reasons);
    // The reasons are meant to fit as they stand, so the search need not look inside them first.
    p.have(true);
  });
}

Formula is_order_of(Term order, Term i, Term j) {
  const Term a = around(code::input(), i);
  const Term b = around(code::input(), j);
  return iff(order < 0, a < b) && iff(order > 0, b < a);
}

CodeProof of_ring() {
  const auto [n, length, i, j, result] = variables("n", "length", "i", "j", "result");
  const Formula counts_once = variable("comparisons") <= variable("old comparisons") + 1;
  CodeProof proof;
  proof.contract("Ring::compare",
                 {length == n && i < 2 * n && j < 2 * n, is_order_of(result, i, j) && counts_once});
  return proof;
}

}  // namespace lmsr::verify::proofs
