#include "check/conventions.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include <stdexcept>

#include "check/alphabet.hpp"
#include "check/comparison_tree.hpp"
#include "check/examiner.hpp"

#include "check/conditions.hpp"
#include "check/display.hpp"
#include "lmsr/applications.hpp"

namespace lmsr::detail {
namespace {

bool is_nucleic(Alphabet alphabet) {
  return alphabet == Alphabet::dna || alphabet == Alphabet::iupac;
}

/// Why the options make no sense, or nothing.
std::string objection_to(const CheckOptions& o,
                         std::size_t longest_exhaustive = KnownOrder::longest) {
  const bool is_key = o.problem == Problem::key;
  const bool is_rotation = o.problem == Problem::rotation;
  const bool is_benzenoid = o.problem == Problem::benzenoid;
  const bool has_offsets = (is_rotation && o.symmetry == Symmetry::none) ||
                           o.problem == Problem::match || o.problem == Problem::lyndon;
  const std::initializer_list<std::pair<bool, std::string>> rules{
      {o.timeout > 0 && o.timeout <= 1e6,
       "the timeout must be above 0 and at most 1000000 seconds"},
      {o.seconds >= 0 && o.seconds <= 1e8, "the time to go on must be from 0 to 100000000 seconds"},
      {o.max_length > 0 && o.max_length <= max_check_length,
       fmt::format("the greatest length must be from 1 to {}", max_check_length)},
      {!is_benzenoid || o.max_length <= BoundaryCode::max_digits,
       fmt::format("a boundary code may have at most {} digits", BoundaryCode::max_digits)},
      {!is_benzenoid || !o.empty, "no benzenoid has an empty code"},
      {!is_benzenoid || !is_numeric(o.alphabet),
       "a boundary code is written in digits, not as integers"},
      {is_rotation || (o.answer == AnswerForm::detect && o.ties == Ties::smallest),
       "the form of the answer and ties apply only to rotation"},
      {is_rotation || (o.order == Order::least && (is_key || o.symmetry == Symmetry::none)),
       "the order applies only to rotation, and the symmetry only to rotation and key"},
      {!is_key || !o.randomized, "a key cannot be checked if it is only sometimes right"},
      {!o.quick || (o.seconds == 0 && !o.fail_on_slow),
       "a quick check neither goes on nor runs the long cases that show slowness"},
      {(!o.distinct && !o.ignore_case) || is_rotation || is_key ||
           (o.problem == Problem::lyndon && !o.ignore_case),
       "--distinct applies only to rotation, key and lyndon, and --ignore-case only to rotation "
       "and key"},
      {!o.ignore_case || is_nucleic(o.alphabet) || o.alphabet == Alphabet::lower ||
           o.alphabet == Alphabet::ascii,
       "case can be ignored only in the alphabets lower, ascii, dna and iupac"},
      {o.base <= 1, "the base must be 0 or 1"},
      {o.base == 0 || has_offsets, "the base applies only where the answer is an offset"},
      {o.symmetry == Symmetry::none || o.answer != AnswerForm::offset,
       "under a symmetry the answer is the string, not an offset"},
      {o.symmetry != Symmetry::reverse_complement || is_nucleic(o.alphabet),
       "only the alphabets dna and iupac have a reverse complement"},
      {o.exhaustive <= std::min(longest_exhaustive, o.max_length),
       fmt::format("orderings may be at most {} long, or {} with --call, and no longer than the "
                   "greatest length",
                   max_exhaustive_length, KnownOrder::longest)},
      {o.exhaustive == 0 || (!is_benzenoid && o.problem != Problem::match),
       "orderings apply only to problems about any one string"},
  };
  const auto* const broken = std::ranges::find(rules, false, &std::pair<bool, std::string>::first);
  return broken == rules.end() ? "" : broken->second;
}

/// Options, and the flags that lead to them.
struct Convention {
  CheckOptions options;
  std::vector<std::string_view> flags;
};

/// Adds to each convention one of some flags, or none.
template <class T>
void vary(std::vector<Convention>& all, T CheckOptions::* field,
          std::initializer_list<std::pair<T, std::string_view>> choices) {
  for (const Convention& before : std::vector(all)) {
    for (const auto& [value, flag] : choices) {
      if (before.options.*field == value) continue;
      Convention& after = all.emplace_back(before);
      after.options.*field = value;
      after.flags.push_back(flag);
    }
  }
}

/// The ways to read the answers to one input.
std::vector<Convention> readings_of(const Convention& input) {
  std::vector all{input};
  vary<std::size_t>(all, &CheckOptions::base, {{0, "--base 0"}, {1, "--base 1"}});
  vary(all, &CheckOptions::order,
       {{Order::least, "--order least"}, {Order::greatest, "--order greatest"}});
  vary(all, &CheckOptions::symmetry,
       {{Symmetry::reverse, "--symmetry reverse"},
        {Symmetry::reverse_complement, "--symmetry reverse-complement"}});
  if (input.options.problem == Problem::key && input.options.alphabet == Alphabet::ascii)
    vary(all, &CheckOptions::ignore_case, {{true, "--ignore-case"}});
  if (input.options.problem == Problem::rotation)
    vary(all, &CheckOptions::problem, {{Problem::lyndon, "--problem lyndon"}});
  std::erase_if(all, [](const Convention& each) {
    return each.flags.empty() || !objection_to(each.options).empty();
  });
  return all;
}

/// The failing cases, in the alphabet of these options, and some of each family.
std::vector<Case> probes(std::span<const Case> failing, Alphabet failing_in,
                         const CheckOptions& options, bool few) {
  std::vector<Case> cases;
  for (const Case& each : failing)
    cases.push_back(options.alphabet == failing_in ? each : each.respelt(options.alphabet));
  Random random(options.seed);
  for (const Family& family : all_families()) {
    for (std::size_t k = 0; k < (few ? 1U : 8U); ++k) {
      cases.push_back(family_case(family, std::min(9 + 5 * k, options.max_length),
                                  Placement::anywhere, k, options, random));
    }
  }
  return prepared(std::move(cases), options);
}

/// No alphabet has a carriage return, so it can only end a line.
std::vector<std::string> lines_in(std::string_view input, const CheckOptions& options) {
  if (options.alphabet != Alphabet::bytes && options.alphabet != Alphabet::unicode &&
      input.starts_with("\xEF\xBB\xBF"))
    input.remove_prefix(3);
  std::vector<std::string> lines;
  while (!input.empty()) {
    const std::size_t end = std::min(input.find_first_of("\r\n"), input.size());
    lines.emplace_back(input.substr(0, end));
    input.remove_prefix(
        std::min(end + (input.substr(end).starts_with("\r\n") ? 2 : 1), input.size()));
  }
  return lines;
}

}  // namespace

CheckOptions validated(CheckOptions options, std::size_t longest_exhaustive) {
  if (options.symmetry == Symmetry::reverse_complement && options.alphabet == Alphabet::lower)
    options.alphabet = Alphabet::dna;
  if (const std::string objection = objection_to(options, longest_exhaustive); !objection.empty())
    throw std::invalid_argument(objection);
  return options;
}

std::string framed(std::span<const std::string> lines, const CheckOptions& options) {
  const auto length_of = [&](std::string_view text) {
    return decode(text, options.alphabet).value().size();
  };
  std::string input = options.count_first ? fmt::format("{}\n", lines.size()) : "";
  for (const std::string_view line : lines) {
    const std::size_t tab = options.problem == Problem::match ? line.find('\t') : line.size();
    if (options.length_first && tab == line.size()) input += fmt::format("{}\n", length_of(line));
    if (options.length_first && tab < line.size())
      input +=
          fmt::format("{} {}\n", length_of(line.substr(0, tab)), length_of(line.substr(tab + 1)));
    (input += line) += '\n';
  }
  return input;
}

Unframed unframed(std::string_view input, const CheckOptions& options) {
  const auto read = [&](const std::string& text, Word& word) {
    word = decode(text, options.alphabet).value_or(Word{INT64_MIN});
    return std::ranges::all_of(
        options.ignore_case ? without_case(word, options.alphabet) : word, [&](Symbol c) {
          return options.problem == Problem::benzenoid || is_letter(c, options.alphabet);
        });
  };
  const std::vector<std::string> given = lines_in(input, options);
  Unframed result;
  std::vector<std::string> lines;
  const std::size_t step = options.length_first ? 2 : 1;
  for (std::size_t i = (options.count_first ? 1 : 0) + step - 1; i < given.size(); i += step) {
    const std::string& line = given[i];
    if (line.empty() && !options.empty && step == 1 && !options.count_first) continue;
    const std::size_t tab = options.problem == Problem::match ? line.find('\t') : std::string::npos;
    Case& each = result.cases.emplace_back(Case{{}, {}, saved_cases});
    if (!read(line.substr(0, tab), each.text) ||
        (tab < line.size() && !read(line.substr(tab + 1), each.pattern)) ||
        !is_admissible(each, options) || each.text.size() > options.max_length)
      return {{}, fmt::format("line {} does not: {}", i + 1, compact(line))};
    lines.push_back(each.line(options));
  }
  if (result.cases.empty()) return {{}, "there is none"};
  const bool has_counts = options.count_first || options.length_first;
  if (has_counts && lines_in(framed(lines, options), options) != given)
    return {{}, "the counts do not"};
  return result;
}

std::string utf16_hint(const Case& asked, const std::string& answer, const CheckOptions& options) {
  if (options.alphabet != Alphabet::unicode || options.problem == Problem::key) return "";
  const Case units{utf16_units(asked.text), utf16_units(asked.pattern), asked.family};
  if (units.text == asked.text && units.pattern == asked.pattern) return "";
  CheckOptions as_numbers = options;
  as_numbers.alphabet = Alphabet::ints;
  const Word spelt = decode(answer, Alphabet::unicode).value_or(Word());
  const bool is_spelt =
      options.problem == Problem::rotation && std::ranges::is_permutation(spelt, asked.text);
  if (Judge(as_numbers)
          .fault_in(units, is_spelt ? encode(utf16_units(spelt), Alphabet::ints) : answer))
    return "";
  return "it counts and compares UTF-16 units, as strings in Java and JavaScript do, where we "
         "count code points. "
         "A character from U+10000 on is two units, and the answer is right for those";
}

std::optional<std::string> explaining_flags(Program& program, const CheckOptions& options,
                                            std::span<const Case> cases,
                                            std::span<const Failure> failures) {
  const auto failed_by = [&](std::string_view kind) {
    return std::ranges::find(failures, kind, &Failure::kind) != failures.end();
  };
  // Fewer letters hide many a real fault, so they explain only a program that could not read ours.
  const bool could_not_read =
      failed_by("crash") || failed_by("malformed-output") || failed_by("timeout");
  std::vector<Convention> inputs{{options, {}}};
  if (!program.is_traceable()) {
    vary(inputs, &CheckOptions::count_first, {{true, "--count-first"}});
    vary(inputs, &CheckOptions::length_first, {{true, "--length-first"}});
  }
  if (options.problem != Problem::benzenoid && options.alphabet == Alphabet::lower) {
    vary(inputs, &CheckOptions::alphabet,
         {{Alphabet::iupac, "--alphabet iupac"},
          {Alphabet::dna, "--alphabet dna"},
          {Alphabet::ints, "--alphabet ints"}});
  }
  std::ranges::stable_sort(inputs, {}, [](const Convention& each) { return each.flags.size(); });

  // A program that waits for more input uses up a time-out in each run.
  int patience = 3;
  std::optional<Convention> best;
  for (const Convention& input : inputs) {
    if (patience == 0 || (best && best->flags.size() <= input.flags.size())) break;
    const std::vector<Case> asked =
        probes(cases, options.alphabet, input.options, program.starts_per_line());
    program.frame_as(input.options);
    const Transcript transcript =
        Examiner(program, input.options).run(asked, std::min(options.timeout, 2.0));
    if (transcript.breakdown && transcript.breakdown->kind == "timeout") --patience;
    if (transcript.breakdown) continue;
    for (const Convention& reading : readings_of(input)) {
      const bool is_of_another_type =
          program.is_traceable() && is_numeric(reading.options.alphabet);
      const bool hides = reading.options.alphabet != options.alphabet && !could_not_read &&
                         !is_of_another_type &&
                         reading.options.symmetry != Symmetry::reverse_complement;
      if (hides || (best && best->flags.size() <= reading.flags.size())) continue;
      if (Examiner(program, reading.options).examine(asked, transcript).empty()) best = reading;
    }
  }
  program.frame_as(options);
  return best ? std::optional(fmt::format("{}", fmt::join(best->flags, " "))) : std::nullopt;
}

}  // namespace lmsr::detail
