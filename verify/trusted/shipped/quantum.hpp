// The claims about the quantum algorithms' text. quantum_contracts.hpp says what they promise.
#pragma once

#include "verify/trusted/claim/claim.hpp"
#include "verify/trusted/shipped/sources.hpp"

namespace lmsr::verify::shipped {

// Each is proved from its text. The compiled functions also run on every short string, along every
// branch on which no search errs.
Checks search_first(Sources files = quantum_sources());
Checks algorithm_3(Sources files = quantum_sources());
Checks algorithm_4(Sources files = quantum_sources());
Checks block_search(Sources files = quantum_sources());
Checks algorithm_5(Sources files = quantum_sources());
Checks algorithm_6(Sources files = quantum_sources());
Checks doubling(Sources files = quantum_sources());
Checks tournament(Sources files = quantum_sources());

}  // namespace lmsr::verify::shipped
