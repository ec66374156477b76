// The proofs about the comparator of blocks.
#include "verify/proofs/proofs.hpp"
#include "verify/proofs/strings.hpp"

namespace lmsr::verify::proofs {
namespace {

/// Gives a letter i of the text and a letter x of the threshold at which a suffix is below it.
std::pair<Term, Term> obtain_drop(Proof& p, const TermString& t, const TermString& e) {
  const auto drops_at = [&](Term i) {
    return any(0, min(i + 1, e.size()), [&](Term x) { return drops_below(t, e, i, x); });
  };
  const Term i = p.obtain(has_suffix_below(t, e));
  return {i, p.obtain(drops_at(i))};
}

constexpr Lemma drop_shows_a_suffix = [](Proof& p, const TermString& t, const TermString& e, Term i,
                                         Term x) {
  p.given(within(i, 0, t.size()) && within(x, 0, min(i + 1, e.size())) && drops_below(t, e, i, x));
  p.claim(has_suffix_below(t, e));
  p.have(any(0, min(i + 1, e.size()), [&](Term y) { return drops_below(t, e, i, y); }),
         by(drops_below(t, e, i, x)));
};

/// The counter is the length of a match that ends there.
constexpr Lemma counter_matches = [](Proof& p, const TermString& t, const TermString& e, Term end) {
  const auto matches_at = [&](Term i) {
    const Term q = counter_at(t, e, i);
    return within(q, 0, i + 1) && starts_like(t, e, i - q, q);
  };
  p.given(0 <= end);
  p.claim(matches_at(end));
  p.induct(all(0, end + 1, matches_at), [&](Term i) {
    p.in_case(i == 0, by(Theorem::unfold(counter_at(t, e, i))));
    p.have(matches_at(i - 1));
    p.qed(by(matches_at(i - 1), Theorem::unfold(counter_at(t, e, i))));
  });
};

/// Of two matches that end together, the longer expects a letter that is no smaller.
constexpr Lemma longer_expects_more = [](Proof& p, const TermString& t, const TermString& e, Term i,
                                         Term x, Term q) {
  p.given(!has_suffix_below(e, e) && within(x, 0, q + 1) && q < e.size());
  const Formula both = p.given(starts_like(t, e, i - x, x) && starts_like(t, e, i - q, q));
  p.claim(e[x] <= e[q]);
  p.have(starts_like(e, e, q - x, x), [&](Term y) {
    p.have(t[i - x + y] == e[y] && t[i - q + (q - x + y)] == e[q - x + y], by(both));
  });
  p.qed(by(drop_shows_a_suffix(e, e, q, x)));
};

}  // namespace

void prove(Proof& p, const spec::CounterRule<Term>& lemma) {
  const TermString& t = lemma.t;
  const TermString& e = lemma.e;
  const auto q = [&](Term i) { return counter_at(t, e, i); };
  p.show(lemma.is_sound, [&] {
    p.suppose(lemma.counter_drops);
    const Term i = p.obtain(lemma.counter_drops);
    p.qed(by(counter_matches(t, e, i), drop_shows_a_suffix(t, e, i, q(i))));
  });
  p.show(lemma.is_complete, [&] {
    const Formula never = p.suppose(!lemma.counter_drops);
    p.suppose(has_suffix_below(t, e));
    const std::pair<Term, Term> drop = obtain_drop(p, t, e);
    const Term start = drop.first - drop.second;
    const Formula matched = p.have(starts_like(t, e, start, drop.second));
    // Along that suffix, the counter's match is at least as long as the suffix's own.
    const auto leads = [&](Term x) { return x <= q(start + x); };
    const auto expects_more = [&](Term x) {
      p.have(starts_like(t, e, start + x - x, x), by(matched));
      p.have(e[x] <= e[q(start + x)], by(counter_matches(t, e, start + x),
                                         longer_expects_more(t, e, start + x, x, q(start + x))));
      p.have(e[q(start + x)] <= t[start + x], by(never));
    };
    p.induct(all(0, drop.second + 1, leads), [&](Term x) {
      p.in_case(x == 0, by(counter_matches(t, e, start + x)));
      p.have(leads(x - 1));
      expects_more(x - 1);
      p.have(t[start + (x - 1)] == e[x - 1], by(matched));
      p.qed(by(Theorem::unfold(q(start + x))));
    });
    p.have(leads(drop.second));
    expects_more(drop.second);
  });
}
template Theorem prove_lemma<spec::CounterRule<Term>>(const Goal&);

void prove(Proof& p, const spec::CounterThreshold<Term>& lemma) {
  const TermString& t = lemma.t;
  const TermString& e = lemma.e;
  const TermString& u = lemma.u;
  p.show(lemma.is_sound, [&] {
    p.suppose(has_suffix_below(t, e));
    const std::pair<Term, Term> drop = obtain_drop(p, t, e);
    const Term i = drop.first;
    // A drop past the cut is also one for the suffix that starts a period later.
    const auto carries_over = [&](Term x) {
      return implies(drops_below(t, e, i, x), has_suffix_below(t, u));
    };
    p.induct(all(0, i + 1, carries_over), [&](Term x) {
      const Formula drops = p.suppose(drops_below(t, e, i, x));
      p.in_case(x < lemma.cut, [&] {
        p.have(drops_below(t, u, i, x), by(drops, lemma.is_kept));
        p.qed(by(drop_shows_a_suffix(t, u, i, x)));
      });
      p.have(carries_over(x - lemma.p));
      p.have(starts_like(t, e, i - (x - lemma.p), x - lemma.p), [&](Term y) {
        p.have(t[i - x + (y + lemma.p)] == e[y + lemma.p], by(drops));
        p.have(e[y + lemma.p] == e[y + lemma.p - lemma.p], by(lemma.repeats));
      });
      p.have(e[x] == e[x - lemma.p], by(lemma.repeats));
    });
    p.have(carries_over(drop.second));
  });
  p.show(lemma.is_complete, [&] {
    p.suppose(has_suffix_below(t, u));
    const auto [i, x] = obtain_drop(p, t, u);
    // The suffix drops below e at the same letter, or else at the cut.
    const Term y = min(x, lemma.cut);
    p.have(drops_below(t, e, i - x + y, y), by(drops_below(t, u, i, x), lemma.is_kept));
    p.qed(by(drop_shows_a_suffix(t, e, i - x + y, y)));
  });
}
template Theorem prove_lemma<spec::CounterThreshold<Term>>(const Goal&);

}  // namespace lmsr::verify::proofs
