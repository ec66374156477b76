// The compiler confirms here that the code around the proved files uses none of the names of their
// functions and constants. A variable can share its name with no function or other variable in its
// scope, so this file defines one for each name. It is compiled, and never linked.
//
// If it does not compile, rename what the error names, in the proved file or in the other.
#include <hwy/highway.h>

#include <algorithm>
#include <array>

#include "classical/packed.hpp"
#include "lmsr/detail/ring_of.hpp"
#include "quantum/algorithms/base_case.hpp"
#include "quantum/algorithms/beyond/alignments.hpp"
#include "quantum/algorithms/paper/minimum.hpp"
#include "quantum/algorithms/planning.hpp"
#include "quantum/algorithms/stages.hpp"
#include "quantum/algorithms/tuning.hpp"
#include "quantum/machine/subroutine.hpp"

namespace {
struct FreeName {};
}  // namespace

// NOLINTNEXTLINE(bugprone-macro-parentheses): it is a declarator.
#define LMSR_NAME(name) [[maybe_unused]] constexpr FreeName name;

// NOLINTBEGIN(readability-duplicate-include): each namespace gets the names again.
namespace lmsr::detail {

#include "classical_names.inc"
#include "quantum_names.inc"

namespace quantum {
#include "quantum_names.inc"
}

}  // namespace lmsr::detail

HWY_BEFORE_NAMESPACE();
namespace lmsr::detail::HWY_NAMESPACE {
namespace {

#include "classical/primitives-inl.hpp"
#include "classical_names.inc"

}  // namespace
}  // namespace lmsr::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
// NOLINTEND(readability-duplicate-include)
