// Hints for verify/shipped/formulas.cpp. Z3 needs none. With these signs of products each step is
// linear, so that a solver with weaker arithmetic can confirm it too.
#include "quantum/plans/formulas.hpp"

#include "verify/proofs/scripts.hpp"

namespace lmsr::verify::proofs {

Theorem product_is_nonnegative(Term a0, Term b0) {
  const std::array<Expr, 2> names{variable("a", a0->sort), variable("b", a0->sort)};
  const Term a(names[0]);
  const Term b(names[1]);
  const Formula signs = spec::implies((0 <= a && 0 <= b) || a == b, 0 <= a * b);
  return search(signs, {}).with(names, std::array<Expr, 2>{a0, b0});
}

void voting_round(Proof& p, const Goal& goal) {
  const auto real = [](const char* name) { return variable(name, Sort::real); };
  const auto hundredths = [](int count) { return Term(count, Sort::real) / 100; };
  const auto signs = [&](Term a, Term b) { p.use(product_is_nonnegative(a, b)); };
  const Term good = real("solutions");
  const Term bad = real("others");
  if (goal.number == 1) {
    const Term w = real("W");
    signs(w, 3 - 2 * w);
    for (const auto& [factor, root] : {std::pair(w, 3 - 4 * w), {1 - w, 1 - 4 * w}}) {
      signs(root, root);
      signs(factor, root * root);
    }
  } else if (goal.number == 2) {
    const Term root = 3 - 4 * (good + bad);
    const Term kept = 1 - real("error");
    signs(root - hundredths(104), root + hundredths(104));
    signs(root * root - hundredths(108), kept);
    signs(good, root * root * kept - hundredths(106));
  } else if (goal.number == 3) {
    // The weight after a round is concave up to the goal: the slopes of its chords fall.
    const Term actual = real("actual");
    const Term end = hundredths(detail::sweep_goal_percent) - bad;
    const Term c = 3 - 4 * bad;
    const auto slope = [&](Term x, Term y) {
      return c * c - 8 * c * (x + y) + 16 * (x * x + x * y + y * y);
    };
    signs(end - good, 8 * c - 16 * (good + actual + end));
    signs(actual - good, slope(good, actual));
    signs(end - actual, 0 - slope(actual, end));
  }
}

}  // namespace lmsr::verify::proofs
