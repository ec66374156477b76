// The files that are proved, byte for byte as they were when this program was built.
#pragma once

#include "verify/trusted/code/syntax.hpp"

namespace lmsr::verify::shipped {

using code::Unit;

/// The classical algorithms, with the logic of the vector scan.
const Unit& classical_unit();
const Unit& quantum_unit();

}  // namespace lmsr::verify::shipped
