// What is claimed of the shipped classical functions.
#pragma once

#include "verify/trusted/claim/claim.hpp"
#include "verify/trusted/shipped/sources.hpp"

namespace lmsr::verify::shipped {

// Each is proved from its text in lmsr/detail/, and checked up to a bound through the public
// function.
Checks two_pointer(Sources files = classical_sources());
Checks booth(Sources files = classical_sources());
Checks duval(Sources files = classical_sources());
Checks lyndon_factorization(Sources files = classical_sources());

/// The logic of the vector scan, given the contracts of its primitives.
Checks vector_scan(Sources files = scan_sources());

}  // namespace lmsr::verify::shipped
