// Looks for a proof that nobody has written: of a user's lemma about the string s of length n.
#pragma once

#include "verify/trusted/kernel/goals.hpp"

namespace lmsr::verify::proofs {

/// A word of the users' vocabulary, as the lemma applies it.
struct Mention {
  std::string word;
  std::vector<Term> arguments;
};

/// A fact to be proved on the way, and then used.
struct Hint {
  std::string name;
  Formula fact;
};

/// Throws Undecided if it finds none. A hint that it cannot prove is left out.
Theorem find_proof(const Goal& goal, std::span<const Hint> hints,
                   std::span<const Mention> mentions);

}  // namespace lmsr::verify::proofs
