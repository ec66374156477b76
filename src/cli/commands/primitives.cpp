// The commands `search` and `minimum`.
#include <fmt/format.h>

#include <algorithm>

#include "cli/inputs.hpp"
#include "cli/output.hpp"
#include "cli/solver.hpp"
#include "spec/logic.hpp"

namespace lmsr::cli {
namespace {

using quantum::Options;
using quantum::Position;

void declare_noise(Arguments& arguments, double& noise) {
  arguments.option("--noise", "P", "The probability that a call of the oracle errs",
                   [&noise](const std::string& given) {
                     noise = input::parse_real(given);
                     if (noise < 0 || noise > quantum::max_noise)
                       throw input::Error(
                           fmt::format("must be from 0 to {}, not {}", quantum::max_noise, given));
                   });
}

class Search final : public SolverCommand {
 public:
  Search() : SolverCommand(Method::quantum) {}

 private:
  [[nodiscard]] Simulation::Runs runs() const override {
    return Simulation::Runs::also_as_circuits;
  }

  void declare_own(Arguments& arguments) override {
    arguments.count("--size", space_.size, 1, quantum::max_length, "The number of indices");
    arguments.option("--marked", "I,J,...", "The solutions (default none)",
                     [this](const std::string& given) {
                       for (const Symbol index : input::parse_integers(given)) {
                         if (index < 0) throw input::Error(fmt::format("{} is negative", index));
                         space_.marked.push_back(static_cast<std::size_t>(index));
                       }
                     });
    arguments.count("--promise", space_.promise, 1, quantum::max_length,
                    "Tell the search that at least so many are marked");
    declare_noise(arguments, space_.noise);
    arguments.count("--iterations", iterations_, 0, std::uint64_t{1} << 32,
                    "Make one plain Grover run");
    arguments.flag("--qasm", qasm_, "Print that run's circuit in OpenQASM 2");
  }

  void solve_all() override {
    if (space_.size == 0) throw input::Error("search needs --size");
    if (qasm_ && !iterations_) throw input::Error("--qasm needs --iterations");
    if (iterations_ && space_.promise > 0)
      throw input::Error("--iterations fixes the run, so it takes no --promise");
    std::vector<std::size_t>& marked = space_.marked;
    std::ranges::sort(marked);
    if (!marked.empty() && marked.back() >= space_.size) {
      throw input::Error(
          fmt::format("--marked: {} is not below the size, {}", marked.back(), space_.size));
    }
    Row grover;
    if (iterations_) {
      const double probability = quantum::grover_probability(space_, *iterations_);
      grover.push_back({"probability", probability});
      if (qasm_) {
        const std::string circuit = quantum::grover_qasm(space_, *iterations_);
        grover.push_back({"qasm", circuit});
        if (!json()) {
          print(fmt::format("{}// probability of a marked index: {}\n", circuit, probability));
          return;
        }
      }
    }
    const auto first = [&] { return marked.empty() ? Position() : Position(marked.front()); };
    solve<Position>({}, {.spec = first,
                         .classical = first,
                         .quantum =
                             [&](const Options& options) {
                               return iterations_ ? quantum::grover(space_, *iterations_, options)
                                                  : quantum::search(space_, options);
                             },
                         .is_right =
                             [&](Position index) {
                               return index ? std::ranges::binary_search(marked, *index)
                                            : marked.empty();
                             },
                         .fields = [&](Position index) { return Row{{"index", index}} + grover; }});
  }

  quantum::SearchSpace space_;
  std::optional<std::size_t> iterations_;
  bool qasm_ = false;
};

class Minimum final : public SolverCommand {
 public:
  Minimum() : SolverCommand(Method::quantum) {}

 private:
  [[nodiscard]] Simulation::Runs runs() const override {
    return Simulation::Runs::also_as_circuits;
  }

  void declare_own(Arguments& arguments) override {
    inputs_.declare(arguments);
    declare_noise(arguments, noise_);
  }

  void solve_all() override {
    inputs_.each([&](const input::Record& record) {
      check_length(method(), record.length);
      if (record.length == 0) throw input::Error("there are no values");
      const Word x = record.symbols();
      const auto at = [&](spec::Int i) { return x[static_cast<std::size_t>(i)]; };
      const auto is_least = [&](spec::Int j) {
        return spec::all(0, std::ssize(x), [&](spec::Int i) { return at(j) <= at(i); });
      };
      solve<std::size_t>(
          label_of(record, json()),
          {.spec =
               [&] { return static_cast<std::size_t>(spec::first(0, std::ssize(x), is_least)); },
           .classical =
               [&] { return static_cast<std::size_t>(std::ranges::min_element(x) - x.begin()); },
           .quantum = [&](const Options& options) { return quantum::minimum(x, noise_, options); },
           .is_right = [&](std::size_t j) { return is_least(static_cast<spec::Int>(j)); },
           .fields =
               [&](std::size_t j) {
                 return Row{{"index", j},
                            {"value", record.format == input::Format::words
                                          ? Value(input::words_in(record.bytes)[j])
                                          : Value(x[j])}};
               }});
    });
  }

  Inputs inputs_{input::Format::ints};
  double noise_ = 0;
};

}  // namespace

CommandPointer search_command() { return std::make_unique<Search>(); }
CommandPointer minimum_command() { return std::make_unique<Minimum>(); }

}  // namespace lmsr::cli
