#include "check/programs/call/answers.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "check/alphabet.hpp"

namespace lmsr::detail::call {
namespace {

/// The items of an answer that starts with a bar.
std::vector<std::string_view> items_of(std::string_view answer) {
  std::vector<std::string_view> items;
  for (answer.remove_prefix(1); !answer.empty();) {
    items.push_back(answer.substr(0, answer.find('\t')));
    answer.remove_prefix(std::min(items.back().size() + 1, answer.size()));
  }
  return items;
}

bool is_string(std::string_view item) { return item.starts_with('"'); }

/// A string or a list of letters in the check's own spelling, if it can be written so.
std::optional<std::string> respelt(std::string_view answer, std::string_view form,
                                   const CheckOptions& options) {
  const Alphabet drivers = alphabet_of(form, options);
  if (is_string(answer) && drivers == options.alphabet) return std::string(answer.substr(1));
  const std::optional<Word> word =
      is_string(answer) ? decode(answer.substr(1), drivers) : integers_in(answer.substr(1));
  const bool is_raw = form == "bytes" || options.problem == Problem::benzenoid;
  const Alphabet spelling = is_raw || options.ignore_case ? Alphabet::bytes : options.alphabet;
  if (!word || !std::ranges::all_of(*word, [&](Symbol c) { return is_letter(c, spelling); }))
    return std::nullopt;
  return encode(*word, spelling);
}

/// A list of pairs that starts at 0 or 1 holds spans, and any other list holds the factors
/// themselves.
std::string factors_as_printed(std::span<const std::string_view> items, std::string_view form,
                               const CheckOptions& options) {
  std::vector<std::string> factors;
  const bool are_spans = !is_string(items.front()) &&
                         (items.front().starts_with("[0 ") || items.front().starts_with("[1 ")) &&
                         std::ranges::all_of(items, [](std::string_view item) {
                           return integers_in(item.substr(1)).value_or(Word()).size() == 2;
                         });
  for (const std::string_view item : items)
    factors.push_back((are_spans ? std::nullopt : respelt(item, form, options))
                          .value_or(std::string(item.substr(1))));
  return fmt::format("{}",
                     fmt::join(factors, is_numeric(options.alphabet) || are_spans ? " | " : " "));
}

}  // namespace

Alphabet alphabet_of(std::string_view form, const CheckOptions& options) {
  if (form.starts_with("text"))
    return options.alphabet == Alphabet::bytes ? Alphabet::unicode : options.alphabet;
  return form.starts_with("bytes") || is_numeric(options.alphabet) ? options.alphabet
                                                                   : Alphabet::ints;
}

bool is_composite(std::string_view answer, Problem problem) {
  if (problem == Problem::key || problem == Problem::sample) return false;
  if (answer.starts_with('{')) return true;
  if (!answer.starts_with('|') || problem == Problem::lyndon) return false;
  const std::vector<std::string_view> items = items_of(answer);
  return !std::ranges::all_of(items, is_string) &&
         std::ranges::any_of(
             items, [](std::string_view item) { return is_string(item) || item.starts_with('['); });
}

std::string as_a_program_prints(std::string_view answer, std::string_view form,
                                const CheckOptions& options) {
  std::string joined;
  if (answer.starts_with('|')) {
    std::vector<std::string_view> items = items_of(answer);
    const auto is_sequence = [](std::string_view item) {
      return is_string(item) || item.starts_with('[');
    };
    if (options.problem == Problem::lyndon && !items.empty() &&
        std::ranges::all_of(items, is_sequence))
      return factors_as_printed(items, form, options);
    // Joining the parts of a key could make two keys one, unless each is one character.
    const bool is_text = !items.empty() && std::ranges::all_of(items, [&](std::string_view item) {
      return is_string(item) && (options.problem != Problem::key || item.size() == 2);
    });
    for (std::string_view& item : items) item.remove_prefix(is_sequence(item) ? 1 : 0);
    const std::string_view between = options.problem == Problem::key ? "\t" : " ";
    answer = joined =
        fmt::format("{}{}", is_text ? '"' : '[', fmt::join(items, is_text ? "" : between));
  }
  if (!answer.starts_with('[') && !is_string(answer)) return std::string(answer);
  if (options.problem != Problem::rotation && options.problem != Problem::benzenoid)
    return std::string(answer.substr(1));
  return respelt(answer, form, options)
      .value_or(fmt::format("{}{}", answer, is_string(answer) ? '"' : ']'));
}

}  // namespace lmsr::detail::call
