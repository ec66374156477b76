#pragma once

#include "check/examiner.hpp"

namespace lmsr::detail {

/// A shorter or simpler case that fails in the same way. It gives up after about ten seconds.
Offence shrink(Offence offence, Examiner& examiner, const CheckOptions& options);

}  // namespace lmsr::detail
