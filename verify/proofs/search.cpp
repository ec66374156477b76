#include "verify/proofs/search.hpp"

#include <algorithm>
#include <set>

#include "spec/logic.hpp"
#include "verify/proofs/patterns.hpp"
#include "verify/proofs/remainders.hpp"

namespace lmsr::verify::proofs {
namespace {

/// How far a term is from the goal, in instances. Shallow ones are tried first.
using Depth = int;

constexpr std::size_t instances_per_round = 12;
// What each of these adds to the depth.
constexpr Depth for_background = 3;
constexpr Depth for_new_terms = 2;
constexpr Depth for_a_guess = 1;
constexpr Depth for_unfolding = 2;

/// A `first` or a `fold` is opened: it gets what its definition says of it alone. With an index,
/// this is the instance of a `first` there.
struct Move {
  Term binder;
  std::optional<Term> index;
  Depth depth = 0;
  /// Whether it is false in the model that suggested it. Otherwise it brings new terms.
  bool refutes = true;

  [[nodiscard]] Depth rank() const { return depth + (refutes ? 0 : for_new_terms); }
};

struct Guess {
  Depth depth;
  Term index;
  /// Whether the instance is a guess, which is worth adding only if it refutes the model.
  bool is_wild = false;
};

Expr atom_of(Expr e) { return e->op == Op::negation ? e->arguments[0] : e; }

class Search {
 public:
  explicit Search(const Question& question) : question_(&question) {
    solver_.add(!question.goal);
    facts_ = question.cited;
    facts_.insert(facts_.end(), question.background.begin(), question.background.end());
    for (const Formula fact : facts_) solver_.add_numbered(fact);
    // What the background says outright is as good as a name, wherever else it occurs.
    for (const Formula fact : question.background) settle(atom_of(fact));
    for (const Formula fact : question.cited) settled_.erase(atom_of(fact)->id);
    settled_.erase(atom_of(question.goal)->id);
    discover(question.goal, 0, /*opens=*/false);
    for (const Formula fact : question.cited) discover(fact, 0, /*opens=*/false);
    settled_.clear();
    for (const Formula fact : question.background) discover(fact, for_background, /*opens=*/false);
  }

  std::optional<Theorem> run() {
    while (solver_.satisfiable()) {
      if (instance_count_ >= question_->most_instances) return std::nullopt;
      Branch branch(solver_);
      follow(branch);
      if (correct_remainders(branch)) continue;
      std::vector<Move> found = moves(branch);
      if (found.empty()) return std::nullopt;
      make_best(std::move(found));
    }
    std::vector<Formula> used;
    std::vector<Theorem> needed;
    for (const std::size_t i : solver_.core()) {
      if (i < facts_.size()) used.push_back(facts_[i]);
      if (i >= facts_.size()) needed.push_back(instances_[i - facts_.size()]);
    }
    return deduced(spec::implies(conjunction_of(used), question_->goal), [&] { return needed; });
  }

 private:
  /// A comparison also settles a `first` that it treats as a number.
  void settle(Expr atom) {
    settled_.insert(atom->id);
    if (atom->op != Op::less || binder_of(Formula(atom))) return;
    for (const Expr operand : atom->operands()) {
      if (operand->op == Op::first) settled_.insert(operand->id);
    }
  }

  bool add(const Theorem& instance, Depth depth, bool opens) {
    if (!added_.insert(instance.formula()->id).second) return false;
    instances_.push_back(instance);
    solver_.add_numbered(instance.formula());
    discover(instance.formula(), depth, opens);
    return true;
  }

  void discover(Expr e, Depth depth, bool opens) {
    if (settled_.contains(e->id)) return;
    const auto [entry, is_new] = depths_.emplace(e->id, depth);
    if (!is_new && entry->second <= depth) return;
    entry->second = depth;
    for (const Expr operand : e->operands()) discover(operand, depth, opens);
    if (is_new && opens && e->op == Op::first) open(Term(e));
    if (e->op == Op::mod && e->arguments[1]->op != Op::number)
      add(remainder_is_small(Term(e->arguments[0]), Term(e->arguments[1])), depth, false);
  }

  void open(Term k) {
    indices_.try_emplace(k->id);
    if (k->op == Op::first) add(Theorem::first_holds(k), depth_of(k), /*opens=*/true);
    if (k->op == Op::fold) add(Theorem::unfold(k), depth_of(k) + for_unfolding, /*opens=*/false);
  }
  [[nodiscard]] bool is_open(Expr e) const { return indices_.contains(e->id); }

