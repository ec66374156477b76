#include "check/cases.hpp"

#include <algorithm>
#include <set>
#include <stdexcept>

#include "applications/benzenoid_chain.hpp"
#include "check/alphabet.hpp"
#include "lmsr/applications.hpp"

namespace lmsr::detail {
namespace {

Word slice(const Word& text, std::size_t from, std::size_t length) {
  const WordView part = WordView(text).subspan(from, length);
  return {part.begin(), part.end()};
}

}  // namespace

std::string Case::line(const CheckOptions& options) const {
  const std::string first = encode(text, options.alphabet);
  return options.problem == Problem::match ? first + '\t' + encode(pattern, options.alphabet)
                                           : first;
}

Case Case::respelt(Alphabet alphabet) const {
  std::set<Symbol> used(text.begin(), text.end());
  used.insert(pattern.begin(), pattern.end());
  Case plain = *this;
  if (used.size() > letters_of(alphabet).size()) return plain;
  for (Word* word : {&plain.text, &plain.pattern}) {
    for (Symbol& c : *word)
      c = letters_of(alphabet).at(
          static_cast<std::size_t>(std::distance(used.begin(), used.find(c))));
  }
  return plain;
}

Case family_case(const Family& family, std::size_t n, Placement placement, std::size_t variant,
                 const CheckOptions& options, Random& random) {
  const Word& letters = letters_of(options.alphabet);
  Word text = member(family, n, letters, placement, random);
  if (options.order == Order::greatest) {
    for (Symbol& c : text)
      c = letters.rbegin()[std::ranges::lower_bound(letters, c) - letters.begin()];
  }
  return case_from(std::move(text), family.name, options.problem, variant, random);
}

Case case_from(Word text, std::string_view family, Problem problem, std::size_t variant,
               Choices& choices) {
  const std::size_t n = text.size();
  if (problem == Problem::benzenoid) {
    Word code = to_word(benzenoid_chain(WordView(text).first(n < 2 ? 0 : n / 2 - 1)));
    return {rotated(code, choices.below(code.size())), {}, family};
  }
  if (problem != Problem::match || n == 0) return {std::move(text), {}, family};
  // The end of the text, some part of it, a near miss at the pattern's end, or one that wraps.
  const std::size_t m = 1 + choices.below(choices.below(2) == 0 ? std::min<std::size_t>(n, 40) : n);
  Word pattern = slice(text, variant % 4 == 0 ? n - m : choices.below(n - m + 1), m);
  if (variant % 4 == 2)
    pattern.back() =
        pattern.back() == std::ranges::max(text) ? std::ranges::min(text) : std::ranges::max(text);
  if (variant % 4 == 3) pattern = slice(rotated(text, n - m / 2), 0, m);
  return {std::move(text), std::move(pattern), family};
}

bool is_admissible(const Case& candidate, const CheckOptions& options) {
  if (options.problem == Problem::benzenoid) {
    try {
      return !BoundaryCode(encode(candidate.text, Alphabet::ascii)).digits().empty();
    } catch (const std::invalid_argument&) {
      return false;
    }
  }
  if (options.distinct) {
    Word sorted =
        options.ignore_case ? without_case(candidate.text, options.alphabet) : candidate.text;
    std::ranges::sort(sorted);
    if (std::ranges::adjacent_find(sorted) != sorted.end()) return false;
  }
  // These signs order differently in upper and in lower case, and a function may fold either way.
  if (options.ignore_case &&
      std::ranges::any_of(candidate.text, [](Symbol c) { return 'Z' < c && c < 'a'; }))
    return false;
  const bool lacks_pattern = options.problem == Problem::match && candidate.pattern.empty();
  return options.empty || (!candidate.text.empty() && !lacks_pattern);
}

}  // namespace lmsr::detail
