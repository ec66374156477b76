// Clause learning on the formulas themselves, as a circuit of `and` and `not`. Z3 says which atoms
// cannot hold together. Its own proofs would not serve, since they are about rewritten terms.
#include "verify/lean/refutation.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "verify/trusted/logic/solver.hpp"

namespace lmsr::verify::lean {
namespace {

using Rule = Inference::Rule;

struct Gate {
  Formula formula;
  /// Whether the gate is part of the step, and not only of a clause.
  bool is_given;
  std::vector<Gate*> inputs = {};
  std::vector<Gate*> outputs = {};
  /// The gate's activity grows with each conflict that it takes part in.
  double activity = 0;

  std::optional<bool> value = std::nullopt;
  Inference::Pointer why = nullptr;
  std::vector<Gate*> causes = {};
  /// The gate's place on the trail, and how many guesses were made before it.
  std::size_t time = 0;
  std::size_t level = 0;

  [[nodiscard]] bool is(Op op) const { return formula->op == op; }
  [[nodiscard]] Formula literal() const { return value == true ? formula : !formula; }
};

class Refuter {
 public:
  Refuter(Formula goal, std::span<const Formula> premises) {
    assign(gate_of(goal, /*is_given=*/true), false, Rule::assumed, goal);
    for (const Formula each : premises)
      assign(gate_of(each, /*is_given=*/true), true, Rule::premise, each);
  }

  Inference::Pointer run() {
    for (propagate(); !conflict_ || level_ > 0; propagate()) {
      if (conflict_) {
        learn();
      } else if (Gate* const open = next_guess()) {
        ++level_;
        assign(*open, false, Rule::assumed, open->formula);
      } else {
        ask_z3();
      }
    }
    return conflict_;
  }

 private:
  Gate& gate_of(Formula formula, bool is_given) {
    const auto [entry, is_new] = gates_.try_emplace(formula->id, Gate{formula, is_given});
    Gate& gate = entry->second;
    if (!is_new) return gate;
    if (gate.is(Op::number)) assign(gate, formula->value != 0, Rule::constant, formula);
    if (!gate.is(Op::conjunction) && !gate.is(Op::negation)) return gate;
    for (const Expr operand : formula->arguments) {
      gate.inputs.push_back(&gate_of(Formula(operand), is_given));
      gate.inputs.back()->outputs.push_back(&gate);
    }
    settle(gate);
    return gate;
  }

  void assign(Gate& gate, bool value, Inference why, std::vector<Gate*> causes = {}) {
    if (conflict_ || gate.value == value) return;
    for (const Gate* cause : causes) why.from.push_back(cause->why);
    why.in_case = level_ > 0;
    const auto pointer = std::make_shared<const Inference>(std::move(why));
    if (gate.value) {
      const std::vector both =
          value ? std::vector{pointer, gate.why} : std::vector{gate.why, pointer};
      conflict_ = std::make_shared<const Inference>(
          Inference{Rule::conflict, gate.formula, both, level_ > 0});
      culprits_ = std::move(causes);
      culprits_.push_back(&gate);
      return;
    }
    gate.value = value;
    gate.why = pointer;
    gate.causes = std::move(causes);
    gate.time = trail_.size();
    gate.level = level_;
    trail_.push_back(&gate);
  }

  void assign(Gate& gate, bool value, Rule rule, Formula subject, std::vector<Gate*> causes = {}) {
    if (gate.value != value) assign(gate, value, {rule, subject, {}}, std::move(causes));
  }

  /// Draws what follows between a gate and its inputs.
  void settle(Gate& gate) {
    if (gate.inputs.empty()) return;
    Gate& a = *gate.inputs.front();
    Gate& b = *gate.inputs.back();
    const Formula it = gate.formula;
    if (gate.is(Op::negation)) {
      if (gate.value == true) assign(a, false, Rule::unchanged, it, {&gate});
      if (gate.value == false) assign(a, true, Rule::drop_not_not, it, {&gate});
      if (a.value == false) assign(gate, true, Rule::unchanged, it, {&a});
      if (a.value == true) assign(gate, false, Rule::add_not_not, it, {&a});
      return;
    }
    if (a.value == false) assign(gate, false, Rule::left_fails, it, {&a});
    if (b.value == false) assign(gate, false, Rule::right_fails, it, {&b});
    if (a.value == true && b.value == true) assign(gate, true, Rule::both, it, {&a, &b});
    if (gate.value == true) assign(a, true, Rule::left, it, {&gate});
    if (gate.value == true) assign(b, true, Rule::right, it, {&gate});
    if (gate.value == false && b.value == true) assign(a, false, Rule::blame_left, it, {&gate, &b});
    if (gate.value == false && a.value == true)
      assign(b, false, Rule::blame_right, it, {&gate, &a});
  }

