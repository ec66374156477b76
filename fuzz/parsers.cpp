// Everything that reads bytes from outside. Each either refuses them with an error or gives a
// result that holds up against a second route to it.
#include <algorithm>
#include <cmath>

#include "check/alphabet.hpp"
#include "check/display.hpp"
#include "check/expected.hpp"
#include "check/judge.hpp"
#include "fuzz/finding.hpp"
#include "fuzz/targets.hpp"
#include "input/error.hpp"
#include "input/numbers.hpp"
#include "input/record.hpp"
#include "input/smt_commands.hpp"
#include "input/tree_json.hpp"
#include "spec/answers.hpp"

namespace lmsr::fuzz {
namespace {

using detail::printable;

std::string text_of(Bytes bytes) { return {bytes.begin(), bytes.end()}; }

std::string as_json(const Tree& tree) {
  std::string text;
  for (const Tree& child : tree.children) text += (text.empty() ? '[' : ',') + as_json(child);
  return text.empty() ? std::to_string(tree.value) : text + ']';
}

}  // namespace

void numbers(Bytes bytes) {
  const std::string text = text_of(bytes);
  const auto unless_refused = [](const auto& check) {
    try {
      check();
    } catch (const input::Error&) {
      return;
    }
  };
  unless_refused([&] {
    const Word values = input::parse_integers(text);
    expect("integers written and read again", printable(text), values,
           input::parse_integers(input::spelled(values, input::Format::ints)));
    // A tab ends a cell as a semicolon does, unless it only pads or indents.
    if (text.find_first_of(",;") != std::string::npos || text.find(' ') != std::string::npos)
      return;
    std::string other = text;
    std::ranges::replace(other, '\t', ';');
    try {
      expect("tabs as semicolons", printable(text), values, input::parse_integers(other));
    } catch (const input::Error& error) {
      throw Finding("tabs as semicolons", printable(text), error.what(), shown(values));
    }
  });
  unless_refused([&] {
    const auto count = static_cast<double>(input::parse_count(text));
    expect("a count in both widths", printable(text), true, count == input::parse_huge_count(text));
  });
  unless_refused([&] {
    expect("a real number is finite", printable(text), true,
           std::isfinite(input::parse_real(text)));
  });
}

void tree_json(Bytes bytes) {
  std::vector<Tree> trees;
  try {
    input::parse_trees(text_of(bytes),
                       [&](const input::ParsedTree& parsed) { trees.push_back(parsed.tree); });
  } catch (const input::Error&) {
    return;
  }
  for (const Tree& tree : trees) {
    const std::string json = as_json(tree);
    input::parse_trees(json, [&](const input::ParsedTree& again) {
      expect("a tree written and read again", json, json, as_json(again.tree));
    });
    expect("a tree's value", json, spec::tree_value(tree, true),
           evaluate(tree, std::array{Level::minimum(), Level::maximum()}));
  }
}

// A code is accepted from every start and direction or from none.
void boundary_code(Bytes bytes) {
  std::string digits = text_of(bytes);
  for (char& c : digits) c = c < '0' && c > 0 ? static_cast<char>('1' + c % 5) : c;
  const auto canonical = [](const std::string& text) -> std::optional<Word> {
    try {
      const BoundaryCode code(text);
      expect("an SVG document", text, true, code.svg().ends_with("</svg>\n"));
      return to_word(canonical_code(code));
    } catch (const std::invalid_argument&) {
      return std::nullopt;
    }
  };
  const std::optional<Word> got = canonical(digits);
  if (got)
    expect("the canonical code", digits, detail::expected::canonical_code(to_word(digits)), *got);
  std::string other(digits.rbegin(), digits.rend());
  std::ranges::rotate(other, other.begin() + std::ssize(other) / 3);
  expect("another start and direction", printable(digits), got, canonical(other));
}

// What Z3 will be given has the same commands, and nothing in it can hide a parenthesis from us.
void smt_commands(Bytes bytes) {
  const std::string file = text_of(bytes);
  std::vector<input::SmtCommand> commands;
  try {
    commands = input::smt_commands(file);
  } catch (const input::Error&) {
    return;
  }
  for (const input::SmtCommand& command : commands) {
    const std::vector<input::SmtCommand> again = input::smt_commands(command.text);
    expect("one command stays one", printable(file), std::size_t{1}, again.size());
    expect("and stays the same", printable(file), command.text, again.front().text);
    expect("it states something", printable(file), true,
           command.verb == "assert" || command.verb.starts_with("de"));
    expect("it has no escape", printable(file), std::string::npos,
           command.text.find_first_of(std::string_view("\\\0", 2)));
  }
}

// The right answer passes, and no other number or rotation does.
void answers(Bytes bytes) {
  ByteChoices choices(bytes);
  CheckOptions options;
  options.problem = static_cast<Problem>(choices.below(6));
  options.alphabet =
      static_cast<Alphabet>(choices.below(options.problem == Problem::benzenoid ? 5 : 7));
  options.answer = static_cast<AnswerForm>(1 + choices.below(2));
  Word text = detail::structured_word(choices, detail::letters_of(options.alphabet), 24);
  const std::size_t variant = choices.below(4);
  const detail::Case asked =
      detail::case_from(std::move(text), "fuzzed", options.problem, variant, choices);
  const std::string line = printable(asked.line(options));
  const std::string answer = text_of(choices.rest());

  detail::Judge judge(options);
  const std::string right = judge.right_answer(asked);
  expect("the right answer passes", line, false, judge.fault_in(asked, right).has_value());
  expect("any answer can be shown on one line", line, std::string::npos,
         detail::compact(answer).find_first_of("\n\x1b"));
  if (judge.fault_in(asked, answer) || options.problem == Problem::sample || right == "none" ||
      options.problem == Problem::lyndon || options.alphabet == Alphabet::ints)
    return;
  // What passes may differ from the right answer only by white space, leading zeros or a -0.
  if (answer.find(right) == std::string::npos ||
      answer.find_first_not_of(right + " \t\r0-") != std::string::npos) {
    throw Finding("a wrong answer passes", line, printable(right), printable(answer));
  }
}

}  // namespace lmsr::fuzz
