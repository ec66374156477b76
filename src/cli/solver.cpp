#include "cli/solver.hpp"

#include <fmt/format.h>

#include <limits>

#include "cli/output.hpp"
#include "quantum/runs/limit.hpp"

namespace lmsr::cli {

namespace {

Row costs(const quantum::Options& options, double queries) {
  const quantum::Gates* gates = options.gates;
  if (gates == nullptr) return {{"queries", queries}};
  return {{"queries", queries},
          {"qubits", gates->used.qubits},
          {"toffolis", gates->used.toffolis},
          {"rotations", gates->used.rotations},
          {"circuits", gates->circuits}};
}

}  // namespace

const Names<quantum::Profile>& profile_names() {
  static const Names<quantum::Profile> names{{"paper", quantum::Profile::paper},
                                             {"tuned", quantum::Profile::tuned}};
  return names;
}

void check_length(Method method, std::size_t length) {
  if (method == Method::spec && length > max_spec_length) {
    throw input::Error(fmt::format(
        "the specification is run only up to length {}, not {}; choose another --algorithm",
        max_spec_length, length));
  }
  if (method == Method::quantum) detail::check_simulated_length(length);
}

void Simulation::declare(Arguments& arguments, Runs runs) {
  arguments.group = runs == Runs::never ? Arguments::hidden : "Simulated runs";
  arguments.count("--seed", seed_, 0, std::numeric_limits<std::uint64_t>::max(),
                  "The first run's seed (default 0)");
  arguments.count("--runs", runs_, 1, 1'000'000'000,
                  "Simulated runs, with rising seeds (default 1)");
  arguments.choice("--profile", profile_, profile_names(),
                   "The paper's constants (default), or ours");
  arguments.real("--budget", "F", budget_, "Scale the outermost query budgets, to watch runs fail");
  arguments.real("--error", "E", error_,
                 "The greatest probability of a wrong answer (default 1/3)");
  arguments.flag("--search-always", search_always_,
                 "Search even where reading the input is cheaper");
  arguments.flag("--trace", trace_, "Show each stage with its result and its share of the queries");
  arguments.group = runs == Runs::also_as_circuits ? "Circuits" : Arguments::hidden;
  gates_.declare(arguments);
  arguments.group = Arguments::general;
}

bool Simulation::requested() const {
  return seed_ || runs_ || profile_ || budget_ || error_ || trace_ || search_always_ ||
         gates_.requested();
}

void Simulation::validate(Method method) const {
  if (budget_ && *budget_ <= 0)
    throw input::Error(fmt::format("--budget: must be above 0, not {}", *budget_));
  if (error_ && (*error_ < quantum::min_error || *error_ >= 0.5)) {
    throw input::Error(fmt::format("--error: must be at least {} and below 0.5, not {}",
                                   quantum::min_error, *error_));
  }
  if (gates_.requested() && method != Method::quantum) {
    throw input::Error("--gates needs a quantum --algorithm, such as tournament for rotate");
  }
  if (requested() && method != Method::quantum)
    complain("warning: the simulation options have no effect on a classical algorithm");
}

void Simulation::repeat(const std::function<void(const quantum::Options&)>& once) const {
  quantum::Options options;
  options.profile =
      gates_.requested() ? gates_profile(profile_) : profile_.value_or(options.profile);
  options.search_always = search_always_;
  options.budget = budget_.value_or(options.budget);
  options.error = error_.value_or(options.error);
  for (std::uint64_t run = 0; run < runs_.value_or(1); ++run) {
    options.seed = seed_.value_or(0) + run;
    quantum::Gates gates = gates_.for_one_run();
    options.gates = gates_.requested() ? &gates : nullptr;
    options.progress = [&](std::string_view stage, double queries) {
      const std::string so_far = fmt::format("run {}: {}, {:.3g} queries", run + 1, stage, queries);
      log_progress(gates_.requested() ? fmt::format("{}, {} circuits", so_far, gates.circuits)
                                      : so_far);
    };
    once(options);
  }
}

Row Simulation::fields(const quantum::Options& options, double queries,
                       const std::vector<quantum::Stage>& stages, bool agrees) const {
  Row row = costs(options, queries) + Row{{"seed", options.seed}, {"agrees", agrees}};
  if (trace_) row.push_back({"trace", stage_rows(stages, queries)});
  return row;
}

std::string Simulation::words(const quantum::Options& options, double queries,
                              const std::vector<quantum::Stage>& stages, bool agrees) const {
  return fmt::format(", {}, seed {}: {} with the specification\n{}",
                     to_words(costs(options, queries)), options.seed,
                     agrees ? "agrees" : "WRONG, disagrees",
                     trace_ ? stage_table(stages, queries) : "");
}

Value stage_rows(const std::vector<quantum::Stage>& stages, double queries) {
  std::vector<Row> rows;
  rows.reserve(stages.size());
  for (const quantum::Stage& stage : stages) {
    rows.push_back({{"stage", stage.name},
                    {"depth", stage.depth},
                    {"queries", stage.queries},
                    {"share", queries > 0 ? stage.queries / queries : 0.0},
                    {"result", stage.result.empty() ? Value() : Value(stage.result)}});
  }
  return rows;
}

std::string stage_table(const std::vector<quantum::Stage>& stages, double queries) {
  std::string table;
  for (const quantum::Stage& stage : stages) {
    table +=
        fmt::format("  {:5.1f}% {:>16}  {:{}}{}{}{}\n",
                    queries > 0 ? 100 * stage.queries / queries : 0, to_words(stage.queries), "",
                    2 * stage.depth, stage.name, stage.result.empty() ? "" : ": ", stage.result);
  }
  return table;
}

void SolverCommand::declare(Arguments& arguments) {
  declare_own(arguments);
  arguments.choice<Method>(
      "--algorithm", method_,
      {{"spec", Method::spec}, {"classical", Method::classical}, {"quantum", Method::quantum}},
      usual_ == Method::quantum
          ? "The implementation (default quantum)"
          : "The implementation (default classical, or quantum with any option of a run)");
  simulation_.declare(arguments, runs());
  arguments.flag("--json", json_, "Print one JSON object a line");
}

Method SolverCommand::method() const {
  return method_.value_or(simulation_.requested() ? Method::quantum : usual_);
}

Status SolverCommand::run() {
  simulation_.validate(method());
  solve_all();
  return Status::fine;
}

void SolverCommand::print_run(const Row& answer, const quantum::Options& options, double queries,
                              const std::vector<quantum::Stage>& stages, bool agrees) const {
  if (json_) {
    print_row(answer + simulation_.fields(options, queries, stages, agrees), true);
  } else {
    print(to_words(answer) + simulation_.words(options, queries, stages, agrees));
  }
}

}  // namespace lmsr::cli
