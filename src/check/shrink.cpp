#include "check/shrink.hpp"

#include <algorithm>
#include <bit>
#include <chrono>

#include "check/alphabet.hpp"
#include "check/keys.hpp"

namespace lmsr::detail {
namespace {

constexpr std::chrono::seconds patience(10);
/// The most places at which one kind of edit is tried for one size.
constexpr std::size_t most_places = 64;
constexpr std::size_t characters_per_edit = 1 << 20;

Word without(Word word, std::size_t from, std::size_t count) {
  from = std::min(from, word.size());
  count = std::min(count, word.size() - from);
  const auto first = word.begin() + static_cast<std::ptrdiff_t>(from);
  word.erase(first, first + static_cast<std::ptrdiff_t>(count));
  return word;
}

/// Starts for edits of this size: evenly spread, and always the first and the last.
std::vector<std::size_t> places(std::size_t n, std::size_t size) {
  if (size > n) return {};
  const std::size_t count = std::clamp<std::size_t>(characters_per_edit / n, 3, most_places);
  std::vector<std::size_t> starts;
  for (std::size_t from = 0; from < n - size; from += std::max(size, n / count))
    starts.push_back(from);
  starts.push_back(n - size);
  return starts;
}

/// Cases with `size` characters cut. Ties and matches survive only a cut from each copy.
std::vector<Case> cuts(const Case& from, std::size_t size) {
  const auto& [text, pattern, family] = from;
  std::vector<Case> cases;
  for (const std::size_t copies : {2U, 3U}) {
    const std::size_t d = text.size() / copies;
    for (const std::size_t at : places(d, size)) {
      Word word = text;
      for (std::size_t copy = copies; copy-- > 0;) word = without(word, copy * d + at, size);
      cases.push_back({word, pattern, family});
    }
  }
  for (const std::size_t at : places(text.size(), size))
    cases.push_back({without(text, at, size), pattern, family});
  for (const std::size_t at : places(pattern.size(), size)) {
    const Word shorter = without(pattern, at, size);
    cases.push_back({text, shorter, family});
    cases.push_back({without(text, at, size), shorter, family});
    cases.push_back({without(text, text.size() - std::min(text.size(), pattern.size() - at), size),
                     shorter, family});
  }
  return cases;
}

std::size_t runs(const Word& word) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < word.size(); ++i) count += i == 0 || word[i] != word[i - 1] ? 1U : 0U;
  return count;
}

/// A relative of an edited case need not be simpler than the case was. Both strings of a clash
/// count.
bool is_simpler(const Offence& a, const Offence& b) {
  const auto rank = [](const Offence& clash) {
    const Word& word = clash.asked.text;
    return std::tuple(word.size() + clash.other->input.size(), runs(word), word);
  };
  return rank(a) < rank(b);
}

/// Cases in which `size` characters have become one run.
std::vector<Case> flattenings(const Case& from, std::size_t size) {
  std::vector<Case> cases;
  const auto [least, greatest] = std::ranges::minmax(from.text);
  for (const std::size_t at : places(from.text.size(), size)) {
    for (const Symbol letter : {least, greatest}) {
      Case flat = from;
      std::ranges::fill(std::span(flat.text).subspan(at, size), letter);
      if (runs(flat.text) < runs(from.text)) cases.push_back(std::move(flat));
    }
  }
  return cases;
}

/// The same case in the first letters of the alphabet, if that differs.
std::vector<Case> respellings(const Case& from, Alphabet alphabet) {
  const Case plain = from.respelt(alphabet);
  if (plain.text == from.text && plain.pattern == from.pattern) return {};
  return {plain};
}

/// Cases in which a letter that cannot be seen has become one that can.
std::vector<Case> clarifications(const Case& from, Alphabet alphabet) {
  constexpr std::size_t longest = 1000;
  std::vector<Case> cases;
  if (from.text.size() > longest) return cases;
  const auto is_used = [&](Symbol c) {
    return std::ranges::count(from.text, c) + std::ranges::count(from.pattern, c) > 0;
  };
  for (const Symbol hidden : letters_of(alphabet)) {
    if (is_visible(hidden, alphabet) || !is_used(hidden)) continue;
    for (const Symbol shown : letters_of(alphabet)) {
      if (!is_visible(shown, alphabet) || is_used(shown)) continue;
      Case& clearer = cases.emplace_back(from);
      std::ranges::replace(clearer.text, hidden, shown);
      std::ranges::replace(clearer.pattern, hidden, shown);
    }
  }
  return cases;
}

/// The edits of the failing case. Two strings that have one key keep it only if both are cut, and
/// perhaps by different amounts, so the other string and its edits are candidates too.
std::vector<Case> edits_of(const Offence& offence, const auto& edit, std::size_t size,
                           const CheckOptions& options) {
  std::vector<Case> cases = edit(offence.asked, size);
  if (offence.kind != "same-key") return cases;
  const Case other{
      decode(offence.other->input, options.alphabet).value(), {}, offence.asked.family};
  cases.insert(cases.end(), {other, offence.asked});
  for (const std::size_t amount : {size / 2, size, size + 1, 2 * size}) {
    if (amount > 0 && !other.text.empty())
      std::ranges::move(edit(other, amount), std::back_inserter(cases));
  }
  return cases;
}

/// Replaces the offence by that of a candidate which fails in the same way on its own, if any does.
bool replace_by_one_of(const std::vector<Case>& candidates, Offence& offence, Examiner& examiner) {
  for (Offence& found : examiner.examine(candidates)) {
    if (found.kind != offence.kind || (found.other && !is_simpler(found, offence))) continue;
    examiner.isolate(found, candidates);
    if (!found.after.empty()) continue;
    offence = std::move(found);
    return true;
  }
  return false;
}

}  // namespace

Offence shrink(Offence offence, Examiner& examiner, const CheckOptions& options) {
  if (!offence.after.empty() || offence.asked.family == saved_cases) return offence;
  const auto give_up =
      std::chrono::steady_clock::now() + (options.quick ? patience / 10 : patience);
  const auto improves = [&](std::vector<Case> candidates) {
    if (std::chrono::steady_clock::now() > give_up) return false;
    std::erase_if(candidates, [&](const Case& each) { return !is_admissible(each, options); });
    candidates = with_relatives(candidates, options);
    return replace_by_one_of(candidates, offence, examiner);
  };
  const bool respell = options.problem != Problem::benzenoid && !options.ignore_case;
  for (bool changed = offence.asked.family != every_short_string; changed;) {
    changed = respell && improves(respellings(offence.asked, options.alphabet));
    for (const auto edit : {cuts, flattenings}) {
      for (std::size_t size = std::bit_floor(offence.asked.text.size()); size > 0; size /= 2) {
        if (std::chrono::steady_clock::now() > give_up) return offence;
        while (!offence.asked.text.empty() && improves(edits_of(offence, edit, size, options)))
          changed = true;
      }
    }
  }
  while (respell && offence.kind != "timeout" &&
         improves(clarifications(offence.asked, options.alphabet))) {
  }
  return offence;
}

}  // namespace lmsr::detail
