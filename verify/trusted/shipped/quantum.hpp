// The claims about the quantum algorithms' text. quantum_contracts.hpp says what they promise.
#pragma once

#include "verify/trusted/claim/claim.hpp"
#include "verify/trusted/shipped/sources.hpp"

namespace lmsr::verify::shipped {

// Each is proved from its text. The compiled functions also run on every short string, along every
// branch on which no search errs, and the public ones on long strings.
Checks search_first(const Unit& unit = quantum_unit());
Checks algorithm_3(const Unit& unit = quantum_unit());
Checks algorithm_4(const Unit& unit = quantum_unit());
Checks block_search(const Unit& unit = quantum_unit());
Checks algorithm_5(const Unit& unit = quantum_unit());
Checks algorithm_6(const Unit& unit = quantum_unit());
Checks doubling(const Unit& unit = quantum_unit());
Checks tournament(const Unit& unit = quantum_unit());

}  // namespace lmsr::verify::shipped
