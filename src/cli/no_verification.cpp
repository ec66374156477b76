#include "cli/proof.hpp"
#include "cli/verification.hpp"

namespace lmsr::cli {
namespace {

[[noreturn]] void refuse_without_verifier() {
  throw input::Error(
      "this build has no verifier yet; ./dev build adds it, and so does ./dev run verify");
}

}  // namespace

Status run_verify(const VerifyRequest& /*request*/) { refuse_without_verifier(); }

void prepare_proof(const detail::call::Request& /*function*/, const CheckOptions& /*options*/,
                   const ProofRequest& /*request*/) {
  refuse_without_verifier();
}

ProofReport prove_function(const detail::call::Called& /*function*/,
                           const CheckOptions& /*options*/, const ProofRequest& /*request*/) {
  refuse_without_verifier();
}

}  // namespace lmsr::cli
