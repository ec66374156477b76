#include "verify/proofs/remainders.hpp"

#include <array>
#include <map>

#include "spec/logic.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::proofs {
namespace {

using spec::divides;
using spec::implies;
using spec::within;

/// Proves holds(x, n) for every integer x, by induction away from [0, n) in steps of n.
Theorem by_steps_of(Term n, Term x, const Condition& holds,
                    const std::function<std::vector<Term>(Term)>& unfolded_at) {
  return deduced(implies(0 < n, holds(x)), [&] {
    const Term up = first(0, x + 1, [&](Term y) { return !holds(y); });
    const Term down = first(0, 1 - x, [&](Term y) { return !holds(0 - y); });
    std::vector premises{Theorem::first_holds(up),          Theorem::first_holds(down),
                         Theorem::none_before(up, x),       Theorem::none_before(down, 0 - x),
                         Theorem::none_before(up, up - n),  Theorem::none_before(down, down - n),
                         Theorem::none_before(up, n - down)};
    for (const Term y : {Term(0), up, up - n, 0 - down, n - down}) {
      for (const Term i : unfolded_at(y)) premises.push_back(Theorem::remainder(i, n));
    }
    return premises;
  });
}

Theorem at(const Theorem& general, Term x, Term n, Term y = 0) {
  return general.with({{"x", x}, {"modulus", n}, {"y", y}});
}

}  // namespace

Theorem deduced(Formula goal, const std::function<std::vector<Theorem>()>& premises) {
  auto& known = Session::current().cache<std::map<std::uint32_t, Theorem>>();
  if (const auto found = known.find(goal->id); found != known.end()) return found->second;
  return known.emplace(goal->id, Theorem::deduce(goal, premises())).first->second;
}

Theorem remainder_is_small(Term i, Term n) {
  const Term m = variable("modulus");
  const auto holds = [&](Term x) { return within(mod(x, m), 0, m); };
  return at(by_steps_of(m, variable("x"), holds, [](Term x) { return std::vector{x}; }), i, n);
}

Theorem remainder_after(std::int64_t turns, Term i, Term n) {
  const Term m = variable("modulus");
  const Term x = variable("x");
  const Term rest = x - turns * m;
  const Theorem general = deduced(implies(within(rest, 0, m), mod(x, m) == rest), [&] {
    std::vector<Theorem> steps;
    for (auto k = std::min<std::int64_t>(turns, 0); k <= std::max<std::int64_t>(turns, 0); ++k) {
      steps.push_back(Theorem::remainder(x - k * m, m));
    }
    return steps;
  });
  return at(general, i, n);
}

Theorem remainder_leaves_multiple(Term i, Term n) {
  const Term m = variable("modulus");
  const auto holds = [&](Term x) { return divides(m, x - mod(x, m)) && (x < 0 || mod(x, m) <= x); };
  const auto unfolded = [&](Term x) { return std::vector{x, x - mod(x, m)}; };
  return at(by_steps_of(m, variable("x"), holds, unfolded), i, n);
}

Theorem remainder_ignores(Term multiple, Term i, Term n) {
  const Term m = variable("modulus");
  const Term y = variable("y");
  const auto holds = [&](Term x) { return implies(divides(m, x), mod(y + x, m) == mod(y, m)); };
  const auto unfolded = [&](Term x) { return std::vector{x, y + x}; };
  return at(by_steps_of(m, variable("x"), holds, unfolded), multiple, n, i);
}

Theorem remainder_of_sum(Term i, Term j, Term n) {
  const Term m = variable("modulus");
  const Term x = variable("x");
  const Term y = variable("y");
  const Theorem general = deduced(implies(0 < m, mod(mod(x, m) + y, m) == mod(x + y, m)), [&] {
    return std::vector{remainder_leaves_multiple(x, m),
                       remainder_ignores(x - mod(x, m), mod(x, m) + y, m)};
  });
  return at(general, i, n, j);
}

}  // namespace lmsr::verify::proofs
