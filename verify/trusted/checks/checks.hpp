// Joins a statement to the checks that it gets.
#pragma once

#include "verify/proofs/code.hpp"
#include "verify/trusted/claim/claim.hpp"
#include "verify/trusted/claim/statement.hpp"

namespace lmsr::verify {

/// The bounded check and the search for a witness. The first `split` parameters get their own
/// queries.
Checks bounded_checks(Statement statement, std::size_t split = 1);

/// Whether the hypotheses can hold of long strings, as far as a short search can tell.
Substance at_great_length(std::span<const Goal> goals);

/// The kernel's check of a proof. Without hints, each conclusion is one query.
std::function<Substance()> proof_of(spec::Statement<Term> statement, const proofs::Script& script);

struct Promise {
  std::string function;
  std::function<code::Contract()> contract;
};

/// The same for functions of these files, with all that they call. Text that is outside the subset
/// is not proved.
std::function<Substance()> proof_of(const code::Unit& unit, const std::vector<Promise>& promises,
                                    proofs::CodeProof (*argued)());

}  // namespace lmsr::verify
