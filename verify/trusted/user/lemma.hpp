// A user's lemma in SMT-LIB, as a claim like any other.
#pragma once

#include "verify/trusted/claim/claim.hpp"

namespace lmsr::verify {

inline constexpr Int default_lemma_bound = 12;

/// Declared constants are universal, assertions are hypotheses, and `claim` is the conclusion.
/// Its witness is sought up to `bound`. Throws input::Error, naming the line or the cause.
/// If Z3 cannot parse it within its time or memory, the claim's checks say so.
Claim user_lemma(const std::string& name, std::string_view file, Int bound,
                 std::chrono::duration<double> timeout);

/// Every word that a lemma may use, defined for strings of this length.
std::string whole_vocabulary(Int length);

}  // namespace lmsr::verify
