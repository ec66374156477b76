// Joins a statement to the checks that it gets.
#pragma once

#include "verify/claim.hpp"
#include "verify/proofs/code.hpp"
#include "verify/statement.hpp"

namespace lmsr::verify {

/// The bounded check and the search for a witness. The first `split` parameters get their own
/// queries.
Checks bounded_checks(Statement statement, std::size_t split = 1);

/// The kernel's check of a proof. Without hints, each conclusion is one query.
std::function<Substance()> proof_of(spec::Statement<Term> statement, proofs::Script hints);
std::function<Substance()> proof_of(Code code, proofs::CodeScript hints);

}  // namespace lmsr::verify
