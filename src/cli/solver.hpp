// What the problem commands share: choosing an implementation, running it and printing its answer.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "cli/command.hpp"
#include "cli/gate_options.hpp"
#include "cli/row.hpp"
#include "lmsr/quantum.hpp"

namespace lmsr::cli {

enum class Method : std::uint8_t { spec, classical, quantum };

/// The specification takes quadratic time or more.
inline constexpr std::size_t max_spec_length = 1 << 14;

const Names<quantum::Profile>& profile_names();

/// Throws unless the method takes an input of this length. Call it before copying the input.
void check_length(Method method, std::size_t length);

/// The options of a simulated run, and the reporting of one.
class Simulation {
 public:
  /// How a command can be simulated. Its help shows only the options that then work.
  enum class Runs : std::uint8_t { never, by_formula, also_as_circuits };

  void declare(Arguments& arguments, Runs runs);
  /// Whether any of the options was given.
  [[nodiscard]] bool requested() const;
  /// Throws for senseless values, and warns if they will have no effect.
  void validate(Method method) const;

  /// Calls once(options) for each run.
  void repeat(const std::function<void(const quantum::Options&)>& once) const;

  /// The JSON fields that a run adds to its answer.
  [[nodiscard]] Row fields(const quantum::Options& options, double queries,
                           const std::vector<quantum::Stage>& stages, bool agrees) const;
  /// The run's figures in words for people, with the end of the line and the trace.
  [[nodiscard]] std::string words(const quantum::Options& options, double queries,
                                  const std::vector<quantum::Stage>& stages, bool agrees) const;

 private:
  std::optional<std::uint64_t> seed_;
  std::optional<std::uint64_t> runs_;
  std::optional<quantum::Profile> profile_;
  std::optional<double> budget_;
  std::optional<double> error_;
  bool trace_ = false;
  bool search_always_ = false;
  GateOptions gates_;
};

/// One row for each stage, with its share of the queries.
Value stage_rows(const std::vector<quantum::Stage>& stages, double queries);
std::string stage_table(const std::vector<quantum::Stage>& stages, double queries);

/// The ways to solve the problem of one input, one for each implementation.
template <class Answer>
struct Task {
  std::function<Answer()> spec;
  std::function<Answer()> classical;
  std::function<quantum::Run<Answer>(const quantum::Options&)> quantum;
  /// Judges a simulated answer after its run.
  std::function<bool(const Answer&)> is_right;
  std::function<Row(const Answer&)> fields;
};

/// A command with --algorithm spec|classical|quantum.
class SolverCommand : public Command {
 public:
  void declare(Arguments& arguments) final;
  Status run() final;

 protected:
  explicit SolverCommand(Method usual = Method::classical) : usual_(usual) {}

  virtual void declare_own(Arguments& arguments) = 0;
  virtual void solve_all() = 0;
  [[nodiscard]] virtual Simulation::Runs runs() const { return Simulation::Runs::by_formula; }

  [[nodiscard]] Method method() const;
  [[nodiscard]] bool json() const { return json_; }

  /// Prints the answer after the label, once for each run.
  template <class Answer>
  void solve(const Row& label, const Task<Answer>& task) const {
    if (method() != Method::quantum) {
      print_row(label + task.fields(method() == Method::spec ? task.spec() : task.classical()),
                json_);
      return;
    }
    simulation_.repeat([&](const quantum::Options& options) {
      const quantum::Run<Answer> run = task.quantum(options);
      print_run(label + task.fields(run.answer), options, run.queries, run.stages,
                task.is_right(run.answer));
    });
  }

 private:
  void print_run(const Row& answer, const quantum::Options& options, double queries,
                 const std::vector<quantum::Stage>& stages, bool agrees) const;

  Method usual_;
  std::optional<Method> method_;
  Simulation simulation_;
  bool json_ = false;
};

/// An `is_right` for a problem with one answer, which it works out when first asked.
template <class F>
auto equals(F expected) {
  return [expected, known = std::optional<decltype(expected())>()](const auto& answer) mutable {
    if (!known) known.emplace(expected());
    return answer == *known;
  };
}

}  // namespace lmsr::cli
