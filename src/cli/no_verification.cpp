#include "cli/verification.hpp"

namespace lmsr::cli {

Status run_verify(const VerifyRequest& /*request*/) {
  throw input::Error(
      "this build has no verifier yet; ./dev build adds it, and so does ./dev run verify");
}

}  // namespace lmsr::cli
