// The closed forms behind every measurement. Tests hold them against dense state vectors.
// A weight is the probability of measuring the flagged part of a state.
#pragma once

#include "quantum/plans/formulas.hpp"

namespace lmsr::detail {

/// The flagged weight after k Grover iterations: sin^2((2k + 1) theta), with sin^2 theta = weight.
double grover_weight(double weight, double iterations);

/// The solutions' weight after k iterations, averaged over k in [0, range) (Boyer, Brassard, Hoyer
/// and Tapp, Lemma 2).
double mean_grover_weight(double weight, double range);

/// The theta of a weight.
double angle(double weight);

/// The least grover_weight over the weights whose angles are in [least, most].
double least_grover_weight(double least, double most, double iterations);

/// The iterations that bring a weight above 0 nearest to the first peak.
double best_grover_iterations(double weight);

/// Grover's search made certain for one known weight: an extra qubit damps the weight until a
/// whole number of iterations turns it exactly to 1 (Brassard, Hoyer, Mosca and Tapp).
struct ExactSearch {
  double iterations;
  double damping;
};
ExactSearch exact_search(double weight);

/// The flagged weight after the fixed-point search of Yoder, Low and Chuang (arXiv:1409.3305).
/// It rises with the weight until it reaches 1 - miss, and never falls below that again.
double fixed_point_weight(double weight, double iterations, double miss);

/// A bound on fixed_point_weight that holds from this weight up.
double least_fixed_point_weight(double weight, double iterations, double miss);

/// The fewest iterations with which fixed-point search reaches 1 - miss from this weight.
double fixed_point_iterations(double weight, double miss);

/// The probability that more than half of `votes` independent votes accept, if each does with p.
double majority(double p, int votes);

/// The least odd number of votes, each wrong with probability `error` < 1/2, whose majority is
/// wrong with probability at most `target`.
int votes_for(double error, double target);

/// The probability that Ambainis's walk on subsets of `subset` items among `items` ends on the
/// only colliding pair, after `flips` phase flips with `steps` steps after each.
double walk_success(double items, double subset, double flips, double steps);

}  // namespace lmsr::detail
