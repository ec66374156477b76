#include "verify/proofs/lyndon_run.hpp"

namespace lmsr::verify::proofs {
namespace {

/// The longest border is followed by the greatest character.
Theorem echo_is_greatest(const Text& s, const Run& run0, Term j0) {
  return lemma({run0.from, run0.echo, run0.next, j0},
               [&](Proof& p, Term from, Term echo, Term next, Term j) {
                 const Run run{from, echo, next};
                 p.suppose(run_invariant(s, run) && within(j, from + 1, next + 1) &&
                           agree(s, from, j, next - j));
                 p.close(is_factor(s, from, next) && is_necklace_prefix(s, from, next));
                 p.have(from + run.length() <= j,
                        [&](Proof& q) { q.instantiate(is_factor(s, from, run.length()), j); });
                 p.have(agree(s, from, j - run.length(), next - j));
                 p.instantiate(is_necklace_prefix(s, from, next), j - run.length());
                 return around(s, from + next - j) <= around(s, echo);
               });
}

}  // namespace

Formula is_factor(const Text& s, Term from, Term length) {
  return all(from + 1, from + length, [&](Term j) { return loses(s, from, j, from + length); });
}

Formula run_invariant(const Text& s, const Run& run) {
  const auto [from, echo, next] = run;
  return within(echo, from, next) && is_factor(s, from, run.length()) &&
         is_necklace_prefix(s, from, next) && agree(s, from, from + run.length(), echo - from);
}

Theorem run_starts(const Text& s, Term from0) {
  return lemma({from0},
               [&](Proof& /*p*/, Term from) { return run_invariant(s, Run::starting_at(from)); });
}

Theorem run_goes_on(const Text& s, const Run& run0) {
  return lemma({run0.from, run0.echo, run0.next}, [&](Proof& p, Term from, Term echo, Term next) {
    const Run run{from, echo, next};
    const Formula greater = around(s, echo) < around(s, next);
    p.suppose(run_invariant(s, run) && around(s, echo) <= around(s, next));
    p.close(is_factor(s, from, next) && is_necklace_prefix(s, from, next));
    const auto each_suffix = [&](Proof& q, Term j) {
      q.use(suffix_loses_or_agrees(s, from, j, next));
      q.use(echo_is_greatest(s, run, j));
    };
    const auto no_smaller = [&](Term j) {
      return !less(substring(s, j, next + 1 - j), substring(s, from, next + 1 - j));
    };
    p.have_all(from + 1, next + 1, no_smaller, each_suffix);
    Proof fresh = p;
    fresh.suppose(greater);
    const Term end = from + (next + 1 - from);
    fresh.have_all(from + 1, end, [&](Term j) { return loses(s, from, j, end); }, each_suffix);
    p.use(fresh.show(run_invariant(s, run.outcomes()[2])));
    return implies(greater, run_invariant(s, run.outcomes()[2])) &&
           implies(!greater, run_invariant(s, run.outcomes()[1]));
  });
}

Theorem run_ends(const Run& run0) {
  return lemma({run0.from, run0.echo, run0.next}, [](Proof& p, Term from, Term echo, Term next) {
    const Run run{from, echo, next};
    p.suppose(within(echo, from, next));
    p.use(Theorem::remainder(echo - from, run.length()));
    p.use(remainder_leaves_multiple(echo - from, run.length()));
    p.use(remainder_leaves_multiple(next - from, run.length()));
    return from + run.length() <= run.end() && within(next - run.end(), 0, run.length()) &&
           divides(run.length(), run.end() - from);
  });
}

Theorem copies_agree(const Text& s, const Run& run0) {
  return lemma({run0.from, run0.echo, run0.next}, [&](Proof& p, Term from, Term echo, Term next) {
    const Run run{from, echo, next};
    const Term d = run.length();
    const Term last = run.end() - d;
    p.suppose(run_invariant(s, run));
    p.close(is_factor(s, from, next) && is_necklace_prefix(s, from, next));
    p.use(run_ends(run));
    p.use(Theorem::remainder(last - from, d));
    p.have(repeats(endless(s), from, next - d, d));
    p.close(run_invariant(s, run) && repeats(endless(s), from, next, d));
    for (const Term copy : {last, run.end()}) {
      const auto same_at = [&](Term x) { return around(s, from + x) == around(s, copy + x); };
      p.have_all(0, next - copy, same_at, [&](Proof& q, Term x) {
        q.use(period_repeats(endless(s), from, next, d, from + x, copy + x));
      });
    }
    return agree(s, from, last, next - last) && agree(s, from, run.end(), next - run.end());
  });
}

code::Annotations run_annotations() {
  const auto [n, from, to, echo, next] = variables("n", "from", "to", "echo", "next");
  const Text s = text("s");
  const Run run{from, echo, next};
  const Term compared = variable("comparisons") - variable("old comparisons");
  code::Annotations all = ring_annotations();
  all.contracts["lyndon_run"] = {
      variable("s.length") == n && from < to && to <= 2 * n,
      run_invariant(s, run) && stops(s, run, to) && variable("result.length") == run.length() &&
          variable("result.end") == run.end() && compared <= next - from};
  all.loops["lyndon_run"] = {
      {run_invariant(s, run) && next <= to && compared < next - from, to - next}};
  return all;
}

void run_steps(Proof& p, const code::Obligation& at) {
  const Text s = text("s");
  if (at.after_loop == 0) return p.use(run_starts(s, value_in(at.there, "from")));
  const auto [from, echo, next] = values_in(at.there, "from", "echo", "next");
  p.use(run_goes_on(s, {from, echo, next}));
  p.use(run_ends({from, echo, next}));
}

}  // namespace lmsr::verify::proofs
