// The runs of the classical claims, through lmsr/rotation.hpp.
#pragma once

#include "verify/trusted/claim/claim.hpp"

namespace lmsr::verify::shipped {

// A run of each of these may make factor * n comparisons, as its claim says.
std::function<Runs()> two_pointer_runs(Int factor);
std::function<Runs()> booth_runs(Int factor);
std::function<Runs()> duval_runs(Int factor);
std::function<Runs()> lyndon_runs(Int factor);

/// least_rotation and greatest_rotation at every width, on this machine's instruction set.
std::function<Runs()> vector_scan_runs();

}  // namespace lmsr::verify::shipped
