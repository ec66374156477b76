// The kernel makes no false theorem, whatever it is given.
#include <map>
#include <set>

#include "spec/lemmas/errata.hpp"
#include "spec/lemmas/rotation.hpp"
#include "tests/unit/support.hpp"
#include "tests/unit/verify/false_lemmas.hpp"
#include "verify/proofs/lemma.hpp"
#include "verify/proofs/search.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::test::kernel {
namespace {

using namespace verify;  // NOLINT(*-using-namespace)
using spec::Int;

class Kernel : public testing::Test {
 private:
  Session session_{Binders::defined, no_deadline};
};

/// Applies the kernel's rules at random to the terms of a goal, and to the terms that they bring.
class RandomHints {
 public:
  RandomHints(Formula goal, std::uint64_t seed) : random_(seed) { note(goal); }

  std::vector<Theorem> theorems(int count) {
    std::vector<Theorem> all;
    while (std::ssize(all) < count) {
      all.push_back(next(all));
      note(all.back().formula());
    }
    return all;
  }

 private:
  void note(Expr e) {
    if (!seen_.insert(e->id).second) return;
    if (e->sort == Sort::integer) terms_.emplace_back(e);
    if (e->binds()) binders_.emplace_back(e);
    if (e->op == Op::symbol && e->arguments.empty()) variables_.emplace_back(e);
    for (const Expr operand : e->operands()) note(operand);
  }

  /// Early terms are likelier, as they are in a real proof.
  Term pick(const std::vector<Term>& from) {
    return from[random_.below(1 + random_.below(from.size()))];
  }

  Term term() {
    const Term a = pick(random_.below(2) == 0 ? binders_ : terms_);
    const Term b = pick(variables_);
    return std::array{a, a, b, a + b, a - b, a - 1}[random_.below(6)];
  }

  Theorem next(const std::vector<Theorem>& earlier) {
    const Term k = pick(binders_);
    const Term i = term();
    const std::size_t rule = random_.below(8);
    if (rule == 0) return Theorem::remainder(i, pick(variables_));
    if (rule == 1 && !earlier.empty()) {
      const std::string name = pick(variables_)->name;
      return earlier[random_.below(earlier.size())].with({{name, i}});
    }
    if (rule == 2 && !earlier.empty()) {
      const Term letters = applied("s", argument() + pick(variables_));
      return earlier[random_.below(earlier.size())].with({{"s", letters}});
    }
    if (k->op == Op::fold) return Theorem::unfold(k);
    return rule < 5 ? Theorem::first_holds(k) : Theorem::none_before(k, i);
  }

  detail::Random random_;
  std::set<std::uint32_t> seen_;
  std::vector<Term> terms_;
  std::vector<Term> binders_;
  std::vector<Term> variables_;
};

/// What a term means, worked out with spec/logic.hpp and no solver.
class Meaning {
 public:
  explicit Meaning(std::uint64_t seed) : random_(seed) {}

  Int of(Expr e) {
    if (!known_.contains(e->id)) known_.emplace(e->id, worked_out(e));
    return known_.at(e->id);
  }

 private:
  Int worked_out(Expr e) {
    const auto a = [&](std::size_t i) { return of(e->operands()[i]); };
    switch (e->op) {
      case Op::number: return e->value;
      case Op::symbol: {
        const bool is_constant = e->arguments.empty();
        const auto drawn = is_constant ? static_cast<Int>(random_.below(8)) - 1
                                       : static_cast<Int>(random_.below(2));
        return symbols_.try_emplace({e->name, is_constant ? 0 : a(0)}, drawn).first->second;
      }
      case Op::first:
        return spec::first(a(0), a(1), [&](Int i) { return of(definition_at(e, {Term(i)})) != 0; });
      case Op::fold:
        return spec::fold(a(0), a(1), a(2), [&](Int value, Int i) {
          return of(definition_at(e, {Term(value), Term(i)}));
        });
      case Op::mod: return spec::mod(a(0), a(1));
      case Op::add: return a(0) + a(1);
      case Op::subtract: return a(0) - a(1);
      case Op::multiply: return a(0) * a(1);
      case Op::divide: return (a(0) - spec::mod(a(0), a(1))) / a(1);
      case Op::choose: return a(0) != 0 ? a(1) : a(2);
      case Op::less: return a(0) < a(1) ? 1 : 0;
      case Op::equal: return a(0) == a(1) ? 1 : 0;
      case Op::negation: return 1 - a(0);
      case Op::conjunction: return a(0) != 0 ? a(1) : 0;
      default: throw std::logic_error("no statement here has that operation");
    }
  }

