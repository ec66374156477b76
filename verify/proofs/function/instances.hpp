// A solver without quantifiers that knows the rules. After each model, it adds those instances of
// rules that the model breaks.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "verify/proofs/function/rules.hpp"
#include "verify/trusted/logic/solver.hpp"

namespace lmsr::verify::function {

class InstanceSolver {
 public:
  /// A solver that `explains` takes no switches, and offers `theorems_used` in place of `core`.
  InstanceSolver(std::function<void()> tick, bool explains);

  void add(Formula formula, int depth = 0);
  /// A new variable of truth that implies the formula, to be assumed.
  Formula switch_for(Formula formula);
  /// Lets the rules see the atoms of a formula that is not asserted.
  void mention(Expr e, int depth = 0);

  /// Whether some model of these switches breaks no instance. Only a no is exact.
  bool is_possible(std::vector<Formula> switches);
  /// After a no, the positions of the switches that it rests on.
  [[nodiscard]] std::vector<std::size_t> core() const { return solver_.core(); }
  /// After a no, the theorems of the instances that it rests on.
  [[nodiscard]] std::vector<Theorem> theorems_used() const;
  /// After a yes, a value in the model.
  [[nodiscard]] Int value(Expr e) const { return solver_.value(e); }

 private:
  struct Instance {
    const Rule* rule;
    std::vector<Term> arguments;
    Formula name;
  };
  class Model;

  [[nodiscard]] bool has_small_numbers() const;
  bool refine();
  void add_instance(const Rule& rule, std::span<const Atom* const> triggers);

  std::function<void()> tick_;
  bool explains_;
  Solver solver_{Solver::Queries::very_many};
  std::vector<const Atom*> atoms_;
  /// The terms whose values a model is asked for, by their ids.
  std::map<std::uint32_t, Term> numbers_;
  /// By an atom's id, how many instances in a row it took to bring that atom in.
  std::unordered_map<std::uint32_t, int> depths_;
  std::unordered_set<std::uint32_t> added_;
  std::vector<Instance> instances_;
  std::size_t switches_ = 0;
};

}  // namespace lmsr::verify::function
