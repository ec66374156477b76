#include <fmt/format.h>

#include <cmath>
#include <limits>

#include "cli/output.hpp"
#include "cli/plot.hpp"
#include "cli/solver.hpp"
#include "input/files.hpp"
#include "quantum/runs/measure.hpp"

namespace lmsr::cli {
namespace {

using quantum::Algorithm;

const Names<Algorithm>& algorithm_names() {
  using enum Algorithm;
  static const Names<Algorithm> names{{"basic", basic},          {"improved", improved},
                                      {"doubling", doubling},    {"search", search},
                                      {"minimum", minimum},      {"compare", compare},
                                      {"sample", sample},        {"period", period},
                                      {"match", match},          {"tree", tree},
                                      {"benzenoid", benzenoid},  {"cycles", cycles},
                                      {"tournament", tournament}};
  return names;
}

std::string in_words(double count) {
  return count < 1e6 ? to_words(count)
                     : fmt::format("{} (2^{:.1f})", to_words(count), std::log2(count));
}

class CostCommand final : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.choice("--algorithm", algorithm_, algorithm_names(),
                     "The default is the four rotation algorithms");
    arguments.choice("--profile", profile_, profile_names(),
                     "The paper's constants (default), or ours");
    const auto huge = [&](const char* name, auto& value, const char* help) {
      arguments.option(name, "N", help, [&value](const std::string& given) {
        value = input::parse_huge_count(given);
      });
    };
    huge("--length", problem_.length, "Up to 2^512, such as 6407 or 2^200 (default 2^16)");
    huge("--pattern-length", problem_.pattern_length,
         "For match (default: the square root of the length)");
    huge("--cycles", problem_.cycles, "For cycles: how many, up to 2^32 (default 1000)");
    huge("--promise", problem_.promise, "For search: there are at least so many solutions");
    arguments.count("--depth", problem_.depth, 1, quantum::max_tree_depth, "For tree (default 2)");
    arguments.real("--error", "E", problem_.error, "The error to ask for (default 1/3)");
    arguments.flag("--search-always", problem_.search_always,
                   "Never read the input where a search is asked for");
    arguments.group = "What else to count";
    arguments.flag("--gates", gates_,
                   "Also count qubits, gates and bits of QRAM; by default for the tournament. "
                   "Implies --search-always, and by default --profile tuned");
    arguments.flag("--average", average_,
                   "For improved: bound the mean over random strings, and not the worst case");
    arguments.count("--letters", letters_, 1, std::numeric_limits<std::uint64_t>::max(),
                    "With --gates or --average: the alphabet's size (default 4)");
    arguments.group = "Measuring runs";
    arguments.flag("--measure", measure_,
                   "Also simulate runs on random DNA, with 95% confidence intervals");
    arguments.count("--runs", runs_, 2, 1'000'000, "With --measure (default 20)");
    arguments.count("--seed", seed_, 0, std::numeric_limits<std::uint64_t>::max(),
                    "With --measure (default 0)");
    arguments.group = Arguments::general;
    arguments.text(
        "--plot", "FILE.svg", plot_,
        "Draw the worst cases over n, with their crossovers; tuned unless --profile says");
    arguments.flag("--json", json_, "Print one JSON object a line");
  }

  Status run() override {
    const bool nests = algorithm_ == Algorithm::basic || algorithm_ == Algorithm::improved ||
                       algorithm_ == Algorithm::doubling;
    problem_.profile = gates_ && !(nests && profile_) ? gates_profile(profile_)
                                                      : profile_.value_or(problem_.profile);
    if (average_) {
      problem_.average_over = letters_;
      algorithm_ = algorithm_.value_or(Algorithm::improved);
    }
    if (problem_.promise > 0) algorithm_ = algorithm_.value_or(Algorithm::search);
    if (gates_) {
      problem_.search_always = true;
      algorithm_ = algorithm_.value_or(Algorithm::tournament);
    }
    const std::vector<Algorithm> algorithms =
        algorithm_ ? std::vector{*algorithm_}
                   : std::vector{Algorithm::basic, Algorithm::improved, Algorithm::doubling,
                                 Algorithm::tournament};
    if (plot_) input::check_writable(*plot_);
    for (const Algorithm algorithm : algorithms) {
      problem_.algorithm = algorithm;
      report();
      flush();
    }
    if (plot_) input::write_file(*plot_, cost_plot(curves(algorithms)));
    return Status::fine;
  }

