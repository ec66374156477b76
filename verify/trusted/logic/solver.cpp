#include "verify/trusted/logic/solver.hpp"

#include <z3++.h>
#include <z3_version.h>

#include <algorithm>
#include <cctype>
#include <cmath>

namespace lmsr::verify {

/// A session's nodes in Z3.
class Translation {
 public:
  z3::context context;

  /// Chains are too long for recursion.
  z3::expr operator()(Expr root) {
    for (std::vector<Expr> open{root}; !open.empty();) {
      const Expr e = open.back();
      const std::size_t before = open.size();
      if (!slot(e)) {
        std::ranges::copy_if(e->operands(), std::back_inserter(open),
                             [&](Expr operand) { return !slot(operand); });
      }
      if (open.size() > before) continue;
      try {
        if (!slot(e)) slot(e) = translated(e);
      } catch (const z3::exception& refusal) {
        throw Undecided(std::string("Z3 refused a term: ") + refusal.msg());
      }
      open.pop_back();
    }
    return *slot(root);
  }

 private:
  std::optional<z3::expr>& slot(Expr e) {
    if (e->id >= known_.size()) known_.resize(e->id + 1);
    return known_[e->id];
  }

  z3::sort sort_of(Sort sort) {
    switch (sort) {
      case Sort::truth: return context.bool_sort();
      case Sort::integer: return context.int_sort();
      case Sort::real: return context.real_sort();
      case Sort::byte: return context.bv_sort(8);
      case Sort::table: break;
    }
    return context.array_sort(context.int_sort(), context.int_sort());
  }

  /// Different symbols get different names, none of which SMT-LIB reserves.
  static std::string name_of(Expr symbol) {
    std::string name = "_";
    for (const char c : symbol->name) {
      const auto byte = static_cast<unsigned char>(c);
      name += std::isalnum(byte) != 0 ? std::string(1, c) : '_' + std::to_string(byte) + '_';
    }
    if (symbol->value != 0) throw Undecided("a bound variable has left its binder");
    return name + (symbol->arguments.empty() ? "" : ".at") +
           (symbol->sort == Sort::integer ? ""
                                          : '.' + std::to_string(static_cast<int>(symbol->sort)));
  }

  z3::expr translated(Expr e) {
    z3::expr_vector a(context);
    z3::sort_vector domain(context);
    for (const Expr operand : e->operands()) {
      a.push_back(*slot(operand));
      domain.push_back(a.back().get_sort());
    }
    const auto uninterpreted = [&](const std::string& name) {
      return context.function(name.c_str(), domain, sort_of(e->sort))(a);
    };
    switch (e->op) {
      case Op::number:
        if (e->sort == Sort::truth) return context.bool_val(e->value != 0);
        return {context, Z3_mk_int64(context, e->value, sort_of(e->sort))};
      case Op::symbol: return uninterpreted(name_of(e));
      case Op::hole: break;
      case Op::first: return uninterpreted("first." + std::to_string(e->arguments[0]->id));
      case Op::fold: return uninterpreted("fold." + std::to_string(e->arguments[0]->id));
      case Op::mod:
        if (e->arguments[1]->op != Op::number || e->arguments[1]->value <= 0) {
          return uninterpreted("remainder");
        }
        return z3::mod(a[0], a[1]);
      case Op::add: return a[0] + a[1];
      case Op::subtract: return a[0] - a[1];
      case Op::multiply: return a[0] * a[1];
      case Op::divide: return a[0].is_bv() ? z3::udiv(a[0], a[1]) : a[0] / a[1];
      case Op::choose: return z3::ite(a[0], a[1], a[2]);
      case Op::less: return a[0].is_bv() ? z3::ult(a[0], a[1]) : a[0] < a[1];
      case Op::equal: return a[0] == a[1];
      case Op::negation: return !a[0];
      case Op::conjunction: return a[0] && a[1];
      case Op::filled: return z3::const_array(context.int_sort(), a[0]);
      case Op::select: return z3::select(a[0], a[1]);
      case Op::store: return z3::store(a[0], a[1], a[2]);
    }
    throw Undecided("a hole has left its definition");
  }

