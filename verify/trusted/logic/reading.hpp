#pragma once

#include "verify/trusted/logic/script.hpp"

namespace z3 {
class expr;  // NOLINT(*-identifier-naming): it is Z3's.
}

namespace lmsr::verify {

/// What Script::formula does with one of Z3's formulas.
Formula formula_of(const z3::expr& parsed, Use use, const Words& words);

}  // namespace lmsr::verify
