// Hints for spec::block_search.
#include "spec/contracts.hpp"
#include "spec/lemmas/matching.hpp"
#include "verify/proofs/sampling.hpp"
#include "verify/proofs/scripts.hpp"

namespace lmsr::verify::proofs {
namespace {

/// The statement's variables, and the block's leftmost match j.
struct Block {
  Term m = variable("n");
  Term d = variable("d");
  Term delta = variable("delta");
  Term width = variable("width");
  Text pattern = text("p");
  Text t = block_text();
  Sample<Term> sample = sample_at(delta);
  Term j = variable("j");

  [[nodiscard]] Formula matches(Term k) const { return occurs_at(t, pattern, k); }
  [[nodiscard]] Formula has_leftmost() const {
    return j < width && is_first(j, 0, width, [this](Term k) { return matches(k); });
  }
  [[nodiscard]] Term start_for(Term anchor) const {
    return contract::first_unbroken_start(t, pattern, d, width, anchor);
  }
};

/// prepare finds the period, if the survivor one period after delta is an offset.
void have_period(Proof& p, const Block& b) {
  const Term end = sample_offsets(b.pattern);
  const Term second =
      first(b.delta + 1, end, [&](Term k) { return survives(b.pattern, b.sample, k); });
  const Term found = contract::prepared_period(b.pattern, b.sample);
  p.have(b.delta < b.d && found == choose(b.delta + b.d < end, b.d, 0), [&](Proof& q) {
    q.use(cite(spec::survivors_give_period<Term>, survivors_give_period, 0));
    q.close(survives(b.pattern, b.sample, b.j) && is_sample(b.pattern, b.d, b.sample));
    q.consider({b.delta - b.d, b.delta + b.d, second});
  });
}

/// first_unbroken_start stays in the anchor's class, and finds j in j's.
Theorem unbroken_start(const Block& b, Term anchor0) {
  return lemma({anchor0}, [&](Proof& p, Term anchor) {
    const Term start = mod(anchor, b.d);
    const Term k = last(b.width - start, [&](Term i) { return b.t[start + i] != b.pattern[i]; });
    const Term found = b.start_for(anchor);
    p.suppose(is_period(b.pattern, b.d) && 2 * b.d <= b.m && 2 * b.width <= b.m &&
              b.has_leftmost());
    p.close(is_period(b.pattern, b.d) && b.has_leftmost());
    p.use(remainder_leaves_multiple(k, b.d));
    p.use(remainder_leaves_multiple(anchor, b.d));
    p.have(0 <= found && mod(found, b.d) == start,
           [&](Proof& q) { q.use(remainder_ignores(k - mod(k, b.d), start + b.d, b.d)); });
    p.have(implies(divides(b.d, b.j - anchor), found == b.j), [&](Proof& q) {
      q.use(cite(spec::periodic_block_search<Term>, periodic_block_search, 0));
      q.use(remainder_ignores(b.j - anchor, anchor, b.d));
      q.use(remainder_leaves_multiple(b.j, b.d));
      q.use(remainder_ignores(b.j - start, k - (b.j - start), b.d));
    });
    // Any other match is in j's class too.
    p.have(implies(within(found, b.j, b.width) && b.matches(found), divides(b.d, b.j - anchor)),
           [&](Proof& q) {
             q.use(cite(spec::periodic_block_search<Term>, periodic_block_search, 1));
             q.close(repeats_after(substring(b.t, b.j, b.m), b.d));
             q.consider({found});
             q.use(remainder_ignores(found - b.j, b.j, b.d));
             q.use(remainder_leaves_multiple(b.j, b.d));
             q.use(remainder_ignores(anchor - start, b.j - anchor, b.d));
           });
    return 0 <= found && implies(divides(b.d, b.j - anchor), found == b.j) &&
           implies(within(found, b.j, b.width) && b.matches(found), divides(b.d, b.j - anchor));
  });
}

/// The steps find the leftmost match j.
Theorem finds_leftmost(const Block& b, Formula hypotheses) {
  const Condition passing = [&](Term k) { return passes(b.t, b.pattern, b.sample, k); };
  const Term left = first(0, b.width, passing);
  const Term right = last(b.width, passing);
  Proof p(hypotheses && b.has_leftmost());
  p.close(is_period(b.pattern, b.d));
  p.have(passing(b.j));
  p.close(passing(b.j) && b.matches(b.j));
  have_period(p, b);
  p.close(is_sample(b.pattern, b.d, b.sample) && survives(b.pattern, b.sample, b.j));
  p.have(within(left, 0, b.j + 1) && within(right, b.j, b.width) && passing(left) && passing(right),
         [&](Proof& q) { q.consider({b.j, b.width - 1 - b.j}); });
  p.close(left + right);
  for (const Term anchor : {left, right}) {
    p.use(window_keeps_class(b.t, anchor, b.j));
    p.use(unbroken_start(b, anchor));
    p.close(last(b.width, [&](Term i) { return b.t[anchor + i] != b.pattern[i]; }));
  }
  p.consider({left, b.start_for(left)});
  return p.show(contract::block_search(b.t, b.pattern, b.sample, b.width) == b.j);
}

}  // namespace

void block_search(Proof& p, const Goal& goal) {
  const Block b;
  const Term j = first(0, b.width, [&](Term k) { return b.matches(k); });
  const Term stated = min(contract::leftmost_match(b.t, b.pattern, 0, b.width), b.width);
  const Term found = contract::block_search(b.t, b.pattern, b.sample, b.width);
  const std::array<Expr, 1> name{b.j};
  p.close(goal.hypotheses && b.matches(b.j) && passes(b.t, b.pattern, b.sample, b.j));
  p.have(stated == j &&
         implies(j < b.width, Formula(replace(b.has_leftmost(), name, std::array<Expr, 1>{j}))));
  p.use(finds_leftmost(b, goal.hypotheses).with(name, std::array<Expr, 1>{j}));
  // Whatever is returned has been tested.
  p.instantiate(j, found);
}

}  // namespace lmsr::verify::proofs
