// All that a quantum algorithm can do. The rules that it upholds are in docs/simulation.md.
#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "quantum/machine/interpreter.hpp"
#include "quantum/machine/list.hpp"
#include "quantum/machine/profile.hpp"

namespace lmsr::detail {

/// A named part of the outermost routine.
struct StageRecord {
  std::string name;
  std::size_t depth = 0;
  Queries queries = 0;
  std::string result;
};

std::string describe(std::int64_t value);
std::string describe(int order);
std::string describe(bool answer);
std::string describe(Index index);
std::string describe(const Found& index);
std::string describe(const List<Index>& list);
std::string describe(const std::optional<Pair>& pair);

class Machine {
 public:
  class Rounds;

  Machine(Interpreter& interpreter, const Profile& profile);
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;

  [[nodiscard]] const Profile& profile() const { return profile_; }
  [[nodiscard]] const quantum::Tuning& tuning() const { return *profile_.tuning; }

  // Measurements.

  Index uniform(Index count) { return now_->uniform(count); }
  bool coin() { return uniform(2) == 1; }
  /// The majority of some calls of the oracle at one index.
  bool ask(const Oracle& oracle, Index i, int votes = 1) {
    count_operation();
    return now_->ask(oracle, i, votes);
  }
  static Wire ask(const Oracle& oracle, Superposed i) { return oracle.wired(i); }
  /// Search(U, error): any solution.
  Found search(const Oracle& oracle, double error) {
    return oracle.size() == 0 ? Found() : now_->search(oracle, error);
  }
  /// Whether a search finds a solution. It serves a caller that does not need the solution itself.
  bool exists(const Oracle& oracle, double error) {
    return oracle.size() > 0 && now_->exists(oracle, error);
  }
  /// A search that stops where the budget does. Its caller answers for its failure.
  Found search(const Oracle& oracle, const SearchPlan& plan, Budget& budget) {
    return now_->search(oracle, plan, budget);
  }
  /// Ambainis's walk: two of the items that are equal. Its caller answers for the walk's own miss.
  std::optional<Pair> walk(std::span<const Index> items, const Walk& walk, ItemOrder order) {
    return now_->walk(items, walk, order);
  }

  // Routines whose error-free outcome the simulator knows. `run` is the routine itself.

  Index least(Index size, const Comparator& below, FunctionRef<Index()> run) {
    return now_->least(size, below, run);
  }
  bool any(const Oracle& oracle, FunctionRef<bool()> run) { return now_->any(oracle, run); }
  Found first(const Oracle& oracle, FunctionRef<Found()> run) { return now_->first(oracle, run); }
  Index common_prefix(const Text& s, const Text& t, FunctionRef<Index()> run) {
    return now_->common_prefix(s, t, run);
  }

  // Control flow that can be costed. In the worst case every search finds index 0 and every
  // question gets a yes, so a branch on failure needs no mark. An oracle must read before it tests
  // its index, since a circuit cannot skip a read.

  /// Wraps a measured condition that, when true, skips work. The worst case takes it as false.
  [[nodiscard]] bool shortcut(bool condition) const { return condition && !now_->is_costing_; }
  /// The result of a loop that found nothing. The worst case goes on as if it had found index 0.
  [[nodiscard]] Found nothing() const { return is_costing() ? Found(0) : std::nullopt; }
  /// The numbers [0, count). The worst case runs only the last round, and pays it `count` times.
  [[nodiscard]] Rounds rounds(Index count);
  /// The rounds of a loop that its body ends. Using them up is a failure, whose probability is at
  /// most `out_of_rounds`.
  [[nodiscard]] Rounds attempts(Index count, double out_of_rounds);
  /// Rounds without end, for a loop that its body ends within `count` of them.
  [[nodiscard]] Rounds rounds_billed_as(Index count);
  /// routine(value), where the input decided the value among those `possible`. The worst case has
  /// the greatest cost and the greatest error of them all.
  Index depending_on(Index value, std::span<const Index> possible,
                     FunctionRef<Index(Index)> routine);
  [[nodiscard]] Budget budget(double calls) const {
    return {.calls = calls * now_->budget_scale(), .repeats = now_->repeats_};
  }

  // Planning. None of it depends on the input's characters.

