#include "verify/proofs/function/rules.hpp"

#include "verify/proofs/function/lemmas.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::function {
namespace {

// NOLINTBEGIN(*-using-namespace): the rules are written in the words of the proofs.
using namespace proofs;
using namespace proofs::strings;
// NOLINTEND(*-using-namespace)
using Trigger = Rule::Trigger;

Meanings meanings_of(const Rule& rule, std::span<const Term> arguments) {
  Meanings meanings;
  for (std::size_t i = 0; i < arguments.size(); ++i)
    meanings.emplace(rule.parameters[i]->name, arguments[i]);
  return meanings;
}

class Rules {
 public:
  Rules() {
    add_of_letters();
    add_of_rotations();
    add_of_matches();
    add_of_necklaces();
    add_of_runs();
  }

  std::vector<Rule> all;

 private:
  /// The rule says that `then` holds if the triggers have their values. `lemmas` runs when it is
  /// needed.
  void add(std::vector<Trigger> triggers, Formula then, const std::function<Reasons()>& lemmas) {
    std::vector<Term> parameters;
    Formula given = true;
    for (const auto& [symbol, truth] : triggers) {
      const std::span own =
          std::span(p_).subspan(parameters.size(), arities[static_cast<std::size_t>(symbol)]);
      parameters.insert(parameters.end(), own.begin(), own.end());
      if (!truth) continue;
      const Formula atom = own.size() == 2 ? holds(symbol, {own[0], own[1]})
                                           : holds(symbol, {own[0], own[1], own[2]});
      given = given && (*truth ? atom : !atom);
    }
    all.push_back({std::move(triggers), parameters, implies(given, then), [lemmas] {
                     std::vector<Theorem> theorems;
                     for (const auto& reason : lemmas())
                       theorems.push_back(std::get<Theorem>(reason));
                     return theorems;
                   }});
  }

  static Formula best(Term i) { return holds(Notion::best, {i}); }
  static Formula equal(Term i, Term j, Term length) { return holds(Notion::same, {i, j, length}); }

  void add_of_letters() {
    const Term x = p_[0];
    const Term y = p_[1];
    add({{Notion::letter}}, letter(k_) <= letter(x),
        [=, this] { return by(least_character(s_, k_, x)); });
    add({{Notion::letter}, {Notion::letter}}, implies(x + n_ == y, letter(x) == letter(y)),
        [=, this] { return by(characters_repeat(s_, x, y)); });
    Formula is_reduced = within(mod(x, n_), 0, n_);
    for (const Int turns : {0, 1, 2})
      is_reduced =
          is_reduced && implies(within(x - turns * n_, 0, n_), mod(x, n_) == x - turns * n_);
    add({{Notion::remainder}}, is_reduced, [=, this] {
      return by(remainder_is_small(x, n_), remainder_after(0, x, n_), remainder_after(1, x, n_),
                remainder_after(2, x, n_));
    });
  }

  void add_of_rotations() {
    const Term x = p_[0];
    const Term y = p_[1];
    add({{Notion::best}},
        implies(within(x, 0, k_), !best(x)) && implies(x == k_ || x == k_ + n_, best(x)),
        [=, this] {
          return by(lmsr_is_earliest(s_, k_, x, n_), agreement_is_symmetric(s_, k_, x, n_),
                    same_is_trivial(s_, k_, x, n_), rotations_repeat(s_, k_, x));
        });
    add({{Notion::best}, {Notion::best}}, implies(x + n_ == y, iff(best(x), best(y))),
        [=, this] { return by(rotations_repeat(s_, x, y), ties_are_alike(s_, k_, x, y)); });
    add({{Notion::less, true}}, !best(y), [=, this] {
      return by(lmsr_ties(s_, k_, x, n_), substrings_are_ordered(s_, x, k_, y, n_),
                trichotomy(s_, k_, y));
    });
    add({{Notion::less, false}}, implies(best(x), best(y)), [=, this] {
      return by(lmsr_ties(s_, k_, y, n_), substrings_are_ordered(s_, k_, x, y, n_),
                trichotomy(s_, k_, x));
    });
  }

