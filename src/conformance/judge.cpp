#include "conformance/judge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <limits>

#include "conformance/alphabet.hpp"
#include "conformance/expected.hpp"
#include "lmsr/strings.hpp"

namespace lmsr::detail {
namespace {

using Fault = std::optional<std::string_view>;

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r");
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(" \t\r") - first + 1);
}

/// A decimal integer. One that overflows counts as the largest, which is out of any range.
std::optional<std::int64_t> integer(std::string_view text) {
  std::int64_t value = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value);
  if (stop != end || text.empty()) return std::nullopt;
  return error == std::errc() ? value : std::numeric_limits<std::int64_t>::max();
}

/// For period and match. A number below `least`, by one or down to -1, also means none.
Fault fault_in_position(std::string_view answer, std::optional<std::size_t> right,
                        std::int64_t least, std::size_t most) {
  const bool word_for_none = answer == "none" || answer == "None" || answer == "null";
  const std::optional<std::int64_t> number = word_for_none ? -1 : integer(answer);
  if (!number) return "malformed-output";
  if (*number < -1 || *number > static_cast<std::int64_t>(most)) return "out-of-range";
  const auto got =
      *number < least ? std::nullopt : std::optional(static_cast<std::size_t>(*number));
  return got == right ? Fault() : "wrong-answer";
}

Fault fault_in_sample(const Word& s, std::string_view answer) {
  constexpr std::string_view separators = " \t,;()[]";
  std::vector<std::size_t> numbers;
  for (std::size_t from = answer.find_first_not_of(separators); from != std::string_view::npos;) {
    const std::size_t to = answer.find_first_of(separators, from);
    const std::optional<std::int64_t> number = integer(answer.substr(from, to - from));
    if (!number) return "malformed-output";
    if (*number < 0 || *number > 2 * std::ssize(s)) return "out-of-range";
    numbers.push_back(static_cast<std::size_t>(*number));
    from = answer.find_first_not_of(separators, to);
  }
  if (numbers.empty()) return "malformed-output";
  const Sample sample{.delta = numbers.front(),
                      .checkpoints = {numbers.begin() + 1, numbers.end()}};
  return expected::is_sample(s, sample) ? Fault() : "invalid-sample";
}

}  // namespace

std::string to_line(const Sample& sample) {
  return std::string(
      trimmed(fmt::format("{} {}", sample.delta, fmt::join(sample.checkpoints, " "))));
}

Fault Judge::fault_in(const Case& asked, std::string_view answer) {
  answer = trimmed(answer);
  const Word& s = asked.text;
  switch (options_.problem) {
    case Problem::rotation: return fault_in_rotation(s, answer);
    case Problem::period: return fault_in_position(answer, expected::period(s), 1, s.size());
    case Problem::match:
      return fault_in_position(answer, expected::first_occurrence(s, asked.pattern), 0, s.size());
    case Problem::sample: return fault_in_sample(s, answer);
    case Problem::benzenoid: break;
  }
  if (answer.empty() || answer.find_first_not_of("0123456789") != std::string_view::npos)
    return "malformed-output";
  return to_word(answer) == expected::canonical_code(s) ? Fault() : "wrong-answer";
}

Fault Judge::fault_in_rotation(const Word& s, std::string_view answer) {
  const std::size_t right = expected::offset(s);
  const std::optional<std::int64_t> number = integer(answer);
  if (options_.answer == AnswerForm::detect) {
    // With an input of digits, a rotation is a number too.
    const std::string spelt = encode(s, options_.alphabet);
    const bool same_letters =
        answer.size() == spelt.size() && std::ranges::is_permutation(answer, spelt);
    if (same_letters || number)
      options_.answer = same_letters ? AnswerForm::rotation : AnswerForm::offset;
  }
  if (options_.answer == AnswerForm::rotation) {
    const std::optional<Word> word = decode(answer, options_.alphabet);
    if (!word || word->size() != s.size()) return "malformed-output";
    return *word == rotated(s, right) ? Fault() : "wrong-rotation";
  }
  if (!number) return "malformed-output";
  if (*number < 0 || *number >= std::max<std::int64_t>(std::ssize(s), 1)) return "out-of-range";
  const auto offset = static_cast<std::size_t>(*number);
  if (offset == right) return std::nullopt;
  if (rotated(s, offset) != rotated(s, right)) return "wrong-rotation";
  return options_.ties == Ties::any ? Fault() : "not-smallest-offset";
}

std::string Judge::right_answer(const Case& asked) const {
  const Word& s = asked.text;
  switch (options_.problem) {
    case Problem::rotation: break;
    case Problem::period: return to_line(expected::period(s));
    case Problem::match: return to_line(expected::first_occurrence(s, asked.pattern));
    case Problem::sample: return to_line(deterministic_sample(s));
    case Problem::benzenoid: return encode(expected::canonical_code(s), Alphabet::ascii);
  }
  const std::size_t offset = expected::offset(s);
  return options_.answer == AnswerForm::rotation ? encode(rotated(s, offset), options_.alphabet)
                                                 : to_line(offset);
}

}  // namespace lmsr::detail
