// Hints for the shipped functions: an invariant, and the lemmas that carry it from cut to cut.
#pragma once

#include "verify/kernel/code.hpp"
#include "verify/logic/session.hpp"
#include "verify/proofs/proof.hpp"

namespace lmsr::verify::proofs {

struct CodeScript {
  Formula (*invariant)(const Cut&);
  Script steps;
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

/// The kernel's goals for a function, with this invariant.
std::vector<Goal> goals_of(const Code& code, const CodeScript& script);

/// The first variables of a cut. Throws Undecided if the function no longer has so many.
template <std::size_t Count>
std::array<Term, Count> first_variables(const Cut& cut) {
  if (cut.variables.size() < Count) throw Undecided("the invariant does not fit the function");
  return [&]<std::size_t... K>(std::index_sequence<K...>) {
    return std::array{cut.variables[K]...};
  }(std::make_index_sequence<Count>());
}

/// Tells the goals that the lemmas serve from those about Ring, and leaves all quantifiers to them.
bool needs_lemmas(Proof& p, const Goal& goal);

inline bool starts_at(const Goal& goal, const std::string& place) {
  return goal.name.starts_with("from " + place);
}

}  // namespace lmsr::verify::proofs
