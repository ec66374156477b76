// Drops candidates for invariants until the rest keep each other true, which is the Houdini method.
// Then it finds what the duties hold for, and keeps only the clauses that they need.
#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "verify/proofs/function/candidates.hpp"
#include "verify/proofs/function/instances.hpp"
#include "verify/proofs/function/words.hpp"

namespace lmsr::verify::function {
namespace {

using spec::implies;

/// The longest string that an open goal may suggest.
constexpr Int longest_suspect = 1 << 22;

/// Lets the rules see that no letters differ just before each pair that the formula compares.
void mention_comparisons(InstanceSolver& solver, Formula formula) {
  for_each_node(formula, [&](Expr e) {
    if ((e->op != Op::less && e->op != Op::equal) || atom_at(e) != nullptr) return;
    if (const std::vector<Term> places = positions_in(e); places.size() == 2)
      solver.mention(holds(Notion::same, {places[0], places[1], 0}));
  });
}

/// One segment's solver. A clause is known by its position among the candidates of its head.
class Edge {
 public:
  Edge(const Segment& of, const Annotations& measures,
       const std::map<Cut, std::vector<Clause>>& candidates, const std::function<void()>& tick)
      : segment(&of),
        solver(tick, false),
        before_(&candidates.at(of.from)),
        after_(&candidates.at(of.to)),
        state_(state_after(of, measures)) {
    mention_comparisons(solver, of.condition);
    find_indices();
  }

  /// The switch for a clause at the segment's start.
  Formula assumed(std::size_t clause) {
    if (!assumed_.contains(clause))
      assumed_.emplace(clause,
                       solver.switch_for(with_instances(formula_of(before_->at(clause)), indices)));
    return assumed_.at(clause);
  }

  Formula literal_after(Formula literal) {
    if (!literals_after_.contains(literal->id))
      literals_after_.emplace(literal->id, substitute(literal, state_));
    return literals_after_.at(literal->id);
  }

  /// A switch that says that the segment is taken, and that one of these clauses fails at its end.
  Formula some_fails(std::span<const std::size_t> clauses) {
    Formula all = true;
    for (const std::size_t i : clauses) {
      Clause after;
      for (const Formula literal : after_->at(i)) after.push_back(literal_after(literal));
      all = all && formula_of(after);
    }
    return solver.switch_for(segment->condition && !all);
  }

  /// Drops the wanted clauses that may fail at the segment's end, and says if there were any.
  bool weaken(std::span<const std::size_t> given, std::vector<std::size_t>& wanted) {
    Formula all = true;
    for (const std::size_t i : given)
      all = all && with_instances(formula_of(before_->at(i)), indices);
    const Formula known = solver.switch_for(all);
    const std::size_t count = wanted.size();
    while (!wanted.empty()) {
      const Formula fails = some_fails(wanted);
      const bool is_possible = solver.is_possible({known, fails});
      std::unordered_map<std::uint32_t, bool> truths;
      const auto is_true = [&](Formula literal) {
        const auto [entry, is_new] = truths.try_emplace(literal->id);
        return entry->second = is_new ? solver.value(literal_after(literal)) != 0 : entry->second;
      };
      if (is_possible && std::erase_if(wanted, [&](std::size_t i) {
                           return std::ranges::none_of(after_->at(i), is_true);
                         }) == 0)
        throw Undecided("Z3's model breaks no clause");
      solver.add(!fails);
      if (!is_possible) break;
    }
    solver.add(!known);
    return wanted.size() < count;
  }

  /// The given clauses that refute the denial, or nothing if they do not.
  std::optional<std::vector<std::size_t>> support(std::span<const std::size_t> given,
                                                  Formula denial) {
    std::vector<Formula> switches;
    for (const std::size_t i : given) switches.push_back(assumed(i));
    switches.push_back(denial);
    if (solver.is_possible(switches)) return std::nullopt;
    std::vector<std::size_t> used;
    for (const std::size_t i : solver.core()) {
      if (i < given.size()) used.push_back(given[i]);
    }
    return used;
  }

  const Segment* segment;
  InstanceSolver solver;
  std::vector<Term> indices;

 private:
  /// A table's invariant is used at the end of its range, and wherever the segment reads the table.
  void find_indices() {
    std::vector<Term> reads;
    const auto collect = [&](Expr e) {
      if (e->op == Op::select) reads.emplace_back(e->arguments[1]);
    };
    for_each_node(segment->condition, collect);
    for (const auto& [name, term] : segment->update) for_each_node(term, collect);
    for (const Clause& clause : *before_) {
      if (!names_in(clause[0]).contains(any_index()->name)) continue;
      for_each_node(clause[0], [&](Expr e) {
        if (e->op == Op::less && same(e->arguments[1], any_index()))
          indices.emplace_back(e->arguments[0]);
        for (const Term read : e->op == Op::select ? reads : std::vector<Term>())
          indices.push_back(simplified(read - Term(e->arguments[1]) + any_index()));
      });
    }
    std::ranges::sort(indices, {}, [](Term each) { return each->id; });
    indices.erase(std::ranges::unique(indices, [](Term a, Term b) { return same(a, b); }).begin(),
                  indices.end());
  }

