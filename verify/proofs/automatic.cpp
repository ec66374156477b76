// The search alone finds the instances of definitions. What it cannot find are the few facts that
// need induction or a clever index. So each round offers it more of those, about the places that
// the lemma mentions. The last rounds try induction on each of the lemma's numbers.
#include <algorithm>

#include "verify/proofs/lmsr.hpp"
#include "verify/proofs/periods.hpp"
#include "verify/proofs/search.hpp"
#include "verify/trusted/logic/session.hpp"
#include "verify/trusted/statements/provers.hpp"

namespace lmsr::verify::proofs {
namespace {

/// All that LMSR says of one other start: it loses, or ties and is later; and the exclusion rule.
constexpr Lemma lmsr_against = [](Proof& p, const TermString& s, Term k, Term i) {
  const Term n = s.size();
  const Term m = mismatch(s, k, i, n);
  p.given(0 < n && is_lmsr(s, k));
  p.claim(implies(m < n, around(s, k + m) < around(s, i + m)) && implies(m == n, k <= mod(i, n)) &&
          implies(within(i, 0, k), m < k - i));
  const Formula tie = p.have(agree(s, i, k, m));
  p.have(implies(m < n, around(s, k + m) < around(s, i + m)), by(lmsr_is_unbeaten(s, k, i, m)));
  p.have(implies(within(i, 0, k), m < k - i), by(lmsr_excludes(s, k, i, m)));
  p.have(agree(s, mod(i, n), k, m), [&](Term x) { p.qed(by(tie, remainder_of_sum(i, x, n))); });
  p.qed(by(lmsr_is_earliest(s, k, mod(i, n), m)));
};

/// Rotations that are equal stay so, however far both are moved.
constexpr Lemma equal_rotations_move = [](Proof& p, const TermString& s, Term i, Term j, Term to) {
  const Term n = s.size();
  const Formula tie = p.given(0 < n && agree(s, i, j, n));
  p.claim(agree(s, to, to + (j - i), n));
  const Term x = p.fix();
  const Term moved = to + x - i;
  p.have(around(s, i + mod(moved, n)) == around(s, j + mod(moved, n)), by(tie));
  p.qed(by(remainder_of_sum(moved, i, n), remainder_of_sum(moved, j, n)));
};

void add_new(std::vector<Term>& terms, Term term) {
  if (std::ranges::none_of(terms, [&](Term each) { return same(each, term); }))
    terms.push_back(term);
}

/// The places that a lemma speaks of.
class Places {
 public:
  Places(std::span<const Mention> mentions, Formula whole) {
    const std::vector<Expr> free = variables_of(whole);
    const auto is_free = [&](Expr name) {
      return std::ranges::any_of(free, [&](Expr each) { return same(each, name); });
    };
    for (const auto& [word, a] : mentions) {
      if (word == "is-lmsr") add_new(answers_, lmsr_of(s_));
      if (!std::ranges::all_of(
              a, [&](Term each) { return std::ranges::all_of(variables_of(each), is_free); }))
        continue;
      if (word == "is-lmsr") add_new(answers_, a[0]);
      if (word == "is-period") add_new(periods_, a[0]);
      if (word == "is-lmsr" || word == "s") add_new(starts_, a[0]);
      if (word == "same" || word == "less") {
        add_new(starts_, a[0]);
        add_new(starts_, a[1]);
        if (word == "same") pairs_.emplace_back(a[0], a[1]);
      }
    }
  }

  /// What is known of each mentioned answer and period at each mentioned place.
  [[nodiscard]] std::vector<Theorem> near() const {
    std::vector<Theorem> facts = against_answers(starts_, /*unmentioned=*/false);
    for (const Term d : periods_) {
      for (const auto& [i, j] : pairs_) facts.push_back(period_divides(s_, d, i, j - i));
      for (std::size_t a = 0; a < starts_.size(); ++a) {
        for (const Term j : std::span(starts_).first(a))
          facts.push_back(period_repeats(s_, 0, n_, d, mod(starts_[a], n_), mod(j, n_)));
      }
    }
    for (const auto& [i, j] : pairs_) {
      for (const Term to : starts_) {
        if (!same(to, i)) facts.push_back(equal_rotations_move(s_, i, j, to));
      }
    }
    return facts;
  }

  /// The instances at the places that are as far from an answer as two mentioned places are from
  /// each other.
  [[nodiscard]] std::vector<Theorem> far() const {
    std::vector<Term> moved;
    for (const Term k : std::span(answers_).subspan(answers_.size() > 1 ? 1 : 0)) {
      add_new(moved, k - 1);
      add_new(moved, k + 1);
      for (const auto& [i, j] : pairs_) {
        add_new(moved, k + (j - i));
        add_new(moved, k - (j - i));
      }
    }
    return against_answers(moved, /*unmentioned=*/false);
  }

