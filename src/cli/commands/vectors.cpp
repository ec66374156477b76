#include "conformance/vectors.hpp"

#include <limits>

#include "cli/commands/problems.hpp"
#include "cli/output.hpp"
#include "cli/row.hpp"
#include "conformance/alphabet.hpp"
#include "conformance/expected.hpp"
#include "lmsr/strings.hpp"

namespace lmsr::cli {
namespace {

namespace expected = detail::expected;

/// A file of this version stays valid: later ones may add fields, and change nothing else.
constexpr int format_version = 1;

std::string text_of(WordView word) { return detail::encode(word, Alphabet::unicode); }

Row answer_to(const detail::Case& asked, Problem problem) {
  const Word& s = asked.text;
  switch (problem) {
    case Problem::rotation: return {{"answer", expected::offset(s)}};
    case Problem::period: return {{"answer", expected::period(s)}};
    case Problem::match:
      return {{"pattern", text_of(asked.pattern)},
              {"answer", expected::first_occurrence(s, asked.pattern)}};
    case Problem::benzenoid: return {{"answer", text_of(expected::canonical_code(s))}};
    case Problem::sample: break;
  }
  const Sample sample = deterministic_sample(s);
  return {{"answer", Row{{"delta", sample.delta}, {"checkpoints", sample.checkpoints}}}};
}

class Vectors final : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.choice("--problem", options_.problem, problem_names(), "The default is rotation");
    arguments.count("--max-length", options_.max_length, 1, 1'000'000,
                    "Of the generated cases (default 300)");
    arguments.count("--seed", options_.seed, 0, std::numeric_limits<std::uint64_t>::max(),
                    "The default is 0");
    arguments.flag("--json", one_line_, "Print the file on one line");
  }

  Status run() override {
    std::string head = to_json(Row{{"schema", "vectors.schema.json"},
                                   {"version", format_version},
                                   {"problem", name_in(problem_names(), options_.problem)}});
    head.back() = ',';
    print(head + R"("cases":[)");
    const std::string line_end = one_line_ ? "" : "\n";
    std::string separator;
    for (const auto& [id, asked, catches] : detail::test_vectors(options_)) {
      print(std::exchange(separator, ",") + line_end);
      print(to_json(Row{{"id", id}, {"input", text_of(asked.text)}} +
                    answer_to(asked, options_.problem) + Row{{"catches", catches}}));
    }
    print(line_end + "]}\n");
    return Status::fine;
  }

 private:
  CheckOptions options_{.max_length = 300};
  bool one_line_ = false;
};

}  // namespace

CommandPointer vectors_command() { return std::make_unique<Vectors>(); }

}  // namespace lmsr::cli
