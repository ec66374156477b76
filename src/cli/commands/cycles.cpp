#include "cli/inputs.hpp"
#include "cli/rotation_of.hpp"
#include "cli/solver.hpp"
#include "cli/symmetry_option.hpp"
#include "lmsr/rotation.hpp"
#include "lmsr/strings.hpp"
#include "spec/answers.hpp"

namespace lmsr::cli {
namespace {

using Answer = std::optional<IndexPair>;

class Cycles final : public SolverCommand {
  void declare_own(Arguments& arguments) override {
    inputs_.declare(arguments);
    symmetry_option_.declare(arguments);
    arguments.flag("--minimize", minimize_,
                   "Also give the minimal automaton, which is always built classically");
  }

  void solve_all() override {
    constexpr std::size_t most_characters = 1 << 28;
    constexpr std::size_t overhead = 16;
    std::size_t characters = 0;
    bool has_fasta = false;
    const Symmetry symmetry = symmetry_option_.value();
    if (symmetry != Symmetry::none && method() == Method::quantum)
      throw input::Error(
          "the quantum algorithm for cycles knows no symmetry; use --algorithm classical");
    std::vector<Word> images;
    input::Buffer scratch(input::max_record_bytes);
    inputs_.each([&](const input::Record& record) {
      check_length(method(), characters += record.length);
      if (characters + overhead * cycles_.size() > most_characters) {
        throw input::Error(
            "the cycles exceed the limit of 2^28 characters, in which each also counts as 16");
      }
      cycles_.push_back(vocabulary_.symbols_of(record));
      if (symmetry == Symmetry::reverse_complement)
        images.push_back(RotationOf(record, Order::least, symmetry, scratch).symbols(true));
      format_ = record.format;
      has_fasta |= format_ == input::Format::fasta;
    });
    vocabulary_.sort(cycles_);
    for (std::size_t k = 0; symmetry == Symmetry::reverse && k < cycles_.size(); ++k)
      images.emplace_back(cycles_[k].rbegin(), cycles_[k].rend());
    if (has_fasta) std::ranges::for_each(cycles_, input::fold_case);
    if (has_fasta) std::ranges::for_each(images, input::fold_case);
    const std::vector<bool> turned = turn_to_lesser(std::move(images));
    Row automaton = minimize_ ? minimal() : Row();
    if (minimize_ && symmetry != Symmetry::none) {
      Value::List strands;
      for (const bool reverse : turned) strands.emplace_back(reverse ? "reverse" : "forward");
      automaton.push_back({"strands", std::move(strands)});
    }
    solve<Answer>(
        {}, {.spec = [&] { return by_definition(); },
             .classical = [&] { return equal_cycles(cycles_); },
             .quantum =
                 [&](const quantum::Options& options) {
                   return quantum::equal_cycles(cycles_, options);
                 },
             .is_right =
                 [&](const Answer& pair) {
                   if (!pair) return !equal_cycles(cycles_);
                   return pair->first != pair->second &&
                          equal_cycles(std::vector{cycles_[pair->first], cycles_[pair->second]});
                 },
             .fields = [&](const Answer& pair) { return Row{{"pair", pair}} + automaton; }});
  }

  /// Replaces each cycle by its image if that has the lesser rotation, and says which those are.
  std::vector<bool> turn_to_lesser(std::vector<Word> images) {
    const auto least = [](const Word& s) { return rotated(s, least_rotation(s)); };
    std::vector<bool> turned;
    for (std::size_t k = 0; k < images.size(); ++k) {
      turned.push_back(least(images[k]) < least(cycles_[k]));
      if (turned.back()) cycles_[k] = std::move(images[k]);
    }
    return turned;
  }

  [[nodiscard]] Answer by_definition() const {
    const auto pair = spec::equal_cycles(cycles_);
    return pair ? Answer(*pair) : std::nullopt;
  }

  [[nodiscard]] Value value_of(const Word& cycle) const {
    if (format_ == input::Format::ints) return cycle;
    if (format_ != input::Format::words) return input::spelled(cycle, format_);
    Value::List words;
    for (const Symbol c : cycle) words.emplace_back(vocabulary_.word(c));
    return words;
  }

  [[nodiscard]] Row minimal() const {
    const MinimalAutomaton automaton = minimize_cycles(cycles_);
    Value::List cycles;
    for (const Word& cycle : automaton.cycles) cycles.push_back(value_of(cycle));
    Value::List map;
    Value::List shifts;
    for (const auto [cycle, shift] : automaton.map) {
      map.emplace_back(cycle);
      shifts.emplace_back(shift);
    }
    Row row;  // A braced list would copy them.
    row.push_back({"cycles", std::move(cycles)});
    row.push_back({"map", std::move(map)});
    row.push_back({"shifts", std::move(shifts)});
    return row;
  }

  Inputs inputs_;
  SymmetryOption symmetry_option_;
  bool minimize_ = false;
  std::vector<Word> cycles_;
  input::Vocabulary vocabulary_;
  input::Format format_ = input::Format::lines;
};

}  // namespace

CommandPointer cycles_command() { return std::make_unique<Cycles>(); }

}  // namespace lmsr::cli
