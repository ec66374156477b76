#include "check/judge.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "check/alphabet.hpp"
#include "check/expected.hpp"
#include "lmsr/strings.hpp"

namespace lmsr::detail {
namespace {

using Fault = std::optional<std::string_view>;

constexpr std::string_view list_separators = " \t,;()[]";

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r");
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(" \t\r") - first + 1);
}

std::optional<std::int64_t> integer(std::string_view text) {
  const std::optional<Word> numbers = integers_in(text);
  return numbers && numbers->size() == 1 ? std::optional(numbers->front()) : std::nullopt;
}

std::optional<std::size_t> shifted(std::optional<std::size_t> offset, std::size_t base) {
  return offset ? std::optional(*offset + base) : std::nullopt;
}

/// Judges the answer of a period or a match. A number from -1 up to `least` - 1 also means none.
Fault fault_in_position(std::string_view answer, std::optional<std::size_t> right,
                        std::int64_t least, std::size_t most) {
  const bool word_for_none = answer == "none" || answer == "None" || answer == "null";
  const std::optional<std::int64_t> number = word_for_none ? -1 : integer(answer);
  if (!number) return "malformed-output";
  if (*number < -1 || std::cmp_greater(*number, most)) return "out-of-range";
  const auto got =
      *number < least ? std::nullopt : std::optional(static_cast<std::size_t>(*number));
  return got == right ? Fault() : "wrong-answer";
}

Fault fault_in_sample(const Word& s, std::string_view answer) {
  const std::optional<Word> read = integers_in(answer, list_separators);
  if (!read || read->empty()) return "malformed-output";
  if (std::ranges::any_of(*read, [&](Symbol i) { return i < 0 || i > 2 * std::ssize(s); }))
    return "out-of-range";
  const std::vector<std::size_t> numbers(read->begin(), read->end());
  const Sample sample{.delta = numbers.front(),
                      .checkpoints = {numbers.begin() + 1, numbers.end()}};
  return expected::is_sample(s, sample) ? Fault() : "invalid-sample";
}

}  // namespace

std::string to_line(const Sample& sample) {
  return std::string(
      trimmed(fmt::format("{} {}", sample.delta, fmt::join(sample.checkpoints, " "))));
}

std::size_t best_offset(WordView s, Order order) {
  if (order == Order::least) return expected::offset(s);
  Word negated(s.size());
  std::ranges::transform(s, negated.begin(), std::negate<>());
  return expected::offset(negated);
}

Word canonical_form(WordView s, const CheckOptions& options) {
  const Word folded =
      options.ignore_case ? without_case({s.begin(), s.end()}, options.alphabet) : Word();
  const WordView compared = options.ignore_case ? folded : s;
  Word own = rotated(compared, best_offset(compared, options.order));
  if (options.symmetry == Symmetry::none) return own;
  const Word image = options.symmetry == Symmetry::reverse
                         ? Word(compared.rbegin(), compared.rend())
                         : reverse_complement(compared);
  const Word other = rotated(image, best_offset(image, options.order));
  return (other < own) == (options.order == Order::least) ? other : own;
}

std::vector<std::size_t> factor_starts(WordView s, const CheckOptions& options) {
  std::vector<std::size_t> starts = expected::lyndon_starts(s);
  for (std::size_t& start : starts) start += options.base;
  return starts;
}

Judge::Judge(const CheckOptions& options) : options_(options), factors_(options) {
  if (options.symmetry != Symmetry::none) options_.answer = AnswerForm::rotation;
}

Fault Judge::fault_in(const Case& asked, std::string_view answer) {
  answer = trimmed(answer);
  const Word& s = asked.text;
  switch (options_.problem) {
    case Problem::rotation:
      if (!options_.ignore_case) return fault_in_rotation(s, answer);
      return fault_in_rotation(
          without_case(s, options_.alphabet),
          encode(without_case(to_word(answer), options_.alphabet), Alphabet::bytes));
    case Problem::period: return fault_in_position(answer, expected::period(s), 1, s.size());
    case Problem::match:
      return fault_in_position(answer,
                               shifted(expected::first_occurrence(s, asked.pattern), options_.base),
                               static_cast<std::int64_t>(options_.base), s.size() + options_.base);
    case Problem::lyndon: return factors_.fault_in(s, answer);
    case Problem::sample: return fault_in_sample(s, answer);
    case Problem::key: return std::nullopt;
    case Problem::benzenoid: break;
  }
  if (answer.empty() || answer.find_first_not_of("0123456789") != std::string_view::npos)
    return "malformed-output";
  return to_word(answer) == expected::canonical_code(s) ? Fault() : "wrong-answer";
}

Fault Judge::fault_in_rotation(const Word& s, std::string_view answer) {
  const std::optional<std::int64_t> number = integer(answer);
  const auto base = static_cast<std::int64_t>(options_.base);
  if (options_.answer == AnswerForm::detect) {
    // With an input of digits, a rotation is a number too. One digit may be right in both forms.
    const std::optional<Word> word = decode(answer, options_.alphabet);
    const bool same_letters =
        word && word->size() == s.size() && std::ranges::is_permutation(*word, s);
    if (same_letters && s.size() == 1 && number == base) return std::nullopt;
    if (same_letters || number)
      options_.answer = same_letters ? AnswerForm::rotation : AnswerForm::offset;
  }
  if (options_.answer == AnswerForm::rotation) {
    const std::optional<Word> word = decode(answer, options_.alphabet);
    if (!word || word->size() != s.size()) return "malformed-output";
    return *word == canonical_form(s, options_) ? Fault() : "wrong-rotation";
  }
  if (!number) return "malformed-output";
  if (*number < base || *number - base >= std::max<std::int64_t>(std::ssize(s), 1))
    return "out-of-range";
  const auto offset = static_cast<std::size_t>(*number - base);
  const std::size_t right = best_offset(s, options_.order);
  if (offset == right) return std::nullopt;
  if (rotated(s, offset) != rotated(s, right)) return "wrong-rotation";
  return options_.ties == Ties::any ? Fault() : "not-smallest-offset";
}

std::string Judge::right_answer(const Case& asked) const {
  const Word s = options_.ignore_case ? without_case(asked.text, options_.alphabet) : asked.text;
  switch (options_.problem) {
    case Problem::rotation: break;
    case Problem::period: return to_line(expected::period(s));
    case Problem::match:
      return to_line(shifted(expected::first_occurrence(s, asked.pattern), options_.base));
    case Problem::lyndon: return factors_.right_answer(s);
    case Problem::key: return "a key";
    case Problem::sample: return to_line(deterministic_sample(s));
    case Problem::benzenoid: return encode(expected::canonical_code(s), Alphabet::ascii);
  }
  return options_.answer == AnswerForm::rotation
             ? encode(canonical_form(s, options_), options_.alphabet)
             : to_line(best_offset(s, options_.order) + options_.base);
}

}  // namespace lmsr::detail