  const std::vector<Clause>* before_;
  const std::vector<Clause>* after_;
  code::State state_;
  std::map<std::size_t, Formula> assumed_;
  std::map<std::uint32_t, Formula> literals_after_;
};

class Search {
 public:
  Search(const Program& program, const Paths& paths, const Question& question)
      : program_(&program), paths_(&paths), question_(&question) {}

  Guess run() {
    guess_candidates();
    for (const Segment& segment : paths_->segments)
      edges_.emplace_back(segment, guess_.annotations, candidates_, [this] { tick(); });
    keep_inductive();
    choose_statement();
    keep_needed();
    if (question_->wants_few_invariants) drop_redundant();
    for (const Edge& edge : edges_) guess_.indices.push_back(edge.indices);
    for (auto& [head, annotation] : guess_.annotations) {
      std::ranges::sort(needed_[head]);
      for (const std::size_t i : needed_[head]) {
        annotation.invariant.push_back(formula_of(candidates_[head][i]));
        if (const std::string words = in_words(candidates_[head][i], question_->order);
            !words.empty())
          guess_.words[head].push_back(words);
      }
      guess_.words[head].push_back(measure_in_words(annotation.measure));
    }
    guess_.prover = [progress = question_->progress](const Goal& goal) {
      InstanceSolver solver([&] { progress("replaying the proof in the kernel"); }, true);
      const Formula wanted = implies(goal.hypotheses, goal.conclusion);
      solver.add(!wanted);
      mention_comparisons(solver, wanted);
      if (solver.is_possible({})) throw Undecided("the proof that was found does not replay");
      return Theorem::deduce(wanted, solver.theorems_used());
    };
    return guess_;
  }

 private:
  void tick() const {
    std::size_t count = 0;
    for (const auto& [head, clauses] : kept_) count += clauses.size();
    question_->progress(fmt::format("{} candidates for invariants", count));
  }

  void guess_candidates() {
    tick();
    compare_with_real_runs(*program_, *paths_, *question_);
    std::vector<std::vector<Visit>> runs = sample_runs(*program_, *paths_, {}, question_->order);
    for (const auto& [head, loop] : paths_->loops)
      guess_.annotations[head].measure = guess_measure(*paths_, head, runs);
    runs = sample_runs(*program_, *paths_, guess_.annotations, question_->order);
    for (const auto& [head, loop] : paths_->loops) {
      candidates_[head] = guess_clauses(*paths_, head, guess_.annotations, runs);
      for (std::size_t i = 0; i < candidates_[head].size(); ++i) kept_[head].push_back(i);
    }
  }

  void keep_inductive() {
    std::deque<Edge*> waiting;
    for (Edge& edge : edges_) waiting.push_back(&edge);
    for (; !waiting.empty(); waiting.pop_front()) {
      const Segment& segment = *waiting.front()->segment;
      if (!waiting.front()->weaken(std::vector(kept_[segment.from]), kept_[segment.to])) continue;
      for (Edge& edge : edges_) {
        if (edge.segment->from == segment.to &&
            std::find(waiting.begin() + 1, waiting.end(), &edge) == waiting.end())
          waiting.push_back(&edge);
      }
    }
  }

  [[nodiscard]] Statement statement() const {
    return {question_->base, question_->takes_any_tie, program_->alphabets[guess_.alphabet],
            guess_.longest};
  }

  /// A switch that says that one of the edge's duties fails on a string that is covered.
  Formula some_duty_fails(Edge& edge, Formula also = true) const {
    Formula all = true;
    for (const Duty& duty : duties_of(*paths_, *edge.segment, guess_.annotations, statement()))
      all = all && implies(duty.goal.hypotheses, duty.goal.conclusion);
    return edge.solver.switch_for(statement().coverage() && also && !all);
  }

  Edge* first_open() {
    const auto is_open = [&](Edge& edge) {
      return !edge.support(kept_[edge.segment->from], some_duty_fails(edge));
    };
    const auto found = std::ranges::find_if(edges_, is_open);
    return found == edges_.end() ? nullptr : &*found;
  }

  /// Finds the widest alphabet, and then the greatest length, for which all duties hold.
  void choose_statement() {
    const bool has_limits = program_->alphabets.front().range.has_value();
    if (has_limits) guess_.longest = least_longest;
    for (Edge* open = nullptr; (open = first_open()) != nullptr; ++guess_.alphabet) {
      if (guess_.alphabet + 1 == program_->alphabets.size()) report(*open);
    }
    std::vector<Int> limits;
    for (const int bits : {28, 29, 30, 31, 32, 59, 60})
      limits.insert(limits.end(), {(Int{1} << bits) - 1, Int{1} << bits});
    const auto is_covered = [&](Int limit) {
      return guess_.longest = limit, first_open() == nullptr;
    };
    if (!has_limits) return;
    const auto end = std::ranges::partition_point(limits, is_covered);
    guess_.longest = end == limits.begin() ? least_longest : end[-1];
  }