  [[nodiscard]] Depth depth_of(Expr e) const {
    const auto found = depths_.find(e->id);
    return found == depths_.end() ? 1 : found->second;
  }

  /// Finds what the model depends on, through the definitions and their instances.
  void follow(Branch& branch) {
    branch.depend_on(question_->goal);
    for (const Formula fact : facts_) branch.depend_on(fact);
    for (std::size_t next = 0; next < branch.applications().size(); ++next) {
      const Term k(branch.applications()[next]);
      if (!is_open(k)) continue;
      if (k->op == Op::fold) {
        branch.depend_on(Theorem::unfold(k).formula());
        continue;
      }
      if (branch.value(k) < branch.value(k->operands()[1])) branch.depend_on(definition_at(k, {k}));
      for (const Term index : indices_[k->id]) {
        if (spec::within(branch.value(index), branch.value(k->operands()[0]), branch.value(k)))
          branch.depend_on(definition_at(k, {index}));
      }
    }
  }

  bool correct_remainders(Branch& branch) {
    bool corrected = false;
    for (const Expr e : branch.applications()) {
      if (e->op != Op::mod || depth_of(e) > reached_) continue;
      const Term i(e->arguments[0]);
      const Term n(e->arguments[1]);
      const std::optional<std::int64_t> turns = turns_of(e, branch);
      if (turns && branch.value(e) != spec::mod(branch.value(i), branch.value(n)))
        corrected |= add(remainder_after(*turns, i, n), depth_of(e), /*opens=*/false);
      if (!turns) corrected |= correct_neighbours(e, branch);
    }
    return corrected;
  }

  /// Far from 0, a remainder is known only from those that are a turn or two away.
  bool correct_neighbours(Expr e, Branch& branch) {
    const Term i(e->arguments[0]);
    const Term n(e->arguments[1]);
    bool corrected = false;
    for (const Expr other : branch.applications()) {
      if (other->op != Op::mod || !same(other->arguments[1], n) ||
          branch.value(other) == branch.value(e))
        continue;
      const std::int64_t ahead = branch.value(other->arguments[0]) - branch.value(i);
      if (ahead == branch.value(n) || ahead == 2 * branch.value(n))
        corrected |= add(Theorem::remainder(i, n), depth_of(e), /*opens=*/false);
      if (ahead == 2 * branch.value(n))
        corrected |= add(Theorem::remainder(i + n, n), depth_of(e), /*opens=*/false);
    }
    return corrected;
  }

  /// Indices for one `first`: those that make a term of its predicate equal to a known one, and
  /// less eagerly the variables, the witnesses and the ends of its range.
  std::vector<Guess> guesses(Term k, Branch& branch) {
    const std::pair range(branch.value(k->operands()[0]), branch.value(k));
    if (!patterns_.contains(k->id)) patterns_.emplace(k->id, patterns_of(k));
    const std::vector<Slot>& patterns = patterns_.at(k->id);
    const bool only_reads = !patterns.empty() && std::ranges::all_of(patterns, &Slot::wraps);
    std::vector<Guess> found{
        {depth_of(k) + 2 * for_a_guess, Term(k->operands()[0]), only_reads},
        {depth_of(k) + 2 * for_a_guess, Term(k->operands()[1]) - 1, only_reads}};
    for (const Term index : question_->indices) found.push_back({0, index});
    for (const Expr known : branch.applications()) {
      const bool is_offset = known->operands().empty() || known->op == Op::first;
      if (is_offset && known->sort == Sort::integer)
        found.push_back(
            {depth_of(known) + (only_reads ? 2 : 1) * for_a_guess, Term(known), only_reads});
      for (const Slot& slot : slots_of(known)) {
        for (const Slot& pattern : patterns) {
          if (pattern.function != slot.function) continue;
          if (const std::optional<Term> index = match(pattern, slot.operand, range, branch))
            found.push_back(
                {depth_of(known) + (pattern.position == slot.position ? 0 : 1), *index});
        }
      }
    }
    std::erase_if(found, [&](const Guess& guess) {
      return !spec::within(branch.value(guess.index), range.first, range.second);
    });
    std::ranges::stable_sort(found, {}, &Guess::depth);
    return found;
  }