  std::vector<std::optional<z3::expr>> known_;
};

namespace {

/// For all the queries of a growing solver. It is in Z3's own units, which do not depend on the
/// machine's load, and is over four times what the longest step needs.
constexpr unsigned most_work = 2'500'000;

/// The work done so far in the solver's context.
double work_done(const z3::solver& solver) {
  const z3::stats all = solver.statistics();
  for (unsigned i = 0; i < all.size(); ++i) {
    if (all.key(i) == "rlimit count")
      return all.is_uint(i) ? all.uint_value(i) : all.double_value(i);
  }
  return 0;
}

/// Z3 hardly counts the work of its complete method for products of unknowns, so no budget would
/// end it. A solver that has a budget does without that method.
z3::solver budgeted_solver(z3::context& context) {
  z3::solver solver(context, z3::solver::simple());
  // Newer versions of Z3 need it for some steps of the shipped proofs, whose sessions have no
  // limit.
  constexpr bool is_newer = Z3_MAJOR_VERSION > 4 || Z3_MINOR_VERSION > 8;
  solver.set("arith.nl.nra", is_newer && std::isinf(Session::current().work_left()));
  return solver;
}

/// Checks within the session's limits, and within `budget` units of work, which it lowers.
z3::check_result check(z3::solver& solver, const z3::expr_vector& labels, double& budget) {
  Session& session = Session::current();
  session.check_limits();
  if (budget <= 0) throw Undecided("the search is too long");
  const double allowed = std::min(budget, session.work_left());
  solver.set("rlimit", std::isinf(allowed) ? 0U : static_cast<unsigned>(allowed));
  solver.set("timeout", session.milliseconds_left());
  solver.set("ctrl_c", false);  // Or Z3 takes the signal, and the run goes on.
  const double before = work_done(solver);
  const z3::check_result result = solver.check(labels);
  const double spent = work_done(solver) - before;
  budget -= spent;
  session.spend(spent);
  return result;
}

/// Names the session's limit if that stopped Z3, and otherwise Z3's own reason.
[[noreturn]] void give_up(const std::string& reason) {
  Session::current().check_limits();
  throw Undecided("Z3 gave up: " + reason);
}

/// The positions of the labels that are in the solver's unsatisfiable core.
std::vector<std::size_t> core_of(const z3::solver& solver, const z3::expr_vector& labels) {
  std::unordered_set<unsigned> core;
  for (const z3::expr& label : solver.unsat_core()) core.insert(label.id());
  std::vector<std::size_t> numbers;
  std::size_t position = 0;
  for (const z3::expr& label : labels) {
    if (core.contains(label.id())) numbers.push_back(position);
    ++position;
  }
  return numbers;
}

z3::solver solver_for(z3::context& context, Solver::Queries queries) {
  if (queries == Solver::Queries::growing) return budgeted_solver(context);
  if (queries == Solver::Queries::very_many) {
    // The older solver for arithmetic is several times as fast on such queries.
    z3::solver solver = budgeted_solver(context);
    solver.set("arith.solver", 2U);
    solver.set("relevancy", 0U);
    return solver;
  }
  const z3::tactic general = z3::tactic(context, "simplify") & z3::tactic(context, "smt");
  // Most steps about polynomials are linear in their monomials, which the complete method is slow
  // to see.
  z3::params expanded(context);
  expanded.set("som", true);
  z3::params linear(context);
  linear.set("arith.nl", false);
  const z3::tactic for_reals = (z3::with(z3::tactic(context, "simplify"), expanded) &
                                z3::with(z3::tactic(context, "smt"), linear)) |
                               z3::tactic(context, "qfnra-nlsat");
  return z3::cond(z3::probe(context, "is-qfnra"), for_reals, general).mk_solver();
}

}  // namespace

struct Solver::State {
  Translation* z3;
  z3::solver solver;
  z3::expr_vector formulas;
  z3::expr_vector labels;
  std::optional<z3::model> model;
  double work_left = std::numeric_limits<double>::infinity();
};

Solver::Solver(Queries queries) {
  auto& z3 = Session::current().cache<Translation>();
  state_ = std::make_unique<State>(State{&z3, solver_for(z3.context, queries),
                                         z3::expr_vector(z3.context), z3::expr_vector(z3.context),
                                         std::nullopt});
  if (queries == Queries::growing) state_->work_left = most_work;
}

Solver::~Solver() = default;

void Solver::add(Formula formula) {
  state_->formulas.push_back((*state_->z3)(formula));
  state_->solver.add(state_->formulas.back());
}

void Solver::add_numbered(Formula formula) {
  z3::context& context = state_->z3->context;
  const auto number = static_cast<int>(state_->labels.size());
  state_->labels.push_back(context.constant(context.int_symbol(number), context.bool_sort()));
  state_->solver.add(z3::implies(state_->labels.back(), (*state_->z3)(formula)));
}

bool Solver::satisfiable() {
  const z3::check_result result = check(state_->solver, state_->labels, state_->work_left);
  if (result == z3::unknown) give_up(state_->solver.reason_unknown());
  if (result == z3::sat) state_->model = state_->solver.get_model();
  return result == z3::sat;
}

bool Solver::satisfiable_with(std::span<const Formula> assumed) {
  state_->labels = z3::expr_vector(state_->z3->context);
  for (const Formula each : assumed) state_->labels.push_back((*state_->z3)(each));
  return satisfiable();
}

bool Solver::satisfiable_on_record() {
  const bool answer = satisfiable();
  if (const Session::Recorder& record = Session::current().recorder()) {
    const z3::expr all = z3::mk_and(state_->formulas);
    record(Z3_benchmark_to_smtlib_string(state_->z3->context, "lmsr verify", "ALL",
                                         answer ? "sat" : "unsat", "", 0, nullptr, all));
  }
  return answer;
}

std::int64_t Solver::value(Expr expr) const {
  const z3::expr value = state_->model.value().eval((*state_->z3)(expr), true);
  if (value.is_bool()) return value.is_true() ? 1 : 0;
  std::int64_t number = 0;
  if (!value.is_numeral_i64(number)) throw Undecided("a value of Z3's model is too large");
  return number;
}

std::vector<std::size_t> Solver::core() const { return core_of(state_->solver, state_->labels); }

std::optional<std::vector<Formula>> conflict_in(std::span<const Formula> formulas) {
  struct Shared {
    Translation* z3 = &Session::current().cache<Translation>();
    // Some facts about products need Z3's complete method. No verdict waits for this solver.
    z3::solver solver{z3->context, z3::solver::simple()};
  };
  auto& [z3, solver] = Session::current().cache<Shared>();
  z3::expr_vector labels(z3->context);
  solver.push();
  for (const Formula formula : formulas) {
    const z3::symbol number = z3->context.int_symbol(static_cast<int>(labels.size()));
    labels.push_back(z3->context.constant(number, z3->context.bool_sort()));
    solver.add(z3::implies(labels.back(), (*z3)(formula)));
  }
  double budget = most_work;
  const z3::check_result result = check(solver, labels, budget);
  std::vector<Formula> conflict;
  if (result == z3::unsat) {
    for (const std::size_t i : core_of(solver, labels)) conflict.push_back(formulas[i]);
  }
  solver.pop();
  if (result == z3::unknown) give_up("it cannot decide a fact within its budget");
  return result == z3::unsat ? std::optional(conflict) : std::nullopt;
}

std::string smtlib(Expr expr) { return Session::current().cache<Translation>()(expr).to_string(); }

}  // namespace lmsr::verify
