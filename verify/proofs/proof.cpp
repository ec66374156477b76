#include "verify/proofs/proof.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <utility>

#include "verify/proofs/counterexample.hpp"
#include "verify/proofs/printing.hpp"
#include "verify/proofs/remainders.hpp"
#include "verify/proofs/search.hpp"
#include "verify/trusted/logic/session.hpp"

namespace lmsr::verify::proofs {
namespace {

using spec::implies;

/// The theorems of the lemmas that this session has proved, by their formulas.
struct Proved : std::map<std::uint32_t, Theorem> {};
struct ProvedBefore {
  Theorem theorem;
};

/// A goal's own hypotheses and conclusion have no place.
std::string shown(std::source_location place) {
  if (place.line() == 0) return "the goal";
  return fmt::format("{}:{}", std::filesystem::path(place.file_name()).filename().string(),
                     place.line());
}

Term from_of(Term binder) { return Term(binder->operands()[0]); }
Term to_of(Term binder) { return Term(binder->operands()[1]); }

}  // namespace

std::string named_at(std::string_view name, std::source_location place) {
  return fmt::format("{}@{}", name, shown(place));
}

bool Proof::is_known(Formula fact) const {
  return same(fact, Formula(true)) || std::ranges::any_of(known_, [&](const Fact& each) {
           return same(each.formula, fact) || same(each.formula, Formula(false));
         });
}

Formula Proof::first_known(std::size_t count) const {
  Formula all = true;
  for (const Fact& each : std::span(known_).first(count)) all = all && each.formula;
  return all;
}

void Proof::learn(Formula fact, Place at) {
  latest_ = conjuncts_of(fact);
  for (const Formula part : latest_) {
    if (!is_known(part)) known_.push_back({part, at});
  }
}

void Proof::derive(Formula fact, std::vector<Formula> cited, Place at) {
  const auto asked = [&](Formula goal) {
    Question question{goal, cited};
    for (const Fact& each : known_) {
      if (std::ranges::none_of(cited, [&](Formula other) { return same(other, each.formula); }))
        question.background.push_back(each.formula);
    }
    return question;
  };
  std::vector<Formula> parts = conjuncts_of(fact);
  std::erase_if(parts, [&](Formula part) { return is_known(part); });
  if (parts.size() > 1) {  // Many a long step needs no instance at all.
    Question whole = asked(fact);
    whole.most_instances = 0;
    if (const std::optional<Theorem> found = search(whole)) {
      scopes_.back().steps.push_back(*found);
      parts.clear();
    }
  }
  for (const Formula part : parts) {
    const std::optional<Theorem> found = search(asked(part));
    if (!found) {
      std::string message = fmt::format("the step at {} does not go through\n  to show: {}",
                                        shown(at), printed(part));
      for (const auto& [formula, place] : known_)
        message += fmt::format("\n  known from {}: {}", shown(place), printed(formula));
      const std::optional<std::string> example =
          counterexample(implies(first_known(known_.size()), part));
      throw Undecided(message + (example ? "\n  it is false for " + *example
                                         : "\n  no short string was found on which it is false"));
    }
    scopes_.back().steps.push_back(*found);
    learn(part, at);
  }
  learn(fact, at);
}

std::vector<Formula> Proof::cite(const Reasons& reasons, Place at) {
  std::vector<Formula> cited = latest_;
  for (const auto& reason : reasons) {
    if (const auto* const lemma = std::get_if<Theorem>(&reason)) {
      scopes_.back().steps.push_back(*lemma);
      learn(lemma->formula(), at);
    } else {
      derive(std::get<Formula>(reason), cited, at);
    }
    cited.insert(cited.end(), latest_.begin(), latest_.end());
  }
  return cited;
}

void Proof::open(Formula thesis, Formula assumption, Formula gives, Place at) {
  const std::size_t outer = known_.size();
  if (!same(assumption, Formula(true))) learn(assumption, at);
  scopes_.push_back({thesis, at, outer, known_.size(), gives});
}

Theorem Proof::close() {
  derive(scopes_.back().thesis, latest_, scopes_.back().place);
  const Scope scope = std::move(scopes_.back());
  scopes_.pop_back();
  const Theorem whole =
      deduced(implies(first_known(scope.assumed), scope.thesis), [&] { return scope.steps; });
  known_.erase(known_.begin() + static_cast<std::ptrdiff_t>(scope.outer), known_.end());
  if (scopes_.empty()) return whole;
  std::vector<Theorem>& steps = scopes_.back().steps;
  if (scope.witness) {
    const auto [name, k] = *scope.witness;
    const Term earlier = ending_at(k, k);
    steps.insert(steps.end(), {whole.with({{name->name, k}}), Theorem::first_holds(k),
                               Theorem::first_holds(earlier), Theorem::none_before(k, earlier)});
  } else {
    steps.push_back(whole);
  }
  learn(scope.gives, scope.place);
  return whole;
}

void Proof::close_down_to(std::size_t count) {
  while (scopes_.size() > count) close();
}

Formula Proof::given(Formula premise, Place at) {
  premises_ = premises_ && premise;
  learn(premise, at);
  return premise;
}

void Proof::claim(Formula thesis, Place at) {
  const auto& proved = Session::current().cache<Proved>();
  if (const auto found = proved.find(implies(premises_, thesis)->id); found != proved.end())
    throw ProvedBefore{found->second};
  latest_.clear();
  open(thesis, true, implies(premises_, thesis), at);
}

Formula Proof::have(Formula fact, const Reasons& reasons, Place at) {
  if (reasons.empty()) {
    derive(fact, latest_, at);
    return fact;
  }
  return have(fact, [&] { qed(reasons, at); }, at);
}

Formula Proof::have(Formula fact, const Steps& steps, Place at) {
  const std::size_t count = scopes_.size();
  open(fact, true, fact, at);
  steps();
  close_down_to(count);
  return fact;
}

Formula Proof::have(Formula fact, const StepsFor& steps, Place at) {
  return have(fact, [&] { steps(fix(at)); }, at);
}

Formula Proof::induct(Formula fact, const StepsFor& steps, Place at) {
  return have(fact, [&] { steps(open_for_any(/*inducts=*/true, at)); }, at);
}

Term Proof::obtain(Formula some, const Reasons& reasons, Place at) {
  const std::optional<Term> k = binder_of(some);
  if (!k) throw Undecided(shown(at) + ": only any(from, to, holds) has a witness");
  have(some, reasons, at);
  const Term x = variable(named_at(fmt::format("witness{}", scopes_.size()), at));
  const Formula thesis = scopes_.back().thesis;
  open(thesis, spec::within(x, from_of(*k), to_of(*k)) && Formula(definition_at(*k, {x})), thesis,
       at);
  scopes_.back().witness = {x, *k};
  return x;
}

void Proof::recall(const Reasons& reasons, Place at) { latest_ = cite(reasons, at); }

void Proof::in_case(Formula condition, const Steps& steps, Place at) {
  const std::size_t count = scopes_.size();
  const Formula thesis = scopes_.back().thesis;
  const std::vector<Formula> before = latest_;
  open(thesis, condition, true, at);
  latest_.insert(latest_.end(), before.begin(), before.end());
  steps();
  close_down_to(count);
  learn(!condition, at);
  latest_.insert(latest_.end(), before.begin(), before.end());
}

void Proof::in_case(Formula condition, const Reasons& reasons, Place at) {
  in_case(condition, [&] { qed(reasons, at); }, at);
}

Formula Proof::suppose(Formula fact, Place at) {
  in_case(!fact, Reasons(), at);
  latest_ = conjuncts_of(fact);
  return fact;
}

Term Proof::open_for_any(bool inducts, Place at) {
  const Formula every = conjuncts_of(scopes_.back().thesis).back();
  const std::optional<Term> k = binder_of(!every);
  if (!k) throw Undecided(shown(at) + ": this does not end in all(from, to, holds)");
  const Term x = variable(named_at(fmt::format("index{}", scopes_.size()), at));
  const Formula holds_before = inducts ? !(ending_at(*k, x) < x) : Formula(true);
  const std::vector<Formula> before = latest_;
  open(!Formula(definition_at(*k, {x})), spec::within(x, from_of(*k), to_of(*k)) && holds_before,
       every, at);
  latest_.insert(latest_.end(), before.begin(), before.end());
  scopes_.back().witness = {x, *k};
  return x;
}

Term Proof::fix(Place at) { return open_for_any(/*inducts=*/false, at); }

void Proof::qed(const Reasons& reasons, Place at) {
  derive(scopes_.back().thesis, cite(reasons, at), at);
}

void Proof::contradiction(const Reasons& reasons, Place at) {
  derive(false, cite(reasons, at), at);
}

void Proof::show(Formula conclusion, const Reasons& reasons, Place at) {
  show(conclusion, [&] { qed(reasons, at); });
}

void Proof::show(Formula conclusion, const Steps& steps) {
  if (same(conclusion, scopes_.front().thesis)) steps();
}

Theorem Proof::of(const std::function<void(Proof&)>& write) {
  Proof p;
  try {
    write(p);
  } catch (const ProvedBefore& before) {
    return before.theorem;
  }
  if (p.scopes_.empty()) throw Undecided("a lemma has no claim");
  p.close_down_to(1);
  const Formula claimed = p.scopes_.front().gives;
  const Theorem whole = p.close();
  const Theorem theorem = deduced(claimed, [&] { return std::vector{whole}; });
  Session::current().cache<Proved>().emplace(claimed->id, theorem);
  return theorem;
}

Theorem prove(const Goal& goal, const Script& script) {
  return Proof::of([&](Proof& p) {
    p.given(goal.hypotheses, {});
    p.claim(goal.conclusion, {});
    goals_of([&](spec::World<Term>& w, Term n) { script(p, w, n); });
  });
}

}  // namespace lmsr::verify::proofs
