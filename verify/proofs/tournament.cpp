// Hints for spec::tournament.
#include "spec/contracts.hpp"
#include "verify/proofs/scripts.hpp"
#include "verify/proofs/strings.hpp"

namespace lmsr::verify::proofs {
namespace {

/// LMSR(s) = k is the leftmost match of the least substring in its block, and wins its first duel.
Theorem leads_its_block(const Text& s, Term k0, Term start0, Term length0, Term from0, Term to0,
                        Term rival0) {
  return lemma(
      {k0, start0, length0, from0, to0, rival0},
      [&](Proof& p, Term k, Term start, Term length, Term from, Term to, Term rival) {
        const auto u = substring(s, start, length);
        const Term h = contract::leftmost_match(s, u, from, to);
        p.suppose(0 < s.size() && is_lmsr(s, k) && starts_least_substring(s, start, length) &&
                  length <= s.size() && 0 <= from && within(k, from, to) && to <= from + length);
        p.close(is_lmsr(s, k));
        p.have(agree(s, k, start, length), [&](Proof& q) {
          q.use(lmsr_starts_least(s, k, length));
          q.use(least_substrings_agree(s, start, k, length));
        });
        p.have(h == k, [&](Proof& q) {
          q.use(lmsr_excludes(s, k, h, length));
          q.consider({k});
        });
        p.use(lmsr_excludes(s, k, rival, length));
        return h == k && implies(0 <= rival && k - rival <= length,
                                 contract::first_duel(s, u, min(k, rival), max(k, rival)) == k);
      });
}

Theorem wins_its_duel(const Text& s, Term k0, Term rival0, Term reach0) {
  return lemma({k0, rival0, reach0}, [&](Proof& p, Term k, Term rival, Term reach) {
    p.suppose(is_lmsr(s, k) && within(rival, 0, s.size()) && k - rival <= reach &&
              reach <= s.size());
    p.close(is_lmsr(s, k));
    p.use(lmsr_is_least(s, k, rival, reach));
    p.use(lmsr_excludes(s, k, rival, reach));
    return contract::duel(s, min(k, rival), max(k, rival), reach) == k;
  });
}

}  // namespace

void tournament(Proof& p, const Goal& goal) {
  const auto [length, start, from, to, rounds] = variables("L", "u", "from", "to", "rounds");
  const Text s = text("s");
  const Text rival = text("rivals");
  const Text winner = text("winners");
  const Term k = first(from, to, [&](Term i) { return is_lmsr(s, i); });
  p.use(Theorem::first_holds(k));
  p.use(leads_its_block(s, k, start, length, from, to, rival[0]));
  p.close(goal.hypotheses && goal.conclusion && agree(s, from, to, length));
  p.close(first(from, to, [&](Term i) { return agree(s, i, from, to); }));
  if (goal.number == 0) return;
  const auto has_won = [&](Term l) { return winner[l] == k; };
  p.have_all(1, rounds + 1, has_won, [&](Proof& q, Term l) {
    q.close(l);
    q.instantiate(l, l - 1);
    q.instantiate(goal.hypotheses, l - 1);
    q.use(wins_its_duel(s, k, rival[l - 1], text("reaches")[l - 1]));
  });
  p.instantiate(all(1, rounds + 1, has_won), rounds);
}

}  // namespace lmsr::verify::proofs