  void propagate() {
    while (!conflict_ && settled_ < trail_.size()) {
      Gate& gate = *trail_[settled_++];
      settle(gate);
      for (Gate* const output : gate.outputs) settle(*output);
    }
  }

  /// An input of a false conjunction that has no false input yet.
  [[nodiscard]] Gate* next_guess() const {
    Gate* best = nullptr;
    for (const Gate* gate : trail_) {
      if (!gate->is_given || gate->value == true || gate->inputs.size() != 2) continue;
      if (gate->inputs[0]->value || gate->inputs[1]->value) continue;
      for (Gate* input : gate->inputs) {
        if (best == nullptr || input->activity > best->activity) best = input;
      }
    }
    return best;
  }

  void take_back_guesses() {
    for (; !trail_.empty() && trail_.back()->level > 0; trail_.pop_back())
      trail_.back()->value.reset();
    settled_ = std::min(settled_, trail_.size());
    level_ = 0;
    conflict_ = nullptr;
  }

  /// The causes of the conflict, traced back until only one is of the last guess's level.
  Formula case_of_conflict() {
    const auto later = [](const Gate* a, const Gate* b) { return a->time > b->time; };
    std::set<Gate*, decltype(later)> open(culprits_.begin(), culprits_.end());
    Formula all = true;
    weight_ *= 1.01;
    while (!open.empty() && (*open.begin())->level > 0) {
      Gate& gate = *open.extract(open.begin()).value();
      gate.activity += weight_;
      const bool is_one_of_several =
          gate.level == level_ && !open.empty() && (*open.begin())->level == level_;
      if (!gate.causes.empty() && (is_one_of_several || !gate.is_given)) {
        open.insert(gate.causes.begin(), gate.causes.end());
      } else {
        all = all && plain_literal(gate);
      }
    }
    return all;
  }

  static Formula plain_literal(const Gate& gate) {
    return gate.is(Op::negation) ? plain_literal(*gate.inputs[0]) : gate.literal();
  }

  /// Meets the conflict again with its case as the one guess, which makes a proof against that
  /// case.
  void learn() {
    const Formula failing = case_of_conflict();
    take_back_guesses();
    Gate& gate = gate_of(failing, /*is_given=*/false);
    propagate();
    if (conflict_) return;
    level_ = 1;
    assign(gate, true, Rule::assumed, failing);
    propagate();
    const Inference::Pointer conflict = conflict_;
    if (!conflict) throw Undecided("a conflict does not come again");
    take_back_guesses();
    assign(gate, false, {Rule::learned, failing, {conflict}});
  }

  void ask_z3() {
    std::vector<Formula> literals;
    for (const Gate* gate : trail_) {
      if (gate->inputs.empty() && !gate->is(Op::number)) literals.push_back(gate->literal());
    }
    const std::optional<std::vector<Formula>> conflict = conflict_in(literals);
    if (!conflict) throw Undecided("a step of the proof does not follow");
    Formula all = true;
    for (const Formula literal : *conflict) all = all && literal;
    take_back_guesses();
    assign(gate_of(all, /*is_given=*/false), false, Rule::fact, all);
  }

  std::unordered_map<std::uint32_t, Gate> gates_;
  /// The gates that have values, in the order in which they got them.
  std::vector<Gate*> trail_;
  std::size_t settled_ = 0;
  std::size_t level_ = 0;
  double weight_ = 1;
  Inference::Pointer conflict_;
  std::vector<Gate*> culprits_;
};

}  // namespace

Inference::Pointer refutation(Formula goal, std::span<const Formula> premises) {
  return Refuter(goal, premises).run();
}

}  // namespace lmsr::verify::lean
