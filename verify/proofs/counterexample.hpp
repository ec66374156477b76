#pragma once

#include <optional>

#include "verify/trusted/logic/term.hpp"

namespace lmsr::verify::proofs {

/// Short strings and small numbers for which a formula is false, in words, if a brief search finds
/// some.
std::optional<std::string> counterexample(Formula formula);

}  // namespace lmsr::verify::proofs
