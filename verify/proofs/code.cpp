#include "verify/proofs/code.hpp"

#include "verify/logic/session.hpp"

namespace lmsr::verify::proofs {

Theorem prove(const code::Obligation& obligation, const CodeScript& script) {
  Proof p(obligation.goal.hypotheses);
  p.close(obligation.goal.hypotheses && obligation.goal.conclusion);
  if (obligation.function != "Ring::compare") script.steps(p, obligation);
  return p.show(obligation.goal.conclusion);
}

Formula is_order_of(Term order, Term i, Term j) {
  const Term a = spec::around(code::input(), i);
  const Term b = spec::around(code::input(), j);
  return spec::iff(order < 0, a < b) && spec::iff(order > 0, b < a);
}

code::Annotations ring_annotations() {
  const auto [n, length, i, j, result] = variables("n", "length", "i", "j", "result");
  const Formula counts_once = variable("comparisons") <= variable("old comparisons") + 1;
  return {{{"Ring::compare",
            {length == n && i < 2 * n && j < 2 * n, is_order_of(result, i, j) && counts_once}}},
          {}};
}

Term value_in(const code::State& state, const std::string& name) {
  if (!state.contains(name))
    throw Undecided("the proof names " + name + ", which is no variable here");
  return Term(state.at(name));
}

}  // namespace lmsr::verify::proofs
