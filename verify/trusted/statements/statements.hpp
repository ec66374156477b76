// Statements about text that ships, and so cannot stand in spec/.
#pragma once

#include "quantum/plans/formulas.hpp"
#include "spec/world.hpp"
#include "verify/trusted/logic/term.hpp"

namespace lmsr::verify::shipped {

// The next statements are about src/quantum/plans/formulas.hpp, on the reals. They have no length.

inline Term real(std::string_view name) { return variable(name, Sort::real); }
inline Term ratio(int a, int b) { return Term(a, Sort::real) / b; }
inline Formula is_probability(Term p) { return 0 <= p && p <= 1; }

struct VotingRound {
  spec::World<Term>& w;
  Term n;
  // Flipping the flagged amplitude a, and reflecting about the state (a, b).
  Term a = real("a");
  Term b = real("b");
  Term reflected = 2 * (b * b - a * a) * a + a;
  Formula gains = w.conclude(
      spec::implies(a * a + b * b == 1, reflected* reflected == a * a * detail::round_gain(a * a)));

  Term weight = real("W");
  Formula stays_a_probability = w.conclude(spec::implies(
      is_probability(weight),
      detail::round_gain(weight) <= 9 && is_probability(weight * detail::round_gain(weight))));

  Term good = real("solutions");
  Term bad = real("others");
  Term error = real("error");
  Term goal = ratio(detail::sweep_goal_percent, 100) - bad;
  Formula is_short_of_the_goal =
      w.assume("the goal is not passed", 0 < good && good <= goal && 0 <= bad);
  Formula errs_little =
      w.assume("the votes err with at most 2^-6", 0 <= error && error <= ratio(1, 64));
  Formula grows = w.conclude(good < detail::after_round(good, bad, error));

  // So a lower bound can be followed in place of the weight, which may lie anywhere up to the goal.
  Term actual = real("actual");
  Term exact = 0;
  Formula is_between =
      w.assume("the weight is between its bound and the goal", good <= actual && actual <= goal);
  Formula follows_its_bound = w.conclude(
      spec::min(detail::after_round(good, bad, exact), detail::after_round(goal, bad, exact)) <=
      detail::after_round(actual, bad, exact));
};

void expected_product(spec::World<Term>& w, Term /*n*/);
void schedule_failure(spec::World<Term>& w, Term /*n*/);
void acceptance(spec::World<Term>& w, Term /*n*/);

/// At every width, each word that src/classical/words.hpp makes has just the characters that it
/// should.
void words_are_characters(spec::World<Term>& w, Term /*n*/);

/// Of src/classical/filter-inl.hpp, at every width: a lane of a filter of depth n is 0 or 1, and
/// is 1 only if its start's first n characters exceed those of the best start.
struct VectorFilter {
  [[nodiscard]] Formula takes_a_step(Term k) const;
  [[nodiscard]] Formula is_sound_from(Term k) const;

  spec::World<Term>& w;
  Term n;
  spec::Sequence<Term> start = w.string("start", n);
  spec::Sequence<Term> best = w.string("best", n);
  /// What comes out of each digit.
  spec::Sequence<Term> borrow = w.string("borrow", n + 1);
  Formula starts_kept = w.assume("the lane starts at 0", borrow[n] == 0);
  Formula all_step = w.assume("each digit takes a narrow step or a wide one, or starts afresh",
                              spec::all(0, n, [this](Term k) { return takes_a_step(k); }));
  Formula is_sound = w.conclude(is_sound_from(0));
};

}  // namespace lmsr::verify::shipped
