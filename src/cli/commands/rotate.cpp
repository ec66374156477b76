#include <fmt/format.h>

#include <variant>

#include "cli/commands/problems.hpp"
#include "cli/inputs.hpp"
#include "cli/output.hpp"
#include "cli/rotation_of.hpp"
#include "cli/solver.hpp"
#include "cli/string_set.hpp"
#include "cli/symmetry_option.hpp"
#include "conformance/display.hpp"
#include "conformance/expected.hpp"
#include "lmsr/strings.hpp"

namespace lmsr::cli {
namespace {

using namespace std::string_view_literals;
using input::Format;
using input::Record;
using Quantum = quantum::Run<std::size_t> (*)(WordView, const quantum::Options&);
struct Specification {};
using Implementation = std::variant<Scanner, Specification, Quantum>;

enum class Print : std::uint8_t { everything, offset, rotation };

/// Both strands' characters, or only the forward one's.
struct Strands {
  Word forward;
  std::optional<Word> reverse;

  /// The least start by the specification, and past its reach by algorithms that must agree.
  [[nodiscard]] Start expected() const {
    const std::size_t offset = detail::expected::offset(forward, max_spec_length);
    if (!reverse) return {offset};
    const std::size_t other = detail::expected::offset(*reverse, max_spec_length);
    return rotated(*reverse, other) < rotated(forward, offset) ? Start{other, true} : Start{offset};
  }

  [[nodiscard]] quantum::Run<Start> simulate(Quantum algorithm, quantum::Options options) const {
    quantum::Run<Start> total;
    const auto part = [&](const auto& run) {
      total.queries += run.queries;
      total.stages.insert(total.stages.end(), run.stages.begin(), run.stages.end());
      options.seed += 0x9E37'79B9'7F4A'7C15;  // The next part must not share this one's coins.
      return run.answer;
    };
    if (reverse) options.error = std::max(std::min(options.error, 1.0 / 3) / 3, quantum::min_error);
    total.answer.offset = part(algorithm(forward, options));
    if (!reverse) return total;
    const std::size_t other = part(algorithm(*reverse, options));
    if (part(quantum::compare(rotated(*reverse, other), rotated(forward, total.answer.offset),
                              options)) < 0) {
      total.answer = {other, true};
    }
    return total;
  }
};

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
    arguments.choice<Print>("--print", print_,
                            {{"offset", Print::offset}, {"rotation", Print::rotation}},
                            "Print that value alone; FASTA keeps its headers above a rotation");
    arguments.choice("--order", order_, order_names(), "Which rotation (default least)");
    symmetry_option_.declare(arguments);
    arguments.flag("--unique", unique_, "Drop records that repeat an earlier one under rotation");
    simulation_.declare(arguments);
    arguments.flag("--json", json_, "Print one JSON object a line");
  }

  Status run() override {
    if (json_ && print_ != Print::everything)
      throw input::Error("give --print or --json, not both");
    symmetry_ = symmetry_option_.value();
    simulation_.validate(method());
    inputs_.each([&](const Record& record) { answer(record); });
    return Status::fine;
  }

 private:
  [[nodiscard]] Method method() const {
    if (std::holds_alternative<Quantum>(algorithm_)) return Method::quantum;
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
      report(record, rotation, best, {}, "\n");
      if (++records_ % 4096 == 0) show_progress(fmt::format("{} records", records_));
      return;
    }
    const Strands strands{rotation.symbols(false), symmetry_ != Symmetry::none
                                                       ? std::optional(rotation.symbols(true))
                                                       : std::nullopt};
    if (method() == Method::spec) {
      report(record, rotation, strands.expected(), {}, "\n");
      return;
    }
    auto is_right = equals([&] { return strands.expected(); });
    simulation_.repeat([&](const quantum::Options& options) {
      const auto [start, queries, stages] =
          strands.simulate(std::get<Quantum>(algorithm_), options);
      const bool agrees = print_ != Print::everything || is_right(start);
      report(record, rotation, start, simulation_.fields(options, queries, stages, agrees),
             simulation_.words(options, queries, stages, agrees));
    });
  }

  /// `more` ends the JSON object, and `ending` the line for people.
  void report(const Record& record, const RotationOf& rotation, Start start, const Row& more,
              std::string_view ending) const {
    if (print_ == Print::offset) {
      print(fmt::format_int(start.offset).c_str());
      print("\n");
    } else if (print_ == Print::rotation) {
      if (record.id()) {
        for (const std::string_view part : {">"sv, record.header, "\n"sv}) print(part);
      }
      rotation.write(start, [](std::string_view piece) { print(piece); });
      // A file of bytes comes out as it went in, with nothing added.
      if (record.format != Format::bytes) print("\n");
    } else if (json_) {
      print_json(record, rotation, start, more);
    } else {
      print(to_words(fields(record, start)) + ", rotation " + beginning(rotation, start));
      print(ending);
    }
  }

  [[nodiscard]] Row fields(const Record& record, Start start) const {
    Row row = label_of(record, json_) + Row{{"offset", start.offset}};
    const Value strand = start.reverse ? "reverse" : "forward";
    const bool two = symmetry_ != Symmetry::none;
    if (two || json_) row.push_back({"strand", two ? strand : Value()});
    return row;
  }

  /// The rotation may be huge, so it is escaped and printed piece by piece.
  void print_json(const Record& record, const RotationOf& rotation, Start start,
                  const Row& more) const {
    const bool list = record.format == Format::ints;
    std::string head = to_json(fields(record, start) + more);
    head.back() = ',';
    print(head + R"("rotation":)" + (list ? "[" : "\""));
    rotation.write(start, [&](std::string_view piece) {
      if (list) {
        print(piece.starts_with(' ') ? "," + std::string(piece.substr(1)) : piece);
        return;
      }
      const std::string quoted =
          to_json(record.format == Format::bytes ? as_code_points(piece) : piece);
      print(std::string_view(quoted).substr(1, quoted.size() - 2));
    });
    print(list ? "]}\n" : "\"}\n");
  }

  static std::string beginning(const RotationOf& rotation, Start start) {
    constexpr std::size_t most_shown = 60;
    std::string text;
    rotation.write(start, [&](std::string_view piece) {
      if (text.size() <= most_shown) text += piece.substr(0, 2 * most_shown);
    });
    if (text.size() > most_shown) {
      std::size_t cut = most_shown / 2;
      while (cut > 0 && (text[cut] & 0xC0) == 0x80) --cut;
      text = text.substr(0, cut) + "...";
    }
    return text.empty() ? "(empty)" : detail::printable(text, "");
  }

  Inputs inputs_;
  Simulation simulation_;
  Implementation algorithm_ = Scanner::fast;
  Print print_ = Print::everything;
  Order order_ = Order::least;
  SymmetryOption symmetry_option_;
  Symmetry symmetry_ = Symmetry::none;
  bool unique_ = false;
  bool json_ = false;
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
