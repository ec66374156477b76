// What is claimed of the shipped classical functions.
#pragma once

#include "verify/claim.hpp"

namespace lmsr::verify::shipped {

// Each is proved from its text in lmsr/detail/, and checked up to a bound through the public
// function.
Checks two_pointer();
Checks booth();
Checks duval();
Checks lyndon_factorization();

}  // namespace lmsr::verify::shipped
