// What is claimed of the shipped classical functions.
#pragma once

#include "verify/trusted/claim/claim.hpp"
#include "verify/trusted/shipped/sources.hpp"

namespace lmsr::verify::shipped {

// Each of these functions is proved from its text in lmsr/detail/. The public function is checked
// up to a bound, and run on long strings.
Checks two_pointer(const Unit& unit = classical_unit());
Checks booth(const Unit& unit = classical_unit());
Checks duval(const Unit& unit = classical_unit());
Checks lyndon_factorization(const Unit& unit = classical_unit());

/// The logic of the vector scan, given the contracts of its primitives.
Checks vector_scan(const Unit& unit = classical_unit());

}  // namespace lmsr::verify::shipped
