// The runs of the quantum claims, through lmsr/quantum.hpp. Each is seeded, at an error of 1e-9.
#pragma once

#include "lmsr/quantum.hpp"
#include "verify/trusted/claim/claim.hpp"

namespace lmsr::verify::shipped {

/// SearchFirst has no public function. `compare` is its caller, and `minimum` its callee.
std::function<Runs()> search_first_runs();
std::function<Runs()> compare_runs();
std::function<Runs()> sample_runs();
/// The runs of `first_occurrence` and `period`.
std::function<Runs()> matching_runs();
/// The runs of one of the four rotation algorithms.
std::function<Runs()> rotation_runs(quantum::Algorithm algorithm);

}  // namespace lmsr::verify::shipped
