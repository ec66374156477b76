#pragma once

#include "verify/trusted/claim/claim.hpp"

namespace lmsr::verify::shipped {

enum class OracleKind : std::uint8_t { marks, less, mismatch, first, substring, block };

/// The builder's gates for this kind of oracle give its predicate and return every ancilla to 0,
/// at every index and for all strings of a length.
Checks circuit_checks(OracleKind kind);

}  // namespace lmsr::verify::shipped
