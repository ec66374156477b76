#pragma once

#include "verify/trusted/claim/claim.hpp"
#include "verify/trusted/claim/statement.hpp"

namespace lmsr::verify {

/// At this length or the next, every parameter must have a value and the hypotheses of every
/// conclusion must have a model that replays. The witness is that of the last conclusion.
VacuityCheck find_witness(Statement statement, Int length);

}  // namespace lmsr::verify