  void add_of_matches() {
    const Term a = p_[0];
    const Term b = p_[1];
    const Term m = p_[2];
    const Term x = p_[3];
    const Term y = p_[4];
    const Term l = p_[5];
    const Formula goes_on = letter(a + m) == letter(b + m);
    add({differs_}, !(m <= 0 || a == b || (m == 1 && letter(a) == letter(b))),
        [=, this] { return by(same_is_trivial(s_, a, b, m)); });
    add({matches_}, equal(b, a, m), [=, this] { return by(agreement_is_symmetric(s_, a, b, m)); });
    add({matches_, differs_},
        !(x - a == y - b && a <= x && x + l <= a + m + 1 && (x + l <= a + m || goes_on)),
        [=, this] { return by(same_part(s_, a, b, m, x, y, l)); });
    add({matches_}, implies(0 < m, letter(a) == letter(b)),
        [=, this] { return by(same_first(s_, a, b, m)); });
    add({matches_}, implies(n_ <= m, iff(best(a), best(b)) && goes_on), [=, this] {
      return by(same_tie(s_, a, b, m), same_part(s_, a, b, m, a, b, n_),
                ties_are_alike(s_, k_, a, b));
    });
    add({matches_},
        implies(0 <= m && letter(a + m) < letter(b + m),
                !within(k_, b, b + m + 1) && !within(k_ + n_, b, b + m + 1) && !best(b)),
        [=, this] {
          return by(elimination(s_, k_, a, b, m), winner_is_smaller(s_, a, b, m),
                    lmsr_ties(s_, k_, a, n_), substrings_are_ordered(s_, a, k_, b, n_),
                    trichotomy(s_, k_, b));
        });
    add({matches_}, !(within(a, 0, b) && b <= k_ && (k_ <= a + m || n_ <= m)),
        [=, this] { return by(exclusion(s_, k_, a, b, m)); });
  }

  void add_of_necklaces() {
    const Term a = p_[0];
    const Term b = p_[1];
    const Term x = p_[2];
    const Term y = p_[3];
    const Term m = p_[4];
    const Term u = p_[5];
    const Term v = p_[6];
    const Trigger necklace{Notion::necklace, true};
    const Trigger no_necklace{Notion::necklace, false};
    const Formula repeats = a == x && b == y && a < b && 0 <= m;
    add({no_necklace}, a + 1 < b, [=, this] { return by(necklace_is_short(s_, a, b)); });
    add({necklace}, !(0 <= a && a < k_ && k_ < b),
        [=, this] { return by(necklace_holds_no_answer(s_, k_, a, b)); });
    add({necklace, matches_}, implies(repeats, letter(a) <= letter(a + m)),
        [=, this] { return by(necklace_starts_least(s_, a, b, m)); });
    add({necklace, matches_, no_necklace},
        !(repeats && a == u &&
          ((v == 2 * b - a && b - a <= m) || (v == b + m + 1 && letter(a + m) < letter(b + m)))),
        [=, this] {
          return by(necklace_squared(s_, a, b, m), repeated_necklace(s_, a, b, m),
                    factor_is_necklace(s_, a, b + m + 1 - a, v));
        });
    add({necklace, matches_, no_necklace}, !(a == x && u == y && v - u == b - a && b - a <= m),
        [=, this] { return by(necklace_copy(s_, a, b, y, m)); });
  }

  void add_of_runs() {
    // NOLINTNEXTLINE(*-isolate-declaration)
    const Term a = p_[0], e = p_[1], m = p_[2], x = p_[3], y = p_[4], l = p_[5], u = p_[6],
               v = p_[7], w = p_[8];
    const Trigger run{Notion::run, true};
    const Trigger no_run{Notion::run, false};
    add({no_run}, !(e == a + 1 && m == 0), [=, this] { return by(run_starts(s_, a)); });
    add({run}, within(m, 0, e - a) && equal(a, e - m, m) && holds(Notion::necklace, {a, e - m}),
        [=, this] { return by(factor_is_necklace(s_, a, e - (a + m), e - m)); });
    add({run, no_run},
        !(a == x && y == e + 1 &&
          ((l == m + 1 && letter(e) == letter(a + m)) || (l == 0 && letter(a + m) < letter(e)))),
        [=, this] { return by(run_goes_on(Run{s_, a, a + m, e})); });
    add({run, matches_, no_run}, !(a == x && u == y && v - u == e - a && w == m && e - a <= l),
        [=, this] { return by(run_copy(s_, a, e, m, y, l)); });
    add({run, matches_, differs_}, !(a == x && a == u && e == a + l && w == m && v == y + l - m),
        [=, this] { return by(border_of_border(s_, a, l, m, y)); });
    add({run, matches_},
        implies(m == 0 && a == x && a < y && 0 <= l && y + l + 1 == e,
                letter(a + l) < letter(y + l)),
        [=, this] { return by(lyndon_word(s_, a, y, l)); });
  }

  TermString s_ = code::input();
  Term n_ = s_.size();
  Term k_ = answer();
  std::array<Term, 9> p_{variable("p0"), variable("p1"), variable("p2"),
                         variable("p3"), variable("p4"), variable("p5"),
                         variable("p6"), variable("p7"), variable("p8")};
  Trigger matches_{Notion::same, true};
  Trigger differs_{Notion::same, false};
};

}  // namespace

Formula Rule::instance(std::span<const Term> arguments) const {
  return simplified(Formula(substitute(statement, meanings_of(*this, arguments))));
}

Theorem Rule::theorem(std::span<const Term> arguments) const {
  return deduced(implies(Statement().hypotheses(), statement), lemmas)
      .with(meanings_of(*this, arguments));
}

const std::vector<Rule>& all_rules() { return Session::current().cache<Rules>().all; }

}  // namespace lmsr::verify::function
