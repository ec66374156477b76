// Theorems about mod(i, n) for n > 0, derived from the kernel's one rule for it.
#pragma once

#include "verify/trusted/kernel/theorem.hpp"

namespace lmsr::verify::proofs {

/// mod(i, n) lies in [0, n).
Theorem remainder_is_small(Term i, Term n);

/// mod(i, n) = i - turns * n, if that lies in [0, n).
Theorem remainder_after(std::int64_t turns, Term i, Term n);

/// n divides i - mod(i, n), and mod(i, n) <= i if i >= 0.
Theorem remainder_leaves_multiple(Term i, Term n);

/// If n divides `multiple`, then mod(i + multiple, n) = mod(i, n).
Theorem remainder_ignores(Term multiple, Term i, Term n);

/// mod(mod(i, n) + j, n) = mod(i + j, n).
Theorem remainder_of_sum(Term i, Term j, Term n);

/// Theorem::deduce, which asks Z3 only once in a session for each goal.
Theorem deduced(Formula goal, const std::function<std::vector<Theorem>()>& premises);

}  // namespace lmsr::verify::proofs
