// compare, sample, period, match and sensitivity.
#include "lmsr/strings.hpp"

#include <algorithm>
#include <numeric>

#include "check/expected.hpp"
#include "cli/inputs.hpp"
#include "cli/output.hpp"
#include "cli/solver.hpp"
#include "lmsr/rotation.hpp"
#include "spec/answers.hpp"

namespace lmsr::cli {
namespace {

namespace expected = detail::expected;
using input::Record;
using quantum::Options;
using quantum::Position;

/// A command with one answer for each record.
class RecordCommand : public SolverCommand {
 protected:
  void declare_own(Arguments& arguments) override { inputs.declare(arguments); }
  void solve_all() override {
    inputs.each([&](const Record& record) {
      check_length(method(), record.length);
      answer(symbols_of(record), label_of(record, json()));
    });
  }
  virtual Word symbols_of(const Record& record) { return record.symbols(); }
  virtual void answer(const Word& s, const Row& label) = 0;

  Inputs inputs;
};

class Compare final : public SolverCommand {
  [[nodiscard]] Simulation::Runs runs() const override {
    return Simulation::Runs::also_as_circuits;
  }

  void declare_own(Arguments& arguments) override {
    inputs_.declare(arguments, "The two strings; with none, the two records on standard input");
    arguments.flag("--files", files_, "The arguments name files, which hold two records in all");
  }

  void solve_all() override {
    if (!files_) inputs_.take_files_as_texts();
    std::vector<Word> words;
    input::Vocabulary vocabulary;
    bool has_fasta = false;
    inputs_.each([&](const Record& record) {
      check_length(method(), record.length);
      if (words.size() == 2) throw input::Error("compare takes two strings, and this is a third");
      words.push_back(vocabulary.symbols_of(record));
      has_fasta |= record.format == input::Format::fasta;
    });
    if (words.size() != 2)
      throw input::Error("compare takes two strings, not " + std::to_string(words.size()));
    if (has_fasta) std::ranges::for_each(words, input::fold_case);
    vocabulary.sort(words);
    const Word& s = words[0];
    const Word& t = words[1];
    const auto by_definition = [&] { return spec::order(spec::view(s), spec::view(t)); };
    solve<int>({},
               {.spec = by_definition,
                .classical = [&] { return compare(s, t); },
                .quantum = [&](const Options& options) { return quantum::compare(s, t, options); },
                .is_right = equals(by_definition),
                .fields = [](int order) { return Row{{"order", order}}; }});
  }

  Inputs inputs_;
  bool files_ = false;
};

class SampleCommand final : public RecordCommand {
  void answer(const Word& s, const Row& label) override {
    solve<Sample>(
        label,
        {.spec = [&] { return by_definition(s); },
         .classical = [&] { return deterministic_sample(s); },
         .quantum =
             [&](const Options& options) { return quantum::deterministic_sample(s, options); },
         .is_right =
             [&](const Sample& sample) { return expected::is_sample(s, sample, max_spec_length); },
         .fields =
             [](const Sample& sample) {
               return Row{{"delta", sample.delta}, {"checkpoints", sample.checkpoints}};
             }});
  }

  /// A sample, not a small one: it checks every index of the copy at offset 0.
  static Sample by_definition(const Word& s) {
    Sample sample{.delta = 0, .checkpoints = std::vector<std::size_t>(s.size())};
    std::iota(sample.checkpoints.begin(), sample.checkpoints.end(), 0);
    return sample;
  }
};

class Period final : public RecordCommand {
  void answer(const Word& s, const Row& label) override {
    const auto right = [&] { return expected::period(s, max_spec_length); };
    solve<Position>(label,
                    {.spec = right,
                     .classical = [&] { return period(s); },
                     .quantum = [&](const Options& options) { return quantum::period(s, options); },
                     .is_right = equals(right),
                     .fields = [](Position d) { return Row{{"period", d}}; }});
  }
};

class Match final : public RecordCommand {
  void declare_own(Arguments& arguments) override {
    RecordCommand::declare_own(arguments);
    arguments.text("--pattern", "P", pattern_, "The pattern, in the format of the input");
    arguments.text("--pattern-file", "FILE", pattern_file_,
                   "A file whose one record is the pattern");
  }

  void solve_all() override {
    if (pattern_.has_value() == pattern_file_.has_value())
      throw input::Error("match needs one of --pattern and --pattern-file");
    if (pattern_file_) pattern_bytes_ = inputs.bytes_of_other(*pattern_file_);
    RecordCommand::solve_all();
  }

