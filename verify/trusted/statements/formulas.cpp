#include "verify/trusted/statements/statements.hpp"

namespace lmsr::verify::shipped {
namespace {

using spec::implies;

/// The induction over the t positions that a search may return. After k of them, `expected` is
/// their part of the expectation, `mass` their probability and `sum` the sum of their values.
/// What probability is left over keeps a value of at most `worst`.
void conclude_draw(spec::World<Term>& w) {
  const Term worst = real("worst");
  const Term chance = real("chance");
  const Term t = real("t");
  const Term least = real("chance / t");
  const auto invariant = [&](Term expected, Term mass, Term k, Term sum) {
    return expected <= mass * worst - least * (k * worst - sum);
  };
  const Term expected = real("expected");
  const Term mass = real("mass");
  const Term k = real("k");
  const Term sum = real("sum");
  const Term p = real("p");
  const Term value = real("value");
  const Term mean = real("mean");
  w.assume("t positions share the chance", 1 <= t && is_probability(chance) && least * t == chance);
  w.conclude(invariant(0, 0, 0, 0));
  w.assume("the invariant holds after k positions", invariant(expected, mass, k, sum));
  w.conclude(implies(least <= p && value <= worst,
                     invariant(expected + p * value, mass + p, k + 1, sum + value)));
  w.assume("those are all", k == t && mean * t == sum);
  w.conclude(expected + (1 - mass) * worst <= detail::after_draw(worst, chance, mean));
}

}  // namespace

void expected_product(spec::World<Term>& w, Term /*n*/) {
  // From t = 1,024: the bound for a doubling of t solves the recurrence of one more search.
  const Term leaves = real("leaves");
  const Term factor = real("factor");
  const Term bound = detail::until_leaving(leaves, factor);
  w.conclude(implies(is_probability(leaves) && 1 <= factor && (1 - leaves) * factor < 1,
                     1 <= bound && bound == factor * (leaves + (1 - leaves) * bound)));
  conclude_draw(w);
}

void schedule_failure(spec::World<Term>& w, Term /*n*/) {
  // A band may take its least chance and its greatest mean, and the result is still a probability.
  const Term worst = real("F");
  const Term low = real("least chance");
  const Term chance = real("true chance");
  const Term high = real("greatest mean");
  const Term mean = real("true mean");
  const Term bound = detail::after_draw(worst, low, high);
  w.conclude(implies(
      0 <= low && low <= chance && chance <= 1 && 0 <= mean && mean <= high && high <= worst,
      detail::after_draw(worst, chance, mean) <= bound && 0 <= bound && bound <= worst));
  conclude_draw(w);
}

void acceptance(spec::World<Term>& w, Term /*n*/) {
  const Term p = real("p");
  const Term epsilon = real("epsilon");
  const Term bound = detail::accepts_wrong(p, epsilon);
  w.assume("the errors are small", 0 <= p && 0 < epsilon && 2 * p + epsilon < 1);
  w.conclude(0 <= bound && bound < epsilon);
  // A round accepts a wrong index with at most p epsilon, and repeats with at most p + epsilon.
  const Term later = real("later");
  w.assume("the later rounds keep the bound", 0 <= later && later <= bound);
  w.conclude(p * epsilon + (p + epsilon) * later <= bound);
}

}  // namespace lmsr::verify::shipped