  /// Names a duty that fails in the edge's model, and suggests strings from the shortest such
  /// model.
  [[noreturn]] void report(Edge& edge) {
    const Term n = code::input().size();
    const std::vector<std::size_t>& known = kept_[edge.segment->from];
    Int limit = 4;
    while (limit <= longest_suspect && edge.support(known, some_duty_fails(edge, n <= limit)))
      limit *= 2;
    if (limit > longest_suspect) edge.support(known, some_duty_fails(edge));
    const std::vector<Duty> duties =
        duties_of(*paths_, *edge.segment, guess_.annotations, statement());
    const auto failed = std::ranges::find_if(duties, [&](const Duty& duty) {
      return edge.solver.value(implies(duty.goal.hypotheses, duty.goal.conclusion)) == 0;
    });
    std::vector<Suspect> suspects;
    if (limit <= longest_suspect) {
      Suspect& suspect =
          suspects.emplace_back(Suspect{static_cast<std::size_t>(edge.solver.value(n))});
      std::map<Int, std::vector<Int>> positions;
      for (const Term i : positions_in(edge.segment->condition))
        positions[edge.solver.value(letter(i))].push_back(
            spec::mod(edge.solver.value(i), edge.solver.value(n)));
      std::size_t rank = 0;
      for (const auto& [value, places] : positions) {
        for (const Int place : places)
          suspect.ranks[static_cast<std::size_t>(place)] =
              question_->order == Order::least ? rank : positions.size() - 1 - rank;
        ++rank;
      }
    }
    // A fault that starts at some length often has that length in the function's own tests.
    std::set<Int> thresholds;
    for (const Segment& segment : paths_->segments) {
      for_each_node(segment.condition, [&](Expr e) {
        if (e->op == Op::number && spec::within(e->value, 8, longest_suspect))
          thresholds.insert(e->value);
      });
    }
    for (const Int length : thresholds) suspects.push_back({static_cast<std::size_t>(length)});
    if (failed == duties.end()) throw Undecided("Z3's model breaks no duty");
    throw NotProved(open_goal(failed->goal.name), failed->place, suspects);
  }

  void need(Edge& edge, Formula denial) {
    std::vector<std::size_t>& needed = needed_[edge.segment->from];
    if (edge.support(needed, denial)) return;
    // An unsatisfiable core is seldom least, and a second and third are smaller.
    std::optional<std::vector<std::size_t>> used = kept_[edge.segment->from];
    for (int round = 0; round < 3 && used; ++round) used = edge.support(*used, denial);
    if (!used) throw Undecided("the invariants do not keep each other true");
    for (const std::size_t i : *used) {
      if (std::ranges::count(needed, i) == 0) needed.push_back(i);
    }
  }

  void keep_needed() {
    for (Edge& edge : edges_) need(edge, some_duty_fails(edge));
    for (std::map<Cut, std::vector<std::size_t>> before; needed_ != before;) {
      before = needed_;
      for (Edge& edge : edges_) need(edge, edge.some_fails(needed_[edge.segment->to]));
    }
  }

  /// Drops each clause that the proof can do without, the least simple first.
  void drop_redundant() {
    for (std::map<Cut, std::vector<std::size_t>> before; needed_ != before;) {
      before = needed_;
      for (auto [head, clauses] : before) {
        std::ranges::sort(clauses, std::greater());
        for (const std::size_t clause : clauses) {
          const std::vector<std::size_t> all = needed_[head];
          std::erase(needed_[head], clause);
          const auto is_open = [&](Edge& edge) {
            const Segment& segment = *edge.segment;
            const std::vector<std::size_t>& given = needed_[segment.from];
            return segment.from == head &&
                   (!edge.support(given, edge.some_fails(needed_[segment.to])) ||
                    !edge.support(given, some_duty_fails(edge)));
          };
          if (std::ranges::any_of(edges_, is_open)) needed_[head] = all;
        }
      }
    }
  }

  const Program* program_;
  const Paths* paths_;
  const Question* question_;
  Guess guess_;
  std::map<Cut, std::vector<Clause>> candidates_{{entry_cut, {}}, {exit_cut, {}}};
  std::map<Cut, std::vector<std::size_t>> kept_;
  std::map<Cut, std::vector<std::size_t>> needed_;
  std::deque<Edge> edges_;
};

}  // namespace

Guess guess_annotations(const Program& program, const Paths& paths, const Question& question) {
  return Search(program, paths, question).run();
}

}  // namespace lmsr::verify::function
