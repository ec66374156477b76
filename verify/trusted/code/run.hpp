// Runs a function's tree on terms. The tree is all that there is, so no state can hide from it.
#pragma once

#include <deque>

#include "verify/trusted/code/frame.hpp"
#include "verify/trusted/code/library.hpp"
#include "verify/trusted/code/linkage.hpp"

namespace lmsr::verify::code {

/// The names whose values differ.
Names differences(const State& before, const State& after);

/// An annotation, with values for its symbols. `missing` gives those that the state lacks.
Expr instance(Expr annotation, State state, const std::function<Expr(Expr)>& missing);

/// What is shared by the functions of one claim.
struct Task {
  const Program* program;
  const Annotations* hints;
  std::vector<Obligation> obligations = {};
  /// For each function that has its goals, the fields that it may change.
  std::map<std::string, Names> changed_fields = {};
  Names begun = {};
};

class Run final : public Follower {
 public:
  explicit Run(Task& task) : task_(&task), path_(obligations_, *this) {}

  /// Adds the function's goals to the task, and gives the fields that it may change.
  Names check(const std::string& name, const Contract& contract);

 private:
  using Kind = Syntax::Kind;
  struct RoundEnds {};
  enum class Flow : std::uint8_t { goes_on, breaks, continues, returns };

  // The paths of one function, in goals.cpp.

  Names follow_path(const std::string& name, const Contract& contract);
  [[nodiscard]] Formula are_equal(const Value& value, Expr term) const;
  [[nodiscard]] const Program& program() const override { return *task_->program; }
  [[noreturn]] void refuse_here(std::string_view what) const override { refuse(place_, what); }
  Obligation described() override;
  Term focus(std::string_view operation) override;

  // Variables, in variables.cpp.

  Frame& frame() { return frames_.back(); }
  State state() { return state(frame()); }
  [[nodiscard]] State state(const Frame& of) const;
  [[nodiscard]] Expr here(Expr annotation, const State& state) const;
  void forget(Value& value, const Names& names);
  [[nodiscard]] Value as(const std::string& type, const Value& value) const;
  /// Adds a variable. Its name may hide no other, or an annotation would not say which it means. A
  /// constant has the lifetime of the call that holds it as its `holder`.
  void declare(const std::string& name, Value value, Lifetime holder = forever);
  /// Ends the scope of all but the first variables. Hints may still speak of them.
  void drop_variables(std::size_t kept);
  /// The lifetime of the variables of the innermost call.
  [[nodiscard]] Lifetime this_call() const { return 2 * frames_.size(); }
  [[nodiscard]] Lifetime this_statement() const { return this_call() + 1; }
  [[nodiscard]] bool is_struct(const Value& value) const;
  [[nodiscard]] bool is_assignable(const Value& value) const;
  Value& field_of(Value& object, const std::string& name) const;
  /// A local variable, a field of the object, or a field of either.
  Value& writable(const Syntax& place);
  static void overwrite(Value& place, Value value);

  // Expressions, in expressions.cpp. None changes a variable, so the order of evaluation does not
  // matter.

  Value evaluate(const Syntax& e);
  Value named(const std::string& name);
  Formula condition(const Syntax& e) { return as("bool", evaluate(e)).truth(); }
  Value choice(const Syntax& e);
  /// The value with which a variable of this type starts. Without one, it has its defaults.
  Value initial(const std::string& type, std::span<const Syntax> given);
  /// A struct, of which some fields are `given` with their values.
  Value object(const std::string& type, std::span<const Syntax> given);
  /// A lambda refers only to what never changes, so a copy of that is as good.
  Value closure(const Syntax& lambda);

  // Calls, in calls.cpp.

  Value from_library(const std::string& name, std::span<Value> operands);
  [[nodiscard]] const Function& function_named(const std::string& name) const;
  /// Only a call that is a whole statement may change its object.
  Value call(const Syntax& e, bool may_write);
  Value call(const std::string& name, std::span<Value> operands);
  /// C++ also seeks an unqualified function in the namespaces of its arguments' types.
  void require_no_other_namespace(const std::string& name, std::span<const Value> operands) const;
  /// How long the letters last that the library may give for these operands, the first of which is
  /// written as `first`.
  Lifetime lifetime_of_letters(const Syntax& first, std::span<const Value> operands);
  void open_frame(const std::string& function, const std::string& result_type);
  void enter(const std::string& name, std::span<const Value> operands);
  void take_arguments(std::span<const Syntax> parameters, std::span<const Value> arguments);
  Value leave();
  void run(const Syntax& body);
  /// Uses the callee's contract in place of its body. The body gets goals of its own.
  void rely_on(const Contract& contract);

  // Statements, in statements.cpp.

  /// Runs a statement in a scope of its own.
  Flow scoped(const Syntax& statement);
  Flow execute(const Syntax& statement);
  void assign(const Syntax& place, const Value& value);
  Flow jump(const Syntax& statement);
  /// Takes any one round, from any state that meets the invariant.
  Flow loop(const Syntax& statement);

  Task* task_;
  std::vector<Obligation> obligations_;
  Path path_;
  std::deque<Frame> frames_;
  std::string place_;
  State dropped_;
  std::map<const Syntax*, Names> changed_by_;
  bool has_learnt_ = false;
};

}  // namespace lmsr::verify::code
