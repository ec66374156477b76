// Hints for verify/shipped/filter.cpp.
#include "verify/proofs/scripts.hpp"
#include "verify/shipped/statements.hpp"

namespace lmsr::verify::proofs {

void vector_filter(Proof& p, const Goal& goal) {
  const Term n = variable("n");
  const auto sound = [&](Term digits) { return shipped::borrow_is_sound(n - digits, n); };
  p.have_all(0, n + 1, sound, [&](Proof& q, Term digits) {
    q.close(digits);
    q.instantiate(digits, digits - 1);
    q.instantiate(goal.hypotheses, n - digits);
    q.close(goal.hypotheses);
  });
  p.instantiate(spec::all(0, n + 1, sound), n);
  p.close(goal.hypotheses && sound(n) && spec::all(0, n + 1, sound));
}

}  // namespace lmsr::verify::proofs
