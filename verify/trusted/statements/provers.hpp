// What the checks ask of verify/proofs/, which defines these functions. None of them is trusted: a
// Theorem can come only from the kernel, and annotations are checked.
#pragma once

#include <optional>

#include "verify/trusted/code/goals.hpp"

namespace lmsr::verify::proofs {

/// The written proof of a goal of this statement.
template <class Stated>
Theorem prove_lemma(const Goal& goal);

/// The proof of some functions.
struct CodeProver {
  code::Annotations annotations;
  std::function<Theorem(const code::Obligation&)> prove;
};

CodeProver of_two_pointer();
CodeProver of_booth();
CodeProver of_duval();
CodeProver of_lyndon_starts();
CodeProver of_vector_scan();
CodeProver of_quantum_algorithms();

/// A short search for a proof of the goal, with each quantifier at these indices.
std::optional<Theorem> try_at_indices(const Goal& goal, std::vector<Term> indices);

/// A word of the users' vocabulary, as a lemma applies it.
struct Mention {
  std::string word;
  std::vector<Term> arguments;
};

/// A fact to be proved on the way, and then used.
struct Hint {
  std::string name;
  Formula fact;
};

/// A proof that nobody has written, of a user's lemma about the string s of length n. Throws
/// Undecided if it finds none. A hint that it cannot prove is left out.
Theorem find_proof(const Goal& goal, std::span<const Hint> hints,
                   std::span<const Mention> mentions);

}  // namespace lmsr::verify::proofs
