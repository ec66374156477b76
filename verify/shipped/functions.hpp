// What is claimed of the shipped classical functions.
#pragma once

#include "verify/claim.hpp"
#include "verify/shipped/sources.hpp"

namespace lmsr::verify::shipped {

// Each is proved from its text in lmsr/detail/, and checked up to a bound through the public
// function.
Checks two_pointer(Sources files = sources());
Checks booth(Sources files = sources());
Checks duval(Sources files = sources());
Checks lyndon_factorization(Sources files = sources());

}  // namespace lmsr::verify::shipped
