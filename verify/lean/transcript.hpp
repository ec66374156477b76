// The text that the command `replay` of Lmsr/Replay.lean reads, which describes its lines.
#pragma once

#include <span>

#include "verify/trusted/kernel/theorem.hpp"

namespace lmsr::verify::lean {

/// Declares the theorem `name`, that each of these holds for all values of its symbols. A line
/// "fact STATEMENT" stands for a theorem that is still to be named and proved.
std::string transcript_of(const std::string& name, std::span<const Theorem> goals);

}  // namespace lmsr::verify::lean
