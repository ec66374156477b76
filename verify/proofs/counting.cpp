#include "verify/proofs/counting.hpp"

#include "spec/logic.hpp"
#include "verify/proofs/remainders.hpp"

namespace lmsr::verify::proofs {
namespace {

using spec::count;
using spec::implies;
using spec::within;

/// Proves holds(to) under a premise. `step` gives the facts at the least end where it fails.
Theorem by_induction(Formula premise, Term to, const Condition& holds,
                     const std::function<std::vector<Theorem>(Term)>& step) {
  return deduced(implies(0 <= to && premise, holds(to)), [&] {
    const Term end = first(0, to + 1, [&](Term each) { return !holds(each); });
    std::vector<Theorem> facts = step(end);
    facts.insert(facts.end(), {Theorem::first_holds(end), Theorem::none_before(end, end - 1),
                               Theorem::none_before(end, to)});
    return facts;
  });
}

}  // namespace

Theorem count_limits(Term to, const Condition& holds, Term member) {
  const auto limited = [&](Term end) {
    const Term counted = count(0, end, holds);
    return within(counted, 0, end + 1) &&
           implies(within(member, 0, end) && holds(member), 0 < counted);
  };
  return by_induction(true, to, limited,
                      [&](Term end) { return std::vector{Theorem::unfold(count(0, end, holds))}; });
}

Theorem counts_add(Term to, const Condition& a, const Condition& b, const Condition& c) {
  const Term exception = first(0, to, [&](Term j) { return !splits(a, b, c, j); });
  const auto adds = [&](Term end) {
    return count(0, end, a) + count(0, end, b) <= count(0, end, c);
  };
  return by_induction(exception >= to, to, adds, [&](Term end) {
    return std::vector{Theorem::unfold(count(0, end, a)), Theorem::unfold(count(0, end, b)),
                       Theorem::unfold(count(0, end, c)), Theorem::none_before(exception, end - 1)};
  });
}

}  // namespace lmsr::verify::proofs
