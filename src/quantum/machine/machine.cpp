#include "quantum/machine/machine.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "quantum/machine/worst_case.hpp"
#include "quantum/plans/amplitudes.hpp"

namespace lmsr::detail {

std::string describe(std::int64_t value) { return std::to_string(value); }
std::string describe(const std::optional<Pair>& pair) { return pair ? "a pair" : "no pair"; }
std::string describe(int order) { return std::to_string(order); }
std::string describe(bool answer) { return answer ? "yes" : "no"; }
std::string describe(Index index) { return fmt::format("{}", index.real()); }
std::string describe(const Found& index) { return index ? describe(*index) : "none"; }
std::string describe(const List<Index>& list) { return describe(list.size()); }

Machine::Machine(Interpreter& interpreter, const Profile& profile)
    : now_(&interpreter), outermost_(&interpreter), profile_(profile), rounding_(is_costing()) {
  interpreter.machine_ = this;
}

void Machine::run_under(Interpreter& inner, FunctionRef<void()> routine) {
  inner.machine_ = this;
  Interpreter* const outer = std::exchange(now_, &inner);
  try {
    routine();
  } catch (...) {
    now_ = outer;
    throw;
  }
  now_ = outer;
}

Circuit Machine::circuit(FunctionRef<void()> routine) {
  WorstCase worst;
  run_under(worst, routine);
  return worst.bill_;
}

void Machine::pay(const Circuit& circuit) {
  now_->pay(circuit.queries);
  now_->risk(circuit.error);
  now_->bill_.tractable &= circuit.tractable;
}

Index Machine::depending_on(Index value, std::span<const Index> possible,
                            FunctionRef<Index(Index)> routine) {
  if (!is_costing()) return routine(value);
  Queries most = 0;
  double error = 0;
  for (const Index each : possible) {
    const Circuit tried = circuit([&] { routine(each); });
    if (tried.queries > most) value = each;
    most = std::max(most, tried.queries);
    error = std::max(error, tried.error);
  }
  return failing_at_most(error, [&] { return routine(value); });
}

OracleShape Machine::shape(const Comparator& below) {
  OracleShape found;
  circuit([&] { found = shape(below(0, profile_.nested_error)); });
  return found;
}

int Machine::votes(const Oracle& oracle, double error) const {
  return votes_for(shape(oracle).error, error);
}

std::size_t Machine::begin_stage(std::string_view name) {
  stages_.push_back({std::string(name), open_stages_++, now_->bill_.queries, {}});
  report_progress();
  return stages_.size() - 1;
}

void Machine::end_stage(std::size_t open, std::string result) {
  --open_stages_;
  stages_[open].queries = now_->bill_.queries - stages_[open].queries;
  if (!is_costing()) stages_[open].result = std::move(result);
}

void Machine::report_progress() const {
  if (listener_) listener_(stages_.empty() ? "" : stages_.back().name, outermost_->bill_.queries);
}

Found Interpreter::search(const Oracle& oracle, double error) {
  const SearchPlan& schedule = plan(oracle, error);
  Budget budget = machine_->budget(schedule.worst_calls);
  risk(schedule.miss + schedule.false_alarm);
  return search(oracle, schedule, budget);
}

bool Interpreter::exists(const Oracle& oracle, double error) {
  return search(oracle, error).has_value();
}

void Interpreter::under(Interpreter& inner, FunctionRef<void()> routine) const {
  machine_->run_under(inner, routine);
}

Circuit Interpreter::circuit(const Oracle& oracle) const {
  if (!oracle.circuit_) oracle.circuit_ = machine_->circuit([&] { oracle.test_(0); });
  return *oracle.circuit_;
}

OracleShape Interpreter::shape(const Oracle& oracle) const {
  const double own_error = circuit(oracle).error;
  return {.size = oracle.size_.real(),
          .error = own_error + oracle.noise_,
          .calibrated = own_error == 0 && oracle.noise_ > 0};
}

const SearchPlan& Interpreter::plan(const Oracle& oracle, double error) const {
  return search_plan(shape(oracle), error, machine_->profile().tuned);
}

}  // namespace lmsr::detail