  /// The worst case of a routine. The routine runs without the input, and nothing is charged.
  Circuit circuit(FunctionRef<void()> routine);
  [[nodiscard]] OracleShape shape(const Oracle& oracle) const { return now_->shape(oracle); }
  /// The shape of a comparator's oracles, which is the same for every threshold.
  OracleShape shape(const Comparator& below);
  /// The votes after which `ask` errs with at most this probability.
  [[nodiscard]] int votes(const Oracle& oracle, double error) const;
  /// Adds to the error bound, which otherwise comes from all measurements.
  void may_fail(double probability) { now_->risk(probability); }
  /// Runs a routine whose error has a better bound than that.
  template <class F>
  auto failing_at_most(double probability, const F& routine) {
    const double before = now_->bill_.error;
    auto result = routine();
    now_->bill_.error = before;
    may_fail(probability);
    return result;
  }

  /// Runs a routine that reads only what a search has just read, to check its result on this exact
  /// oracle. So up to one call of the oracle is paid for already.
  template <class F>
  auto recalling(const Oracle& checked, const F& routine) {
    const Queries before = now_->bill_.queries;
    auto result = routine();
    now_->bill_.queries =
        std::max(before, now_->bill_.queries - now_->repeats_ * now_->circuit(checked).queries);
    return result;
  }
  /// Notes classical letters and indices that a circuit may look up. It costs no query.
  void stores(Index letters, Index indices) { now_->store(letters, indices); }

  // Reporting.

  template <class F>
  auto stage(std::string_view name, const F& routine) {
    if (now_ != outermost_) return routine();
    const std::size_t open = begin_stage(name);
    auto result = routine();
    end_stage(open, describe(result));
    return result;
  }
  [[nodiscard]] const std::vector<StageRecord>& stages() const { return stages_; }
  /// The listener hears the current stage and the queries so far, whenever long work goes on.
  void on_progress(std::function<void(std::string_view, Queries)> listener) {
    listener_ = std::move(listener);
  }
  void report_progress() const;

 private:
  friend class Interpreter;
  friend class Text;
  template <class T>
  friend class Subroutine;

  void run_under(Interpreter& inner, FunctionRef<void()> routine);
  void pay(const Circuit& circuit);
  [[nodiscard]] bool is_costing() const { return now_->is_costing_; }
  /// Pays for reading, and says whether the characters are really there.
  bool pay_reads(Queries queries) {
    count_operation();
    now_->pay(queries);
    return !is_costing();
  }
  /// Reports progress once in 2^20 reads and questions, also of those that only plan a search. So a
  /// listener can limit the work of a run without a clock.
  void count_operation() {
    if (++operations_ % (1U << 20) == 0) report_progress();
  }
  static double& repeats(Interpreter& interpreter) { return interpreter.repeats_; }
  std::size_t begin_stage(std::string_view name);
  void end_stage(std::size_t open, std::string result);

  Interpreter* now_;
  Interpreter* outermost_;
  Profile profile_;
  Index::Rounding rounding_;
  std::size_t operations_ = 0;
  std::vector<StageRecord> stages_;
  std::size_t open_stages_ = 0;
  std::function<void(std::string_view, Queries)> listener_;
};

class Machine::Rounds {
 public:
  struct Iterator {
    Index round;
    /// Counted apart from `round`, which is too coarse to step when costing.
    Index left;

    Index operator*() const { return round; }
    void operator++() { *this = {round + 1, left - 1}; }
    bool operator==(std::default_sentinel_t /*end*/) const { return left <= 0; }
  };

  Rounds(Machine& m, Index count)
      : repeats_(&repeats(*m.now_)), outer_repeats_(*repeats_), first_{0, count} {
    if (!m.is_costing() || count == 0) return;
    *repeats_ *= count.real();
    first_ = {count - 1, 1};
  }
  Rounds(const Rounds&) = delete;
  Rounds& operator=(const Rounds&) = delete;
  ~Rounds() { *repeats_ = outer_repeats_; }

  [[nodiscard]] Iterator begin() const { return first_; }
  [[nodiscard]] static std::default_sentinel_t end() { return {}; }

 private:
  double* repeats_;
  double outer_repeats_;
  Iterator first_;
};

/// The numbers [0, count), for rounds that differ in cost. The worst case runs each of them.
class UnequalRounds {
 public:
  explicit UnequalRounds(Index count) : count_(count) {}

  [[nodiscard]] Machine::Rounds::Iterator begin() const { return {0, count_}; }
  [[nodiscard]] static std::default_sentinel_t end() { return {}; }

 private:
  Index count_;
};

inline Machine::Rounds Machine::rounds(Index count) { return {*this, count}; }

inline Machine::Rounds Machine::attempts(Index count, double out_of_rounds) {
  may_fail(out_of_rounds);
  return rounds(count);
}

inline Machine::Rounds Machine::rounds_billed_as(Index count) {
  return rounds(is_costing() ? count : Index::floor(0x1p52));
}

}  // namespace lmsr::detail