  /// The theorems that LMSR exists, for a lemma that must show what it is.
  [[nodiscard]] std::vector<Theorem> of_the_answer() const {
    if (answers_.empty()) return {};
    std::vector<Theorem> facts = against_answers(starts_, /*unmentioned=*/true);
    facts.push_back(lmsr_exists(s_));
    return facts;
  }

 private:
  [[nodiscard]] std::vector<Theorem> against_answers(std::span<const Term> others,
                                                     bool unmentioned) const {
    std::vector<Theorem> facts;
    for (const Term k : answers_) {
      if (same(k, lmsr_of(s_)) != unmentioned) continue;
      for (const Term i : others) {
        if (!same(i, k)) facts.push_back(lmsr_against(s_, k, i));
      }
    }
    return facts;
  }

  Term n_ = variable("n");
  TermString s_ = text("s", n_);
  /// The terms that the lemma takes to be LMSR. If there are any, the first is lmsr_of(s).
  std::vector<Term> answers_;
  std::vector<Term> periods_;
  std::vector<Term> starts_;
  std::vector<std::pair<Term, Term>> pairs_;
};

/// The theorem that the known facts imply the claim, with the help of some theorems.
std::optional<Theorem> derived(Formula known, Formula claim, std::vector<Theorem> helps,
                               std::size_t most_instances) {
  Question question{.goal = claim, .cited = conjuncts_of(known), .most_instances = most_instances};
  for (const Theorem& each : helps) question.background.push_back(each.formula());
  for (const Formula part : conjuncts_of(claim)) {
    question.goal = part;
    const std::optional<Theorem> found = search(question);
    if (!found) return std::nullopt;
    helps.push_back(*found);
  }
  return Theorem::deduce(implies(known, claim), helps);
}

std::optional<Theorem> by_rounds(Formula known, Formula claim, const Places& places) {
  const std::vector<Theorem> near = places.near();
  std::vector<Theorem> far = places.far();
  far.insert(far.end(), near.begin(), near.end());
  std::vector<std::vector<Theorem>> rounds{{}};
  for (const std::vector<Theorem>& helps : {near, places.of_the_answer(), far}) {
    if (!helps.empty() && helps.size() != rounds.back().size()) rounds.push_back(helps);
  }
  for (const std::size_t most_instances : {30U, 150U}) {
    for (const std::vector<Theorem>& helps : rounds) {
      if (const std::optional<Theorem> found = derived(known, claim, helps, most_instances))
        return found;
    }
  }
  return std::nullopt;
}

/// Proves the claim by induction: if it failed, it would fail at a least x >= 0, and hold just
/// before that.
std::optional<Theorem> by_induction(Formula known, Formula claim, Term x, const Places& places) {
  const auto holds_at = [&](Term value) {
    return Formula(substitute(implies(known, claim), {{x->name, value}}));
  };
  const Term least = first(0, x + 1, [&](Term value) { return !holds_at(value); });
  const std::optional<Theorem> step =
      derived(known && (x <= 0 || holds_at(x - 1)), claim, places.near(), 60);
  if (!step) return std::nullopt;
  return Theorem::deduce(
      implies(known, claim),
      std::vector{*step, step->with({{x->name, least}}), Theorem::first_holds(least),
                  Theorem::none_before(least, least - 1), Theorem::none_before(least, x)});
}

std::optional<Theorem> by_any_means(Formula known, Formula claim, const Places& places) {
  if (const std::optional<Theorem> found = by_rounds(known, claim, places)) return found;
  for (const Expr x : variables_of(claim)) {
    if (x->sort != Sort::integer || x->name == "n") continue;
    if (const std::optional<Theorem> found = by_induction(known, claim, Term(x), places))
      return found;
  }
  return std::nullopt;
}

}  // namespace

Theorem find_proof(const Goal& goal, std::span<const Hint> hints,
                   std::span<const Mention> mentions) {
  Formula whole = goal.hypotheses && goal.conclusion;
  for (const Hint& hint : hints) whole = whole && hint.fact;
  const Places places(mentions, whole);
  Formula known = goal.hypotheses;
  std::vector<Theorem> steps;
  std::string missing;
  for (const auto& [name, fact] : hints) {
    const std::optional<Theorem> found = by_any_means(known, fact, places);
    if (!found) missing += ", nor of " + name;
    if (!found) continue;
    steps.push_back(*found);
    known = known && fact;
  }
  const std::optional<Theorem> last = by_any_means(known, goal.conclusion, places);
  if (!last) throw Undecided("no proof was found of the claim" + missing);
  steps.push_back(*last);
  return Theorem::deduce(implies(goal.hypotheses, goal.conclusion), steps);
}

std::optional<Theorem> try_at_indices(const Goal& goal, std::vector<Term> indices) {
  return search({.goal = goal.conclusion,
                 .cited = {goal.hypotheses},
                 .indices = std::move(indices),
                 .most_instances = 12});
}

}  // namespace lmsr::verify::proofs
