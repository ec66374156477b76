#pragma once

#include "verify/trusted/logic/term.hpp"

namespace lmsr::verify::proofs {

/// A formula in the words of the specification, for a message. A long one is cut short.
std::string printed(Expr e);

/// A symbol's name, without the place that makes it unique.
std::string plain_name(Expr symbol);

}  // namespace lmsr::verify::proofs
