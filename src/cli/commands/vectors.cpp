#include "check/vectors.hpp"

#include <limits>

#include "check/alphabet.hpp"
#include "check/conventions.hpp"
#include "check/expected.hpp"
#include "check/judge.hpp"
#include "cli/commands/problems.hpp"
#include "cli/output.hpp"
#include "cli/row.hpp"
#include "lmsr/strings.hpp"

namespace lmsr::cli {
namespace {

namespace expected = detail::expected;

/// A file stays valid in its version: later ones may add fields, and change nothing else. Version 2
/// has the problems and conventions that a reader of version 1 would misread, and version 3 has
/// negative numbers.
Row head_of(const CheckOptions& options) {
  const bool is_plain = options.problem != Problem::lyndon && options.alphabet == Alphabet::lower &&
                        options.base == 0 && options.order == Order::least &&
                        options.symmetry == Symmetry::none;
  const int version = options.alphabet == Alphabet::signed_ints ? 3 : 2;
  Row head{{"schema", is_plain ? "vectors.schema.json"
                               : "vectors-" + std::to_string(version) + ".schema.json"},
           {"version", is_plain ? 1 : version},
           {"problem", name_in(problem_names(), options.problem)}};
  if (is_plain) return head;
  return head + Row{{"alphabet", name_in(alphabet_names(), options.alphabet)},
                    {"base", options.base},
                    {"order", name_in(order_names(), options.order)},
                    {"symmetry", name_in(symmetry_names(), options.symmetry)}};
}

Value text_of(const Word& word, const CheckOptions& options) {
  return detail::is_numeric(options.alphabet) ? Value(word)
                                              : Value(detail::encode(word, Alphabet::unicode));
}

Row answer_to(const detail::Case& asked, const CheckOptions& options) {
  const Word& s = asked.text;
  switch (options.problem) {
    case Problem::rotation:
      if (options.symmetry != Symmetry::none)
        return {{"answer", text_of(detail::canonical_form(s, options), options)}};
      return {{"answer", detail::best_offset(s, options.order) + options.base}};
    case Problem::period: return {{"answer", expected::period(s)}};
    case Problem::match: {
      const std::optional<std::size_t> offset = expected::first_occurrence(s, asked.pattern);
      return {{"pattern", text_of(asked.pattern, options)},
              {"answer", offset ? Value(*offset + options.base) : Value()}};
    }
    case Problem::benzenoid: return {{"answer", text_of(expected::canonical_code(s), options)}};
    case Problem::lyndon: return {{"answer", detail::factor_starts(s, options)}};
    case Problem::key:
    case Problem::sample: break;
  }
  const Sample sample = deterministic_sample(s);
  return {{"answer", Row{{"delta", sample.delta}, {"checkpoints", sample.checkpoints}}}};
}

class Vectors final : public Command {
 public:
  void declare(Arguments& arguments) override {
    declare_problem(arguments, options_, options_.alphabet);
    arguments.count("--max-length", options_.max_length, 1, 1'000'000,
                    "Of the generated cases (default 300)");
    arguments.count("--seed", options_.seed, 0, std::numeric_limits<std::uint64_t>::max(),
                    "The default is 0");
    arguments.flag("--json", one_line_, "Print the file on one line");
  }

  Status run() override {
    if (options_.problem == Problem::key)
      throw input::Error("a key has no one right answer, so it has no vectors");
    options_ = detail::validated(options_);
    std::string head = to_json(head_of(options_));
    head.back() = ',';
    print(head + R"("cases":[)");
    const std::string line_end = one_line_ ? "" : "\n";
    std::string separator;
    for (const auto& [id, asked, catches] : detail::test_vectors(options_)) {
      print(std::exchange(separator, ",") + line_end);
      print(to_json(Row{{"id", id}, {"input", text_of(asked.text, options_)}} +
                    answer_to(asked, options_) + Row{{"catches", catches}}));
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
