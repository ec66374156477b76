#include "verify/logic/solver.hpp"

#include <z3++.h>

#include <algorithm>
#include <array>
#include <unordered_map>

namespace lmsr::verify {
namespace {

thread_local Builder* current = nullptr;

enum class Operation : std::uint8_t { negation, conjunction, less, equal, count };

}  // namespace

/// Numbers Z3's expressions, and remembers the common operations, since the specification asks for
/// the same few over and over.
class Builder {
 public:
  explicit Builder(Clock::time_point deadline) : deadline_(deadline) {
    add<Formula>(context.bool_val(false));
    add<Formula>(context.bool_val(true));
  }

  template <class T>
  [[nodiscard]] const z3::expr& operator[](T handle) const {
    return expressions_[handle.id_];
  }

  template <class T>
  T add(const z3::expr& expression) {
    if (expressions_.size() > most_expressions) throw Undecided("the formula is too large");
    const auto [entry, added] = by_z3_id_.try_emplace(expression.id(), expressions_.size());
    if (added) expressions_.push_back(expression);
    return handle<T>(entry->second);
  }

  template <class T, class Make>
  Formula remembered(Operation operation, T a, T b, const Make& make) {
    if (++operations_ % 65536 == 0) check_deadline();
    auto& known = results_[static_cast<std::size_t>(operation)];
    const auto [entry, added] = known.try_emplace((std::uint64_t{a.id_} << 32) | b.id_);
    if (added) entry->second = add<Formula>(make((*this)[a], (*this)[b])).id_;
    return handle<Formula>(entry->second);
  }

  template <class T>
  static std::pair<T, T> ordered(T a, T b) {
    return a.id_ < b.id_ ? std::pair(a, b) : std::pair(b, a);
  }

  [[nodiscard]] unsigned milliseconds_left() const {
    const auto left =
        std::chrono::ceil<std::chrono::milliseconds>(deadline_ - Clock::now()).count();
    if (left <= 0) throw Undecided("time-out");
    return static_cast<unsigned>(std::min<std::int64_t>(left, 1 << 30));
  }

  z3::context context;
  std::optional<z3::model> model;

 private:
  static constexpr std::size_t most_expressions = 20'000'000;

  template <class T>
  static T handle(std::uint32_t id) {
    T made;
    made.id_ = id;
    return made;
  }

  Clock::time_point deadline_;
  std::size_t operations_ = 0;
  std::vector<z3::expr> expressions_;
  std::unordered_map<unsigned, std::uint32_t> by_z3_id_;
  std::array<std::unordered_map<std::uint64_t, std::uint32_t>,
             static_cast<std::size_t>(Operation::count)>
      results_;
};

void check_deadline() { static_cast<void>(current->milliseconds_left()); }

Formula Formula::variable(const std::string& name) {
  return current->add<Formula>(current->context.bool_const(name.c_str()));
}

Formula operator!(Formula a) {
  if (a.id_ <= 1) return a.id_ == 0;
  return current->remembered(Operation::negation, a, a, [](const z3::expr& x, const z3::expr&) {
    return x.is_not() ? x.arg(0) : !x;
  });
}

Formula operator&&(Formula a, Formula b) {
  const auto [low, high] = Builder::ordered(a, b);
  if (is_false(low)) return false;
  if (low.same_as(true) || low.same_as(high)) return high;
  return current->remembered(Operation::conjunction, low, high, std::logical_and<>());
}

Formula operator||(Formula a, Formula b) { return !(!a && !b); }

Term::Term(std::int64_t value) : Term(current->add<Term>(current->context.int_val(value))) {}

Term Term::variable(const std::string& name) { return apply(name, {}); }

Term Term::apply(const std::string& name, const std::vector<Term>& arguments) {
  z3::context& context = current->context;
  z3::sort_vector domain(context);
  z3::expr_vector values(context);
  for (const Term argument : arguments) {
    domain.push_back(context.int_sort());
    values.push_back((*current)[argument]);
  }
  return current->add<Term>(context.function(name.c_str(), domain, context.int_sort())(values));
}

Term operator+(Term a, Term b) { return current->add<Term>((*current)[a] + (*current)[b]); }
Term operator-(Term a, Term b) { return current->add<Term>((*current)[a] - (*current)[b]); }

Term choose(Formula condition, Term then, Term otherwise) {
  return current->add<Term>(
      z3::ite((*current)[condition], (*current)[then], (*current)[otherwise]));
}

Formula operator<(Term a, Term b) {
  if (a.id_ == b.id_) return false;
  return current->remembered(Operation::less, a, b, [](const z3::expr& x, const z3::expr& y) {
    return x.is_numeral() && y.is_numeral() ? (x < y).simplify() : x < y;
  });
}

Formula operator==(Term a, Term b) {
  if (a.id_ == b.id_) return true;
  const auto [low, high] = Builder::ordered(a, b);
  return current->remembered(Operation::equal, low, high, [](const z3::expr& x, const z3::expr& y) {
    return x.is_numeral() && y.is_numeral() ? (x == y).simplify() : x == y;
  });
}

Solver::Solver(Clock::time_point deadline) : builder_(std::make_unique<Builder>(deadline)) {
  current = builder_.get();
}

Solver::~Solver() { current = nullptr; }

bool Solver::satisfiable(Formula formula) {
  const unsigned milliseconds = builder_->milliseconds_left();
  if (is_false(formula)) return false;
  // Simplifying first flattens the specification's long chains, which halves the solving time.
  z3::context& context = builder_->context;
  z3::solver solver = (z3::tactic(context, "simplify") & z3::tactic(context, "smt")).mk_solver();
  solver.set("timeout", milliseconds);
  solver.add((*builder_)[formula]);
  const z3::check_result result = solver.check();
  if (result == z3::unknown) {
    check_deadline();
    throw Undecided("Z3 gave up: " + solver.reason_unknown());
  }
  if (result == z3::sat) builder_->model = solver.get_model();
  return result == z3::sat;
}

std::int64_t Solver::value(Term term) const {
  return builder_->model.value().eval((*builder_)[term], true).get_numeral_int64();
}

bool Solver::holds(Formula formula) const {
  return builder_->model.value().eval((*builder_)[formula], true).is_true();
}

std::string Solver::script(Formula formula, std::string_view status) const {
  return Z3_benchmark_to_smtlib_string(builder_->context, "lmsr verify", "QF_UFLIA",
                                       std::string(status).c_str(), "", 0, nullptr,
                                       (*builder_)[formula]);
}

}  // namespace lmsr::verify
