// Joins a statement to the checks that it gets.
#pragma once

#include "verify/trusted/claim/claim.hpp"
#include "verify/trusted/claim/statement.hpp"
#include "verify/trusted/statements/provers.hpp"

namespace lmsr::verify {

/// The bounded check and the search for a witness. The first `split` parameters get their own
/// queries.
Checks bounded_checks(Statement statement, std::size_t split = 1);

/// Whether the hypotheses can hold of long strings, as far as a short search can tell.
VacuityCheck at_great_length(std::span<const Goal> goals);

using Prover = std::function<Theorem(const Goal&)>;

/// The kernel's check of a proof. Without a prover, each conclusion is one query.
std::function<VacuityCheck()> proof_of(spec::Statement<Term> statement, const Prover& prove);

struct Promise {
  std::string function;
  std::function<code::Contract()> contract;
};

/// The kernel's check that functions of this unit keep their promises, with all that they call.
/// Text that is outside the subset is not proved.
std::function<VacuityCheck()> proof_of(const code::Unit& unit, const std::vector<Promise>& promises,
                                       proofs::CodeProver (*argued)());

}  // namespace lmsr::verify