 private:
  void report() const {
    const auto gates =
        gates_ ? std::optional(quantum::gate_cost(problem_, letters_)) : std::nullopt;
    const quantum::Cost cost = quantum::cost(problem_);
    const auto progress = [&](std::size_t done) {
      log_progress(fmt::format("run {} of {}", done + 1, runs_));
    };
    const auto measured =
        measure_ ? std::optional(detail::measure(problem_, runs_, seed_, progress)) : std::nullopt;
    const std::optional<double> crossover = quantum::crossover(problem_);
    const Row title{{"algorithm", name_in(algorithm_names(), problem_.algorithm)},
                    {"profile", name_in(profile_names(), problem_.profile)},
                    {"length", problem_.length}};
    if (json_) {
      print_row(title +
                    Row{{"queries", cost.queries},
                        {"average", average_},
                        {"error", cost.error},
                        {"crossover", crossover},
                        {"stages", stage_rows(cost.stages, cost.queries)},
                        {"measured", measured ? Value(fields_of(*measured)) : Value()}} +
                    (gates ? fields_of(*gates) : Row()),
                true);
      return;
    }
    print(fmt::format("{}\n  {}  {} queries\n  error       at most {:.3g}\n  crossover   {}\n",
                      to_words(title), average_ ? "mean up to" : "worst case",
                      in_words(cost.queries), cost.error,
                      crossover ? in_words(*crossover) : "none up to 2^512"));
    if (gates) {
      for (const auto& [memory, count] : {std::pair("table look-up", gates->table),
                                          {"unit-cost memory", gates->unit_cost_memory}}) {
        print(fmt::format("  gates       {} qubits and {} Toffolis, with {}\n",
                          in_words(count.qubits), in_words(count.toffolis), memory));
      }
      print(fmt::format("  also        {} rotations, and {} bits of QRAM\n",
                        in_words(gates->table.rotations), in_words(gates->table.qram_bits)));
    }
    if (measured) {
      const auto& [runs, queries, success, most] = *measured;
      print(
          fmt::format("  measured    {} runs: mean {:.4g} queries [{:.4g}, {:.4g}], success {:.3f} "
                      "[{:.3f}, {:.3f}]\n",
                      runs, queries.value, queries.low, queries.high, success.value, success.low,
                      success.high));
    }
    std::vector<quantum::Stage> stages = cost.stages;
    constexpr std::size_t most_stages = 40;
    if (stages.size() > most_stages)
      std::erase_if(stages, [](const quantum::Stage& stage) { return stage.depth > 0; });
    print(stage_table(stages, cost.queries));
  }

  static Row fields_of(const quantum::GateCost& gates) {
    const auto row = [](quantum::GateCount count) {
      return Row{{"qubits", count.qubits},
                 {"toffolis", count.toffolis},
                 {"rotations", count.rotations},
                 {"qram_bits", count.qram_bits}};
    };
    return {{"table", row(gates.table)}, {"unit_cost_memory", row(gates.unit_cost_memory)}};
  }

  static Row fields_of(const detail::Measurement& measured) {
    const auto& [runs, queries, success, most] = measured;
    return {{"runs", runs},
            {"mean", queries.value},
            {"mean_interval", std::pair(queries.low, queries.high)},
            {"most", most},
            {"success", success.value},
            {"success_interval", std::pair(success.low, success.high)}};
  }

  [[nodiscard]] std::vector<Curve> curves(const std::vector<Algorithm>& algorithms) const {
    std::vector<Curve> all;
    quantum::Problem problem = problem_;
    problem.profile = profile_.value_or(quantum::Profile::tuned);
    problem.search_always = true;  // Or no curve would rise above reading.
    const bool tuned = problem.profile == quantum::Profile::tuned;
    for (const Algorithm algorithm : algorithms) {
      problem.algorithm = algorithm;
      Curve& curve = all.emplace_back();
      curve.label =
          name_in(algorithm_names(), algorithm) + ", " + name_in(profile_names(), problem.profile);
      for (int bits = 16; bits <= (tuned ? 44 : 112); bits += tuned ? 1 : 4) {
        log_progress(fmt::format("plotting {} at 2^{}", curve.label, bits));
        problem.length = std::ldexp(1, bits);
        curve.bits.emplace_back(bits,
                                std::log2(std::max(1.0, quantum::cost(problem).queries)) - bits);
      }
      if (const std::optional<double> length = quantum::crossover(problem))
        curve.crossover = std::log2(*length);
    }
    return all;
  }

  quantum::Problem problem_{.length = 0x1p16};
  std::optional<Algorithm> algorithm_;
  std::optional<quantum::Profile> profile_;
  bool gates_ = false;
  bool average_ = false;
  std::uint64_t letters_ = 4;
  bool measure_ = false;
  std::size_t runs_ = 20;
  std::uint64_t seed_ = 0;
  std::optional<std::string> plot_;
  bool json_ = false;
};

}  // namespace

CommandPointer cost_command() { return std::make_unique<CostCommand>(); }

}  // namespace lmsr::cli