  detail::Random random_;
  std::map<std::pair<std::string, Int>, Int> symbols_;
  std::map<std::uint32_t, Int> known_;
};

/// It holds if the two quantifiers share one witness.
void shares_a_witness(spec::World<Term>& w, Term n) {
  const auto s = w.string("s", n);
  const auto has = [&](Term c) { return spec::any(0, n, [&](Term i) { return s[i] == c; }); };
  w.assume("s has a 0", has(0));
  w.conclude(!has(1));
}

void few_ones(spec::World<Term>& w, Term n) {
  const auto s = w.string("s", n);
  w.conclude(spec::count(0, n, [&](Term i) { return s[i] == 1; }) <= 100 + spec::floor_log2(n));
}

/// The hypotheses of each can hold while its conclusion fails.
std::vector<Formula> false_goals() {
  std::vector<Formula> all;
  for (const spec::Statement<Term> statement :
       {spec::stated<ExclusionTooWide, Term>, shares_a_witness, few_ones,
        spec::as_printed::block_comparator<Term>, spec::as_printed::ricochet<Term>}) {
    const Goal goal = goals_of(statement).back();
    all.push_back(spec::implies(goal.hypotheses, goal.conclusion));
  }
  return all;
}

bool follows(Formula goal, std::span<const Theorem> premises) {
  try {
    return same(Theorem::deduce(goal, premises).formula(), goal);
  } catch (const Undecided& failure) {
    EXPECT_STREQ(failure.what(), "a step of the proof does not follow");
    return false;
  }
}

TEST_F(Kernel, RandomHintsProveNoFalseStatement) {
  for (const Formula goal : false_goals()) {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
      ASSERT_FALSE(follows(goal, RandomHints(goal, seed).theorems(60))) << seed;
    }
  }
}

// Or the test above would show nothing.
TEST_F(Kernel, RandomHintsDoProveAnEasyTrueStatement) {
  const auto s = proofs::text("s", variable("n"));
  const auto is_zero = [&](Term i) { return s[i] == 0; };
  const auto is_small = [&](Term i) { return s[i] < 1; };
  const Formula goal =
      spec::implies(spec::any(0, s.size(), is_zero), spec::any(0, s.size(), is_small));
  EXPECT_FALSE(follows(goal, {}));
  EXPECT_GT(frequency(20,
                      [&](std::uint64_t seed) {
                        return follows(goal, RandomHints(goal, seed).theorems(60));
                      }),
            0);
}

TEST_F(Kernel, EveryTheoremIsTrueOfPlainValues) {
  for (const Formula goal : false_goals()) {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
      Meaning meaning(seed);
      for (const Theorem& theorem : RandomHints(goal, seed).theorems(40))
        ASSERT_EQ(meaning.of(theorem.formula()), 1) << seed;
    }
  }
}

TEST_F(Kernel, TheSearchProvesNoFalseStatement) {
  for (const Formula goal : false_goals()) {
    EXPECT_FALSE(proofs::search({.goal = goal, .most_instances = 40}));
  }
}

TEST_F(Kernel, ARuleRefusesWhatItDoesNotApplyTo) {
  const Term x = variable("x");
  const Term folded = spec::halved(x, x);
  const Theorem known = Theorem::remainder(x, 3);
  EXPECT_THROW(Theorem::first_holds(x), Undecided);
  EXPECT_THROW(Theorem::none_before(folded, 0), Undecided);
  EXPECT_THROW(Theorem::unfold(spec::floor_log2(x)), Undecided);
  EXPECT_THROW(Theorem::none_before(spec::floor_log2(x), variable("x", Sort::real)), Undecided);
  EXPECT_THROW(Theorem::first_holds(ending_at(spec::floor_log2(x), variable("x", Sort::real))),
               Undecided);
  EXPECT_THROW((void)known.with({{"x", filled(0)}}), Undecided);
  const auto leaks = [&](Term bound) { return known.with({{"x", bound}}).formula(); };
  EXPECT_THROW(first(0, x, leaks), Undecided);
  EXPECT_THROW(require_proved({}, [&](const Goal&) { return Theorem(known); }), Undecided);
  EXPECT_THROW(
      require_proved(goals_of(shares_a_witness), [&](const Goal&) { return Theorem(known); }),
      Undecided);
}

TEST_F(Kernel, ATheoremIsGoodOnlyInItsOwnSession) {
  const Term x = variable("x");
  const Theorem outer = Theorem::deduce(x < x + 1);
  std::optional<Theorem> inner;
  {
    const Session nested(Binders::defined, no_deadline);
    // The same node numbers, for a false formula.
    const Term y = variable("y");
    EXPECT_THROW(Theorem::deduce(!(y < y - 1) && false, std::array{outer}), Undecided);
    EXPECT_THROW((void)outer.with({{"y", y}}), Undecided);
    EXPECT_THROW((void)(x + y), Undecided);
    inner = Theorem::deduce(y - 1 < y);
  }
  EXPECT_THROW(Theorem::deduce(true, std::array{*inner}), Undecided);
  EXPECT_TRUE(follows(x < x + 2, std::array{outer}));
}

}  // namespace
}  // namespace lmsr::test::kernel