  void read_pattern(input::Format format) {
    if (pattern_file_) {
      read_ = inputs.only_record_of(pattern_bytes_, *pattern_file_, format, vocabulary_);
      if (format == input::Format::fasta) input::fold_case(read_.symbols);
      return;
    }
    try {
      // A pattern is never a header, so it starts on a line of its own.
      read_text(format == input::Format::fasta ? ">\n" + *pattern_ : *pattern_, "the pattern",
                {.format = format}, [&](const Record& record) {
                  if (record.line > 1) throw input::Error("a '>' is no letter of a sequence");
                  read_ = {vocabulary_.symbols_of(record), format == input::Format::fasta};
                });
    } catch (const input::Error& error) {
      throw std::runtime_error(std::string("--pattern: ") + error.what());
    }
  }

  Word symbols_of(const Record& record) override {
    if (std::exchange(format_, record.format) != record.format) read_pattern(record.format);
    Word s = vocabulary_.symbols_of(record);
    if (read_.is_fasta) input::fold_case(s);
    return s;
  }

  void answer(const Word& s, const Row& label) override {
    const Word& p = read_.symbols;
    const auto right = [&] { return expected::first_occurrence(s, p, max_spec_length); };
    solve<Position>(
        label,
        {.spec = right,
         .classical = [&] { return p.size() > s.size() ? std::nullopt : first_occurrence(s, p); },
         .quantum =
             [&](const Options& options) { return quantum::first_occurrence(s, p, options); },
         .is_right = equals(right),
         .fields = [](Position offset) { return Row{{"offset", offset}}; }});
  }

  std::optional<std::string> pattern_;
  std::optional<std::string> pattern_file_;
  std::string pattern_bytes_;
  std::optional<input::Format> format_;
  KeptRecord read_;
  input::Vocabulary vocabulary_;
};

class Sensitivity final : public RecordCommand {
  using Blocks = std::vector<std::vector<std::size_t>>;

  [[nodiscard]] Simulation::Runs runs() const override { return Simulation::Runs::never; }

  void declare_own(Arguments& arguments) override {
    RecordCommand::declare_own(arguments);
    arguments.count("--worst-case", worst_case_, 1, 1 << 20,
                    "Instead, the string of Lemma 6.6 of this length");
  }

  void solve_all() override {
    if (method() == Method::quantum) throw input::Error("sensitivity has no quantum algorithm");
    if (!worst_case_) {
      inputs.limit_records_to(200'000'000);
      RecordCommand::solve_all();
      return;
    }
    const auto [s, blocks] = worst_case_string(*worst_case_);
    print_row({{"string", std::string(s.size(), '1')},
               {"sensitivity", sensitivity(s)},
               {"blocks", blocks},
               {"flipped", flipped(s, blocks, 0, 1)}},
              json());
  }

  void answer(const Word& s, const Row& label) override {
    const auto work = [&] { return fields(s); };
    const bool quick = s.size() < (method() == Method::spec ? 1 << 10 : 1 << 16);
    print_row(label + (quick ? work() : with_progress("finding the sensitivity", work)), json());
  }

  [[nodiscard]] Row fields(const Word& s) const {
    const Value c =
        method() == Method::spec ? Value(spec::sensitivity(spec::view(s))) : Value(sensitivity(s));
    const auto [zero, one] =
        s.empty() ? std::ranges::minmax_result<Symbol>{} : std::ranges::minmax(s);
    const bool binary = std::ranges::count(s, zero) + std::ranges::count(s, one) >= std::ssize(s);
    const std::optional<Blocks> blocks = binary ? std::optional(sensitive_blocks(s)) : std::nullopt;
    Row row{{"sensitivity", c},
            {"blocks", {}},
            {"flipped", blocks ? Value(flipped(s, *blocks, zero, one)) : Value()}};
    row[1].value = blocks;  // The braces would copy it.
    return row;
  }

  /// Checks blocks by flipping them, as many as about a second allows, and says how many.
  static std::size_t flipped(Word s, const Blocks& blocks, Symbol zero, Symbol one) {
    const std::size_t parity = least_rotation(s) % 2;
    const std::size_t count = std::min(blocks.size(), (std::size_t{1} << 27) / (s.size() + 1));
    for (const std::vector<std::size_t>& block : std::span(blocks).first(count)) {
      for (const std::size_t i : block) s[i] = s[i] == zero ? one : zero;
      if (least_rotation(s) % 2 == parity)
        throw std::logic_error("a block does not flip the parity; please report this input");
      for (const std::size_t i : block) s[i] = s[i] == zero ? one : zero;
    }
    return count;
  }

  std::optional<std::size_t> worst_case_;
};

}  // namespace

CommandPointer compare_command() { return std::make_unique<Compare>(); }
CommandPointer sample_command() { return std::make_unique<SampleCommand>(); }
CommandPointer period_command() { return std::make_unique<Period>(); }
CommandPointer match_command() { return std::make_unique<Match>(); }
CommandPointer sensitivity_command() { return std::make_unique<Sensitivity>(); }

}  // namespace lmsr::cli
