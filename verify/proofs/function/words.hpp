// Invariants for people, in the names of the user's variables.
#pragma once

#include "verify/proofs/function/candidates.hpp"

namespace lmsr::verify::function {

/// Empty if the clause says nothing that the function's text does not show.
std::string in_words(const Clause& clause, Order order);
std::string measure_in_words(std::span<const Term> measure);

}  // namespace lmsr::verify::function
