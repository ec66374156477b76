#include "verify/proofs/function/instances.hpp"

#include <algorithm>
#include <utility>

namespace lmsr::verify::function {
namespace {

/// An atom that took this many instances in a row triggers no more.
constexpr int deepest = 3;

using Arguments = std::array<Int, 3>;

Formula is_small(Term number) { return spec::within(number, -(Int{3} << 61), Int{3} << 61); }

}  // namespace

/// What Z3's model says of the atoms that it has met, and the values of a rule's parameters.
class InstanceSolver::Model final : public World {
 public:
  explicit Model(const InstanceSolver& owner)
      : n_(owner.value(code::input().size())), answer_(owner.value(answer())) {
    std::unordered_map<std::uint32_t, Int> known;
    for (const Atom* atom : owner.atoms_) {
      Arguments at{};
      for (std::size_t i = 0; i < atom->arguments.size(); ++i) {
        const auto [entry, is_new] = known.try_emplace(atom->arguments[i]->id);
        at[i] = entry->second = is_new ? owner.value(atom->arguments[i]) : entry->second;
      }
      const auto [entry, is_new] = meanings_.try_emplace({atom->symbol, at});
      if (is_new) entry->second = {owner.value(atom->whole), nullptr};
      if (entry->second.second == nullptr && owner.depths_.at(atom->whole->id) < deepest)
        entry->second.second = atom;
    }
  }

  /// Visits each choice of triggers for which the rule is false, or speaks of an atom that Z3 has
  /// not met.
  void for_each_breach(const Rule& rule,
                       const std::function<void(std::span<const Atom* const>)>& visit) {
    if (chosen_.size() == rule.triggers.size()) {
      is_new_ = false;
      if (evaluate(rule.statement, *this) == 0 || is_new_) visit(chosen_);
      return;
    }
    const auto [symbol, truth] = rule.triggers[chosen_.size()];
    const std::size_t arity = arities[static_cast<std::size_t>(symbol)];
    for (auto each = meanings_.lower_bound({symbol, {INT64_MIN, INT64_MIN, INT64_MIN}});
         each != meanings_.end() && each->first.first == symbol; ++each) {
      const auto [value, atom] = each->second;
      if (atom == nullptr || (truth && *truth != (value != 0))) continue;
      chosen_.push_back(atom);
      parameters_.insert(parameters_.end(), each->first.second.begin(),
                         each->first.second.begin() + static_cast<std::ptrdiff_t>(arity));
      for_each_breach(rule, visit);
      parameters_.resize(parameters_.size() - arity);
      chosen_.pop_back();
      Session::current().spend(1);
    }
  }

 private:
  /// A rule's variables are n, the answer, and p0 to p8.
  Int value_of(Expr variable) override {
    const std::string& name = variable->name;
    if (name[0] == 'p') return parameters_[static_cast<std::size_t>(name[1] - '0')];
    return name == "n" ? n_ : answer_;
  }
  Int entry_of(Expr /*table*/, Int /*index*/) override {
    throw Undecided("a rule speaks of a table");
  }
  Int meaning_of(Notion symbol, const Arguments& arguments) override {
    const auto found = meanings_.find({symbol, arguments});
    is_new_ = is_new_ || found == meanings_.end();
    return found == meanings_.end() ? 0 : found->second.first;
  }

  Int n_;
  Int answer_;
  /// Each meaning comes with an atom that has it and may trigger a rule, if there is one.
  std::map<std::pair<Notion, Arguments>, std::pair<Int, const Atom*>> meanings_;
  std::vector<const Atom*> chosen_;
  std::vector<Int> parameters_;
  bool is_new_ = false;
};

InstanceSolver::InstanceSolver(std::function<void()> tick, bool explains)
    : tick_(std::move(tick)), explains_(explains) {
  add(spec::within(answer(), 0, code::input().size()));
  numbers_.emplace(code::input().size()->id, code::input().size());
}

void InstanceSolver::mention(Expr e, int depth) {
  for_each_node(e, [&](Expr node) {
    const Atom* const atom = atom_at(node);
    if (atom != nullptr && depths_.try_emplace(atom->whole->id, depth).second) {
      atoms_.push_back(atom);
      for (const Term each : atom->arguments) numbers_.emplace(each->id, each);
      if (atom->whole->sort == Sort::integer) numbers_.emplace(atom->whole->id, Term(atom->whole));
    }
  });
}

void InstanceSolver::add(Formula formula, int depth) {
  mention(formula, depth);
  solver_.add(formula);
}

Formula InstanceSolver::switch_for(Formula formula) {
  const Formula name(variable("switch " + std::to_string(switches_++), Sort::truth));
  add(spec::implies(name, formula));
  return name;
}

bool InstanceSolver::is_possible(std::vector<Formula> switches) {
  do {
    tick_();
    for (std::size_t i = switches.size(); explains_ && i < instances_.size(); ++i)
      switches.push_back(instances_[i].name);
    if (!solver_.satisfiable_with(switches)) return false;
    if (!has_small_numbers()) {
      // The rules are evaluated in 64 bits, so a model with greater numbers cannot be refined.
      Formula small = true;
      for (const auto& [id, number] : numbers_) small = small && is_small(number);
      std::vector<Formula> more = switches;
      more.push_back(switch_for(small));
      if (!solver_.satisfiable_with(more)) return solver_.satisfiable_with(switches);
    }
  } while (refine());
  return true;
}

bool InstanceSolver::has_small_numbers() const {
  return std::ranges::all_of(numbers_,
                             [&](const auto& each) { return value(is_small(each.second)) != 0; });
}

bool InstanceSolver::refine() {
  const std::size_t before = instances_.size();
  Model model(*this);
  for (const Rule& rule : all_rules())
    model.for_each_breach(
        rule, [&](std::span<const Atom* const> triggers) { add_instance(rule, triggers); });
  return instances_.size() > before;
}

void InstanceSolver::add_instance(const Rule& rule, std::span<const Atom* const> triggers) {
  std::vector<Term> arguments;
  int depth = 0;
  for (const Atom* atom : triggers) {
    arguments.insert(arguments.end(), atom->arguments.begin(), atom->arguments.end());
    depth = std::max(depth, 1 + depths_.at(atom->whole->id));
  }
  const Formula instance = rule.instance(arguments);
  if (!added_.insert(instance->id).second) return;
  mention(instance, depth);
  if (!explains_) add(instance);
  instances_.push_back({&rule, arguments, explains_ ? switch_for(instance) : instance});
}

std::vector<Theorem> InstanceSolver::theorems_used() const {
  std::vector<Theorem> theorems;
  for (const std::size_t i : core())
    theorems.push_back(instances_.at(i).rule->theorem(instances_.at(i).arguments));
  return theorems;
}

}  // namespace lmsr::verify::function
