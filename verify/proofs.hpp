// Proofs for every length. A string is an uninterpreted function and its length a variable.
//
// A definition with a quantifier enters as a few instances of it, chosen by hand. Any instance of a
// true hypothesis is true, so a poor choice can fail a proof but never pass a false claim.
// Each encoding has a `tie`: up to a length, its vocabulary means what spec/ says.
#pragma once

#include "verify/claim.hpp"

namespace lmsr::verify::proofs {

using World = spec::World<Term>;

/// The length is unused in these.
void exclusion_rule(World& w, Int length);
void early_answer(World& w, Int length);
void elimination_step(World& w, Int length);
void two_pointer_scan(World& w, Int length);
void ricochet(World& w, Int length);
void periodic_ricochet(World& w, Int length);

void tie_rotations(World& w, Int n);
void tie_samples(World& w, Int m);

/// from <= x < to.
inline Formula within(Term x, Term from, Term to) { return from <= x && x < to; }

}  // namespace lmsr::verify::proofs
