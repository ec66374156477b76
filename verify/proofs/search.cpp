#include "verify/proofs/search.hpp"

#include <algorithm>

#include "spec/logic.hpp"
#include "verify/proofs/patterns.hpp"
#include "verify/proofs/remainders.hpp"

namespace lmsr::verify::proofs {
namespace {

constexpr std::size_t instances_per_round = 12;

/// How many instances lie between the goal and a term. Shallow ones are tried first.
using Depth = int;

struct Instance {
  Term binder;
  Term index;
  Depth depth = 0;
  /// Whether it is false in the model that suggested it. Otherwise it brings new terms.
  bool refutes = false;
};

class Search {
 public:
  Search(Formula goal, const Hints& hints) : goal_(goal), hints_(&hints) {
    solver_.add(!goal);
    discover(goal, 0);
    for (const Theorem& fact : hints.facts) add(fact, 0);
  }

  /// Theorems from which the goal follows without quantifiers.
  std::vector<Theorem> premises() {
    while (solver_.satisfiable()) {
      Branch branch(solver_);
      follow(branch);
      std::vector<Instance> found = candidates(branch);
      const bool corrected = correct_remainders(branch);
      if (!corrected && (found.empty() || instance_count_ >= hints_->most_instances)) {
        throw Undecided("a step of the proof does not go through");
      }
      if (!corrected) add_best(std::move(found));
    }
    std::vector<Theorem> needed;
    for (const std::size_t i : solver_.core()) needed.push_back(facts_[i]);
    return needed;
  }

 private:
  [[nodiscard]] bool is_open(Expr e) const {
    return e->op == Op::first && !hints_->closed.contains(e->arguments[0]->id);
  }

  bool add(const Theorem& fact, Depth depth) {
    if (!added_.insert(fact.formula()->id).second) return false;
    facts_.push_back(fact);
    solver_.add_numbered(fact.formula());
    discover(fact.formula(), depth);
    return true;
  }

  /// Adds what is known of each new term by itself.
  void discover(Expr e, Depth depth) {
    if (!depths_.emplace(e->id, depth).second) return;
    for (const Expr operand : e->operands()) discover(operand, depth);
    if (is_open(e)) add(Theorem::first_holds(Term(e)), depth);
    if (e->op == Op::mod && e->arguments[1]->op != Op::number) {
      add(remainder_is_small(Term(e->arguments[0]), Term(e->arguments[1])), depth);
    }
  }

  [[nodiscard]] Depth depth_of(Expr e) const {
    const auto found = depths_.find(e->id);
    return found == depths_.end() ? 1 : found->second;
  }

  /// Finds what the model depends on, through the definitions and their instances.
  void follow(Branch& branch) {
    branch.depend_on(goal_);
    for (const Theorem& fact : hints_->facts) branch.depend_on(fact.formula());
    for (std::size_t next = 0; next < branch.applications().size(); ++next) {
      const Term k(branch.applications()[next]);
      if (!is_open(k)) continue;
      if (branch.value(k) < branch.value(k->operands()[1])) branch.depend_on(definition_at(k, {k}));
      for (const Term index : instances_[k->id]) {
        if (spec::within(branch.value(index), branch.value(k->operands()[0]), branch.value(k))) {
          branch.depend_on(definition_at(k, {index}));
        }
      }
    }
  }

  bool correct_remainders(Branch& branch) {
    bool corrected = false;
    for (const Expr e : branch.applications()) {
      if (e->op != Op::mod) continue;
      const Term i(e->arguments[0]);
      const Term n(e->arguments[1]);
      const std::optional<std::int64_t> turns = turns_of(e, branch);
      if (turns && branch.value(e) != spec::mod(branch.value(i), branch.value(n))) {
        corrected |= add(remainder_after(*turns, i, n), depth_of(e));
      }
    }
    return corrected;
  }

  /// Indices for one binder, each with its depth.
  std::vector<std::pair<Depth, Term>> guesses(Term k, Branch& branch) {
    const std::pair range(branch.value(k->operands()[0]), branch.value(k));
    if (!patterns_.contains(k->id)) patterns_.emplace(k->id, patterns_of(k));
    const std::vector<Slot>& patterns = patterns_.at(k->id);
    const bool reads = std::ranges::any_of(patterns, &Slot::wraps);
    std::vector<std::pair<Depth, Term>> found;
    for (const Term term : hints_->terms) found.emplace_back(0, term);
    for (const Expr known : branch.applications()) {
      const bool is_offset = known->operands().empty() || known->op == Op::first;
      if (!reads && is_offset && known->sort == Sort::integer) {
        found.emplace_back(depth_of(known) + 1, Term(known));
      }
      for (const Slot& slot : slots_of(known)) {
        for (const Slot& pattern : patterns) {
          if (pattern.function != slot.function) continue;
          if (const std::optional<Term> index = match(pattern, slot.operand, range, branch)) {
            found.emplace_back(depth_of(known) + (pattern.position == slot.position ? 0 : 1),
                               *index);
          }
        }
      }
    }
    std::erase_if(found, [&](const auto& guess) {
      return !spec::within(branch.value(guess.second), range.first, range.second);
    });
    std::ranges::stable_sort(found, {}, &std::pair<Depth, Term>::first);
    return found;
  }

  /// The instances that the model does not already satisfy, one for each value of the index.
  std::vector<Instance> candidates(Branch& branch) {
    std::map<Branch::Point, std::set<std::int64_t>> taken;
    std::vector<Term> binders;
    for (const Expr k : branch.applications()) {
      if (!is_open(k) || branch.value(k) <= branch.value(k->operands()[0])) continue;
      binders.emplace_back(k);
      for (const Term index : instances_[k->id])
        taken[branch.point_of(k)].insert(branch.value(index));
    }
    std::vector<Instance> found;
    for (const Term k : binders) {
      std::set<std::int64_t>& values = taken[branch.point_of(k)];
      for (const auto& [depth, index] : guesses(k, branch)) {
        if (!values.insert(branch.value(index)).second) continue;
        const std::optional<std::int64_t> holds = branch.prediction(definition_at(k, {index}));
        if (holds != 0) found.push_back({k, index, std::max(depth, depth_of(k)) + 1, holds == 1});
      }
    }
    return found;
  }

  void add_best(std::vector<Instance> found) {
    const auto rank = [](const Instance& each) { return each.depth + (each.refutes ? 0 : 2); };
    std::ranges::stable_sort(found, {}, rank);
    const Depth best = rank(found.front());
    for (std::size_t i = 0; i < std::min(found.size(), instances_per_round); ++i) {
      const auto& [binder, index, depth, refutes] = found[i];
      if (rank(found[i]) > best) break;
      instances_[binder->id].push_back(index);
      add(Theorem::none_before(binder, index), depth);
      ++instance_count_;
    }
  }

  Formula goal_;
  const Hints* hints_;
  Solver solver_{Solver::Queries::growing};
  std::vector<Theorem> facts_;
  std::unordered_set<std::uint32_t> added_;
  std::unordered_map<std::uint32_t, Depth> depths_;
  // By the id of a binder.
  std::unordered_map<std::uint32_t, std::vector<Term>> instances_;
  std::unordered_map<std::uint32_t, std::vector<Slot>> patterns_;
  std::size_t instance_count_ = 0;
};

}  // namespace

Theorem search(Formula goal, const Hints& hints) {
  return deduced(goal, [&] { return Search(goal, hints).premises(); });
}

}  // namespace lmsr::verify::proofs
