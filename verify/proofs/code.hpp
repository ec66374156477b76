// Hints for the shipped functions: their annotations, and the lemmas that prove the goals.
#pragma once

#include "verify/code/goals.hpp"
#include "verify/proofs/proof.hpp"

namespace lmsr::verify::proofs {

struct CodeScript {
  code::Annotations (*annotations)();
  void (*steps)(Proof&, const code::Obligation&);
};

namespace two_pointer_code {
CodeScript script();
}
namespace booth_code {
CodeScript script();
}
namespace duval_code {
CodeScript script();
}
namespace lyndon_code {
CodeScript script();
}

Theorem prove(const code::Obligation& obligation, const CodeScript& script);

/// The contract of Ring::compare, to which a function adds its own.
code::Annotations ring_annotations();

/// `order` is that of the characters at i and j.
Formula is_order_of(Term order, Term i, Term j);

/// The values of these variables. Throws Undecided if the function no longer has one.
Term value_in(const code::State& state, const std::string& name);
template <class... Names>
auto values_in(const code::State& state, Names... names) {
  return std::array{value_in(state, names)...};
}

}  // namespace lmsr::verify::proofs
