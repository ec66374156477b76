#include <fmt/format.h>

#include <variant>

#include "cli/commands/problems.hpp"
#include "cli/inputs.hpp"
#include "cli/output.hpp"
#include "cli/rotation_of.hpp"
#include "cli/rotation_report.hpp"
#include "cli/solver.hpp"
#include "cli/strands.hpp"
#include "cli/string_set.hpp"
#include "cli/symmetry_option.hpp"

namespace lmsr::cli {
namespace {

using input::Format;
using input::Record;
struct Specification {};
using Implementation = std::variant<Scanner, Specification, QuantumRotation>;

class Rotate final : public Command {
 public:
  void declare(Arguments& arguments) override {
    inputs_.declare(arguments);
    arguments.choice<Implementation>(
        "--algorithm", algorithm_,
        {{"fast", Scanner::fast},
         {"spec", Specification()},
         {"booth", Scanner::booth},
         {"duval", Scanner::duval},
         {"two-pointer", Scanner::two_pointer},
         {"basic", quantum::basic_rotation},
         {"improved", quantum::improved_rotation},
         {"doubling", quantum::doubling_rotation},
         {"tournament", quantum::tournament_rotation}},
        "The default is fast; the last four are quantum, and simulated");
    arguments.choice<Print>("--print", report_.what,
                            {{"offset", Print::offset}, {"rotation", Print::rotation}},
                            "Print that value alone; FASTA keeps its headers above a rotation");
    arguments.choice("--order", order_, order_names(), "Which rotation (default least)");
    symmetry_option_.declare(arguments);
    arguments.flag("--unique", unique_, "Drop records that repeat an earlier one under rotation");
    simulation_.declare(arguments, Simulation::Runs::also_as_circuits);
    arguments.flag("--json", report_.json, "Print one JSON object a line");
  }

  Status run() override {
    if (report_.json && report_.what != Print::everything)
      throw input::Error("give --print or --json, not both");
    symmetry_ = symmetry_option_.value();
    report_.has_strands = symmetry_ != Symmetry::none;
    simulation_.validate(method());
    inputs_.each([&](const Record& record) { answer(record); });
    return Status::fine;
  }

 private:
  [[nodiscard]] Method method() const {
    if (std::holds_alternative<QuantumRotation>(algorithm_)) return Method::quantum;
    return std::holds_alternative<Scanner>(algorithm_) ? Method::classical : Method::spec;
  }

  bool is_new(const Record& record, const RotationOf& rotation, Start start) {
    const bool fasta = record.format == Format::fasta;
    if (std::exchange(had_fasta_, fasta) == !fasta && !std::exchange(warned_, true))
      complain("warning: --unique compares FASTA in upper case, but plain text as it is");
    key_.clear();
    rotation.write(start, [&](std::string_view piece) { key_ += piece; });
    if (fasta)
      std::ranges::transform(key_, key_.begin(), [](char c) { return input::upper_case(c); });
    return seen_.insert(key_);
  }

  void answer(const Record& record) {
    check_length(method(), record.length);
    const RotationOf rotation(record, order_, symmetry_, scratch_);
    // Which records are kept must not hang on a simulated run, which may be wrong.
    const auto* const scanner = std::get_if<Scanner>(&algorithm_);
    const Start best = scanner != nullptr || unique_
                           ? rotation.best(scanner != nullptr ? *scanner : Scanner::fast)
                           : Start();
    if (unique_ && !is_new(record, rotation, best)) return;
    if (scanner != nullptr) {
      report_.print(record, rotation, best, {}, "\n");
      if (++records_ % 4096 == 0) show_progress(fmt::format("{} records", records_));
      return;
    }
    const Strands strands{rotation.symbols(false), symmetry_ != Symmetry::none
                                                       ? std::optional(rotation.symbols(true))
                                                       : std::nullopt};
    if (method() == Method::spec) {
      report_.print(record, rotation, strands.expected(), {}, "\n");
      return;
    }
    auto is_right = equals([&] { return strands.expected(); });
    simulation_.repeat([&](const quantum::Options& options) {
      const auto [start, queries, stages] =
          strands.simulate(std::get<QuantumRotation>(algorithm_), options);
      const bool agrees = report_.what != Print::everything || is_right(start);
      report_.print(record, rotation, start, simulation_.fields(options, queries, stages, agrees),
                    simulation_.words(options, queries, stages, agrees));
    });
  }

  Inputs inputs_;
  Simulation simulation_;
  Implementation algorithm_ = Scanner::fast;
  RotationReport report_;
  Order order_ = Order::least;
  SymmetryOption symmetry_option_;
  Symmetry symmetry_ = Symmetry::none;
  bool unique_ = false;
  std::optional<bool> had_fasta_;
  bool warned_ = false;
  StringSet seen_;
  std::string key_;
  input::Buffer scratch_{input::max_record_bytes};
  std::size_t records_ = 0;
};

}  // namespace

CommandPointer rotate_command() { return std::make_unique<Rotate>(); }

}  // namespace lmsr::cli
