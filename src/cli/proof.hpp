// `lmsr check --prove`.
#pragma once

#include "check/programs/call/function.hpp"
#include "cli/row.hpp"

namespace lmsr::cli {

struct ProofRequest {
  bool is_wanted = false;
  bool shows_invariants = false;
  std::optional<std::string> lean;
};

struct ProofReport {
  bool is_proved = false;
  Row fields;
  std::string text;
  /// Strings on which the function may be wrong, as the lines of cases, the shortest first.
  std::vector<std::string> suspects;
};

/// proof.cpp defines these two, or no_verification.cpp in a build without the verifier. The first
/// throws input::Error if no proof could follow the check.
void prepare_proof(const detail::call::Request& function, const CheckOptions& options,
                   const ProofRequest& request);
ProofReport prove_function(const detail::call::Called& function, const CheckOptions& options,
                           const ProofRequest& request);

}  // namespace lmsr::cli