  /// What is not yet open, and the instances that the model does not already satisfy.
  std::vector<Move> moves(Branch& branch) {
    std::vector<Move> found;
    std::map<Branch::Point, std::set<std::int64_t>> taken;
    std::vector<Term> binders;
    for (const Expr k : branch.applications()) {
      if (k->op == Op::mod && depth_of(k) > reached_)
        found.push_back({Term(k), std::nullopt, depth_of(k)});
      if (k->binds() && !is_open(k)) found.push_back({Term(k), std::nullopt, depth_of(k)});
      if (k->op != Op::first || !is_open(k) || branch.value(k) <= branch.value(k->operands()[0]))
        continue;
      binders.emplace_back(k);
      for (const Term index : indices_[k->id])
        taken[branch.point_of(k)].insert(branch.value(index));
    }
    for (const Term k : binders) {
      std::set<std::int64_t>& values = taken[branch.point_of(k)];
      for (const auto& [depth, index, is_wild] : guesses(k, branch)) {
        if (values.contains(branch.value(index))) continue;
        const std::optional<std::int64_t> holds = branch.prediction(definition_at(k, {index}));
        if (is_wild && holds != 1) continue;
        values.insert(branch.value(index));
        if (holds != 0) found.push_back({k, index, std::max(depth, depth_of(k)) + 1, holds == 1});
      }
    }
    return found;
  }

  void make_best(std::vector<Move> found) {
    std::ranges::stable_sort(found, {}, &Move::rank);
    const std::size_t before = instance_count_;
    for (const Move& move : found) {
      if (move.rank() > found.front().rank()) break;
      reached_ = std::max(reached_, move.depth);
      if (!move.index && move.binder->binds()) open(move.binder);
      if (!move.index && move.binder->op == Op::fold) ++instance_count_;
      if (!move.index || instance_count_ >= before + instances_per_round) continue;
      indices_[move.binder->id].push_back(*move.index);
      add(Theorem::none_before(move.binder, *move.index), move.depth, /*opens=*/true);
      ++instance_count_;
    }
  }

  const Question* question_;
  Solver solver_{Solver::Queries::growing};
  // The solver numbers the facts, and then the instances.
  std::vector<Formula> facts_;
  std::vector<Theorem> instances_;
  // The ids of the formulas that the solver has been given.
  std::unordered_set<std::uint32_t> added_;
  std::unordered_set<std::uint32_t> settled_;
  std::unordered_map<std::uint32_t, Depth> depths_;
  /// For each open binder, where it has been instantiated.
  std::unordered_map<std::uint32_t, std::vector<Term>> indices_;
  std::unordered_map<std::uint32_t, std::vector<Slot>> patterns_;
  /// The greatest depth of a move so far.
  Depth reached_ = 0;
  std::size_t instance_count_ = 0;
};

}  // namespace

std::optional<Theorem> search(const Question& question) {
  struct Answers : std::map<std::uint32_t, Theorem> {};
  auto& answers = Session::current().cache<Answers>();
  const Formula asked = spec::implies(
      conjunction_of(question.background) && conjunction_of(question.cited), question.goal);
  if (answers.contains(asked->id)) return answers.at(asked->id);
  try {
    const std::optional<Theorem> found = Search(question).run();
    if (found) answers.emplace(asked->id, *found);
    return found;
  } catch (const Undecided&) {
    // Z3 gave up on this question. The session goes on, unless it has reached one of its limits.
    Session::current().check_limits();
    return std::nullopt;
  }
}

std::optional<Term> binder_of(Formula some) {
  const bool is_any = some->op == Op::less && some->arguments[0]->op == Op::first &&
                      same(some->arguments[0]->operands()[1], some->arguments[1]);
  return is_any ? std::optional(Term(some->arguments[0])) : std::nullopt;
}

std::vector<Formula> conjuncts_of(Formula formula) {
  if (formula->op != Op::conjunction) return {formula};
  std::vector<Formula> all = conjuncts_of(Formula(formula->arguments[0]));
  std::ranges::copy(conjuncts_of(Formula(formula->arguments[1])), std::back_inserter(all));
  return all;
}

Formula conjunction_of(std::span<const Formula> parts) {
  Formula all = true;
  for (const Formula part : parts) all = all && part;
  return all;
}

}  // namespace lmsr::verify::proofs
