// One algorithm text has several interpretations: a sampled run (sampler.hpp), a run on circuits
// (gate_level.hpp), an error-free branch (error_free.hpp, audit.hpp) and the worst case
// (worst_case.hpp). Algorithms see only a Machine, which passes each operation to the interpreter
// of the moment.
#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <utility>

#include "quantum/machine/oracle.hpp"
#include "quantum/plans/search_plan.hpp"
#include "quantum/plans/walk_plan.hpp"
#include "utility/function_ref.hpp"

namespace lmsr::detail {

class Machine;
class Text;

using Found = std::optional<Index>;
using Pair = std::pair<Index, Index>;
/// Compares two items: -1, 0 or 1.
using ItemOrder = FunctionRef<int(Index, Index)>;

/// Calls of an oracle that several searches share.
struct Budget {
  double calls = 0;
  /// How often the loops around the budget's owner repeat, when costing.
  double repeats = 1;
  /// The passes that those searches have begun.
  std::size_t passes = 0;
};

/// Machine documents each operation. Those that take `run` stand for a routine of the paper: by
/// default they run it, and an error-free interpretation gives its outcome directly.
class Interpreter {
 public:
  virtual ~Interpreter() = default;

  virtual Index uniform(Index count) = 0;
  virtual bool ask(const Oracle& oracle, Index i, int votes) = 0;
  virtual Found search(const Oracle& oracle, const SearchPlan& plan, Budget& budget) = 0;
  virtual std::optional<Pair> walk(std::span<const Index> items, const Walk& walk,
                                   ItemOrder order) = 0;

  virtual Found search(const Oracle& oracle, double error);
  virtual bool exists(const Oracle& oracle, double error);
  virtual Index least(Index /*size*/, const Comparator& /*below*/, FunctionRef<Index()> run) {
    return run();
  }
  virtual bool any(const Oracle& /*oracle*/, FunctionRef<bool()> run) { return run(); }
  virtual Found first(const Oracle& /*oracle*/, FunctionRef<Found()> run) { return run(); }
  virtual Index common_prefix(const Text& /*s*/, const Text& /*t*/, FunctionRef<Index()> run) {
    return run();
  }

  virtual void store(Index /*letters*/, Index /*indices*/) {}
  /// Whether it counts more than a Circuit holds, so that none can stand for a routine.
  [[nodiscard]] virtual bool counts_gates() const { return false; }

  /// The factor on the budgets of the routines that this interpreter runs.
  [[nodiscard]] virtual double budget_scale() const { return 1; }
  /// Whether an outcome that took no free choice may be remembered.
  [[nodiscard]] virtual bool remembers() const { return false; }
  /// The free choices made so far, if it does remember.
  [[nodiscard]] std::size_t choices_made() const { return choices_made_; }

  /// What has been paid, and when costing, the error so far.
  [[nodiscard]] const Circuit& bill() const { return bill_; }

 protected:
  /// An interpreter that is only costing reads every character as 0 and takes no shortcut.
  explicit Interpreter(bool is_costing = false) : is_costing_(is_costing) {}

  [[nodiscard]] Machine& machine() const { return *machine_; }
  [[nodiscard]] double repeats() const { return repeats_; }
  Circuit& bill() { return bill_; }
  void count_choice() { ++choices_made_; }
  void pay(Queries queries) { bill_.queries += repeats_ * queries; }
  /// Adds a chance of failure to the bill. Each such bound holds whatever went before, so the
  /// chances of success multiply.
  void risk(double error) { bill_.error += (1 - bill_.error) * std::min(repeats_ * error, 1.0); }

  /// Makes `inner` the machine's interpreter while the routine runs.
  void under(Interpreter& inner, FunctionRef<void()> routine) const;

  static bool test(const Oracle& oracle, Index i) { return oracle.test_(i); }
  static double noise(const Oracle& oracle) { return oracle.noise_; }
  static std::shared_ptr<Spectrum>& cached_spectrum(const Oracle& oracle) {
    return oracle.spectrum_;
  }
  /// The worst case of one call of the oracle, without its noise.
  [[nodiscard]] Circuit circuit(const Oracle& oracle) const;
  [[nodiscard]] OracleShape shape(const Oracle& oracle) const;
  [[nodiscard]] const SearchPlan& plan(const Oracle& oracle, double error) const;

 private:
  friend class Machine;

  Machine* machine_ = nullptr;
  Circuit bill_;
  double repeats_ = 1;
  std::size_t choices_made_ = 0;
  bool is_costing_;
};

}  // namespace lmsr::detail
