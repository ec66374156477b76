#pragma once

#include "verify/trusted/code/syntax.hpp"

namespace lmsr::verify::shipped {

using Sources = std::span<const code::Source>;

// The files that are proved, byte for byte as they were when this program was built.
Sources classical_sources();
Sources scan_sources();
Sources quantum_sources();

}  // namespace lmsr::verify::shipped
